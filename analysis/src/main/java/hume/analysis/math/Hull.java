package hume.analysis.math;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Joins two polyhedra that are not empty. */
final class Hull {
    private Hull() {}

    static Polyhedron of(Polyhedron first, Polyhedron second) {
        List<Constraint> left = new ArrayList<>(first.constraints());
        List<Constraint> right = new ArrayList<>(second.constraints());
        List<Constraint> result = takeShared(left, right);
        if (left.isEmpty() || right.isEmpty()) {
            return Conjunction.ofMinimal(result);
        }
        List<Constraint> both = new ArrayList<>(left);
        both.addAll(right);
        int[] variables = Block.of(both).variables();
        Space space = new Space(variables);
        List<Constraint> exact = space.hull(left, right);
        if (exact != null) {
            result.addAll(exact);
            return Conjunction.ofMinimal(result);
        }
        List<Constraint> affine = space.hull(equalities(left), equalities(right));
        if (affine != null) {
            result.addAll(affine);
        }
        for (Linear direction : directions(both, variables)) {
            Rational firstLeast = first.minimum(direction);
            Rational secondLeast = firstLeast == null ? null : second.minimum(direction);
            if (firstLeast != null && secondLeast != null) {
                result.add(Constraint.atLeast(direction, Linear.constant(firstLeast.min(secondLeast))));
            }
        }
        return Polyhedron.of(result);
    }

    /** Removes and returns the definitions and whole blocks that both sides have, which pass into the hull unchanged. */
    private static List<Constraint> takeShared(List<Constraint> left, List<Constraint> right) {
        Allowance.charge((long) left.size() * right.size());
        List<Constraint> shared = new ArrayList<>();
        List<Constraint> linkable = new ArrayList<>();
        Block differing = new Block();
        for (Constraint constraint : left) {
            if (!right.contains(constraint)) {
                differing.add(constraint);
            } else {
                (constraint.isEquality() ? shared : linkable).add(constraint);
            }
        }
        for (Constraint constraint : right) {
            if (!left.contains(constraint)) {
                differing.add(constraint);
            }
        }
        differing.absorb(linkable);
        shared.addAll(linkable);
        left.removeAll(shared);
        right.removeAll(shared);
        return shared;
    }

    private static List<Constraint> equalities(List<Constraint> constraints) {
        return constraints.stream().filter(Constraint::isEquality).toList();
    }

    /** The forms that are bounded from below when the exact hull is too large. */
    private static Set<Linear> directions(List<Constraint> constraints, int[] variables) {
        Set<Linear> directions = new LinkedHashSet<>();
        for (Constraint constraint : constraints) {
            Linear direction = constraint.unitForm().withConstant(Rational.ZERO);
            directions.add(direction);
            if (constraint.isEquality()) {
                directions.add(direction.negate());
            }
        }
        for (int variable : variables) {
            directions.add(Linear.variable(variable));
            directions.add(Linear.variable(variable).negate());
        }
        return directions;
    }
}
