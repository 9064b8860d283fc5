package hume.analysis.math;

import java.util.List;

/** Joins two polyhedra that are not empty. */
final class Hull {
    private Hull() {}

    static Polyhedron of(Polyhedron first, Polyhedron second) {
        ConstraintList left = first.all();
        ConstraintList right = second.all();
        ConstraintList result = takeShared(left, right);
        if (left.isEmpty() || right.isEmpty()) {
            return Conjunction.ofMinimal(result);
        }
        int[] variables = Variables.of(left, right).ascending();
        Space space = new Space(variables);
        ConstraintList exact = space.hull(left, right);
        if (exact != null) {
            result.appendAll(exact);
            return Conjunction.ofMinimal(result);
        }
        ConstraintList affine = space.hull(equalities(left), equalities(right));
        if (affine != null) {
            result.appendAll(affine);
        }
        ConstraintList both = left.copy();
        both.appendAll(right);
        result.appendAll(Envelope.faces(List.of(first, second), both));
        return Polyhedron.of(result);
    }

    /** Removes and returns the definitions and whole blocks that both sides have, which pass into the hull unchanged. */
    private static ConstraintList takeShared(ConstraintList left, ConstraintList right) {
        Allowance.charge((long) left.size() * right.size());
        ConstraintList shared = new ConstraintList();
        ConstraintList linkable = new ConstraintList();
        Block differing = new Block();
        for (int i = 0; i < left.size(); i++) {
            Constraint constraint = left.at(i);
            if (!right.has(constraint)) {
                differing.add(constraint);
            } else {
                (constraint.isEquality() ? shared : linkable).append(constraint);
            }
        }
        for (int i = 0; i < right.size(); i++) {
            if (!left.has(right.at(i))) {
                differing.add(right.at(i));
            }
        }
        differing.absorb(linkable);
        shared.appendAll(linkable);
        left.dropAll(shared);
        right.dropAll(shared);
        return shared;
    }

    private static ConstraintList equalities(ConstraintList constraints) {
        ConstraintList equalities = new ConstraintList();
        for (Constraint constraint : constraints) {
            if (constraint.isEquality()) {
                equalities.append(constraint);
            }
        }
        return equalities;
    }
}
