package hume.analysis.math;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Sets of integer points that are given as a list of polyhedra, any of which may hold. */
public final class Unions {
    /** Looking for exact merges is quadratic, so a longer list is shortened first. */
    private static final int MOST_FOR_EXACT_MERGES = 24;

    /** Every later operation pays for each face, and a hull of sums can have hundreds. */
    private static final int MOST_FACES = 64;

    private Unions() {}

    /** The integer points of both, or null if it can be seen that there are none. */
    public static @Nullable Polyhedron meet(Polyhedron polyhedron, Collection<Constraint> constraints) {
        Polyhedron both = polyhedron.and(constraints).tightened();
        return both.isEmpty() ? null : both;
    }

    /** Each polyhedron of the first list met with each of the second. */
    public static List<Polyhedron> intersect(List<Polyhedron> first, List<Polyhedron> second) {
        Set<Polyhedron> parts = new LinkedHashSet<>();
        for (Polyhedron left : first) {
            for (Polyhedron right : second) {
                Polyhedron both = meet(left, right.constraints());
                if (both != null) {
                    parts.add(both);
                }
            }
        }
        return List.copyOf(parts);
    }

    /** Their convex hull or, where that has too many faces, their {@link Envelope}. */
    public static Polyhedron hull(Collection<Polyhedron> parts) {
        Polyhedron hull = Polyhedron.EMPTY;
        for (Polyhedron part : parts) {
            hull = hull.contains(part) ? hull : hull.hull(part);
            if (hull.inequalities.size() > MOST_FACES) {
                return Envelope.of(parts);
            }
        }
        return hull;
    }

    /** The integer points of {@code parts} that are in none of {@code removed}. */
    public static List<Polyhedron> subtract(List<Polyhedron> parts, List<Polyhedron> removed) {
        List<Polyhedron> left = parts.stream().filter(part -> !part.isEmpty()).toList();
        for (Polyhedron cut : removed) {
            List<Polyhedron> next = new ArrayList<>();
            for (Polyhedron part : left) {
                allOutside(part, cut, next::add);
            }
            left = next;
        }
        return left;
    }

    /** Whether the test holds of each piece that is left of a part once the cut is taken out. Stops at a failure. */
    private static boolean allOutside(Polyhedron part, Polyhedron cut, Predicate<Polyhedron> test) {
        List<Constraint> constraints = cut.constraints();
        if (meet(part, constraints) == null) {
            return test.test(part);
        }
        Polyhedron inside = part;
        for (int i = 0; i < constraints.size(); i++) {
            Constraint constraint = constraints.get(i);
            if (!inside.entails(constraint)) {
                for (Constraint opposite : constraint.negations()) {
                    Polyhedron outside = inside.and(opposite).tightened();
                    if (!outside.isEmpty() && !test.test(outside)) {
                        return false;
                    }
                }
                if (i + 1 < constraints.size()) {
                    inside = inside.and(constraint);
                }
            }
        }
        return true;
    }

    /** Whether every integer point of the polyhedron can be shown to lie in one of the parts. */
    public static boolean covers(List<Polyhedron> parts, Polyhedron polyhedron) {
        if (polyhedron.isEmpty() || anyContains(parts, polyhedron)) {
            return true;
        }
        return !parts.isEmpty()
                && allOutside(polyhedron, parts.get(0), piece -> covers(parts.subList(1, parts.size()), piece));
    }

    private static boolean anyContains(List<Polyhedron> parts, Polyhedron polyhedron) {
        for (int i = 0; i < parts.size(); i++) {
            if (parts.get(i).contains(polyhedron)) {
                return true;
            }
        }
        return false;
    }

    /** The hull of the two, if it has no integer point that they lack. */
    public static @Nullable Polyhedron exactHull(Polyhedron first, Polyhedron second) {
        if (!touches(first, second) && !touches(second, first)) {
            return null;
        }
        Polyhedron hull = first.hull(second);
        return covers(List.of(first, second), hull) ? hull : null;
    }

    /** Whether loosening each constraint of the first by one makes it meet the second. */
    private static boolean touches(Polyhedron first, Polyhedron second) {
        ConstraintList loosened = new ConstraintList();
        for (Constraint constraint : first.constraints()) {
            loosened.append(Constraint.of(constraint.form().plus(1), false));
            if (constraint.isEquality()) {
                loosened.append(Constraint.of(constraint.form().negate().plus(1), false));
            }
        }
        return second.meets(loosened);
    }

    /** At most {@code limit} polyhedra that hold all the points, and no others for as long as the limit allows. */
    public static List<Polyhedron> simplify(Collection<Polyhedron> parts, int limit) {
        List<Polyhedron> kept = withoutContained(new LinkedHashSet<>(parts));
        if (kept.size() > MOST_FOR_EXACT_MERGES) {
            kept = withoutContained(Clusters.merge(kept, Math.max(limit, MOST_FOR_EXACT_MERGES)));
        }
        kept = mergeExactly(kept);
        return kept.size() > limit ? withoutContained(Clusters.merge(kept, limit)) : kept;
    }

    private static List<Polyhedron> withoutContained(Collection<Polyhedron> parts) {
        List<Polyhedron> kept = new ArrayList<>();
        for (Polyhedron part : parts) {
            if (!part.isEmpty() && !anyContains(kept, part)) {
                kept.removeIf(part::contains);
                kept.add(part);
            }
        }
        return kept;
    }

    private static List<Polyhedron> mergeExactly(List<Polyhedron> parts) {
        List<Polyhedron> kept = new ArrayList<>();
        for (Polyhedron part : parts) {
            Polyhedron grown = part;
            int index = 0;
            while (index < kept.size()) {
                Polyhedron merged = exactHull(kept.get(index), grown);
                if (merged == null) {
                    index++;
                } else {
                    kept.remove(index);
                    grown = merged;
                    index = 0;
                }
            }
            kept.add(grown);
        }
        return kept;
    }

    /** Values for the variables, each whole if it can be and as near to 0 as those before allow. For examples. */
    public static List<Rational> smallPoint(Polyhedron polyhedron, List<Integer> variables) {
        List<Rational> point = new ArrayList<>();
        Polyhedron rest = polyhedron;
        for (int variable : variables) {
            Interval range = rest.range(Linear.variable(variable));
            Rational low = range.low();
            Rational high = range.high();
            Rational value = Rational.ZERO;
            if (low != null && low.signum() > 0) {
                value = high == null ? low.ceiling() : low.ceiling().min(high);
            } else if (high != null && high.signum() < 0) {
                value = low == null ? high.floor() : high.floor().max(low);
            }
            point.add(value);
            rest = rest.and(Constraint.equal(Linear.variable(variable), Linear.constant(value)));
        }
        return point;
    }
}
