package hume.analysis.size;

import hume.analysis.math.Constraint;
import hume.analysis.math.Linear;
import hume.analysis.math.Polyhedron;
import hume.analysis.math.Rational;
import java.util.ArrayList;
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
        Set<Linear> directions = new LinkedHashSet<>();
        for (Polyhedron part : parts) {
            for (Constraint constraint : part.constraints()) {
                Linear direction =
                        constraint.form().plus(constraint.form().constantTerm().negate());
                directions.add(direction);
                if (constraint.isEquality()) {
                    directions.add(direction.negate());
                }
            }
            for (int variable : part.variables()) {
                directions.add(Linear.variable(variable));
                directions.add(Linear.variable(variable).negate());
            }
        }
        List<Constraint> faces = new ArrayList<>();
        for (Linear direction : directions) {
            Rational least = least(direction, parts);
            if (least != null) {
                faces.add(Constraint.atLeast(direction, Linear.constant(least)));
            }
        }
        return Polyhedron.of(faces);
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
