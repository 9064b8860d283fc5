package hume.analysis.math;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A cheap stand-in for a hull, which over many bounded sizes has more corners than can be listed. */
public final class Envelope {
    private Envelope() {}

    /** Holds all the parts. Its faces are parallel to one of theirs or limit a single size. */
    public static Polyhedron of(Collection<Polyhedron> all) {
        List<Polyhedron> parts =
                all.stream().filter(part -> !part.isEmpty()).distinct().toList();
        if (parts.size() < 2) {
            return parts.isEmpty() ? Polyhedron.EMPTY : parts.get(0);
        }
        ConstraintList constraints = new ConstraintList();
        parts.forEach(part -> constraints.appendAll(part.all()));
        return Polyhedron.of(faces(parts, constraints));
    }

    /** The faces that are parallel to one of those constraints, or limit one of their variables. No part may be empty. */
    static ConstraintList faces(List<Polyhedron> parts, ConstraintList constraints) {
        ConstraintList faces = new ConstraintList();
        for (Linear direction : directions(constraints)) {
            Rational least = least(direction, parts);
            if (least != null) {
                faces.append(Constraint.atLeast(direction, Linear.constant(least)));
            }
        }
        return faces;
    }

    private static Set<Linear> directions(ConstraintList constraints) {
        Set<Linear> directions = new LinkedHashSet<>();
        for (Constraint constraint : constraints) {
            Linear direction = constraint.unitForm().withConstant(Rational.ZERO);
            directions.add(direction);
            if (constraint.isEquality()) {
                directions.add(direction.negate());
            }
        }
        for (int variable : Variables.of(constraints).ascending()) {
            directions.add(Linear.variable(variable));
            directions.add(Linear.variable(variable).negate());
        }
        return directions;
    }

    private static @Nullable Rational least(Linear direction, List<Polyhedron> parts) {
        Rational least = null;
        for (Polyhedron part : parts) {
            Rational own = part.minimum(direction);
            if (own == null) {
                return null;
            }
            least = least == null ? own : least.min(own);
        }
        return least;
    }
}
