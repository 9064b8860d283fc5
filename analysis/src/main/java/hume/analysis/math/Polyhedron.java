package hume.analysis.math;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * The rational points that meet some linear constraints. A variable that is not mentioned is free. Polyhedra with the
 * same points have the same {@link #constraints()}, and are equal.
 */
public final class Polyhedron {
    public static final Polyhedron ALL = new Polyhedron(List.of(), List.of());
    public static final Polyhedron EMPTY = new Polyhedron(List.of(), List.of(Constraint.FALSE));

    /** Rounding can uncover equalities that allow more rounding, for longer than it is worth. */
    private static final int TIGHTENING_ROUNDS = 4;

    private final List<Constraint> equalities;
    private final List<Constraint> inequalities;

    /** Takes over lists that are already canonical. */
    Polyhedron(List<Constraint> equalities, List<Constraint> inequalities) {
        this.equalities = equalities;
        this.inequalities = inequalities;
    }

    public static Polyhedron of(Collection<Constraint> constraints) {
        return ALL.and(constraints);
    }

    public Polyhedron and(Constraint constraint) {
        return new Conjunction(this).add(constraint).build();
    }

    public Polyhedron and(Collection<Constraint> constraints) {
        return constraints.isEmpty()
                ? this
                : new Conjunction(this).addAll(constraints).build();
    }

    public Polyhedron and(Polyhedron other) {
        return equals(ALL) ? other : and(other.constraints());
    }

    public boolean isEmpty() {
        return inequalities.size() == 1 && inequalities.get(0).unitForm().isConstant();
    }

    /** Whether every rational point of this meets the constraint. */
    public boolean entails(Constraint constraint) {
        if (isEmpty()) {
            return true;
        }
        if (constraint.isEquality()) {
            return reduce(constraint.unitForm()).equals(Linear.ZERO);
        }
        Allowance.charge(inequalities.size());
        if (inequalities.contains(constraint)) {
            return true;
        }
        Rational least = minimum(constraint.unitForm());
        return least != null && least.signum() >= 0;
    }

    public boolean contains(Polyhedron other) {
        for (Constraint constraint : constraints()) {
            if (!other.entails(constraint)) {
                return false;
            }
        }
        return true;
    }

    /** The greatest value of the form, or null if it has none. This must not be empty. */
    public @Nullable Rational maximum(Linear form) {
        if (isEmpty()) {
            throw new IllegalStateException("An empty polyhedron gives " + form + " no value");
        }
        Linear remaining = reduce(form);
        List<Constraint> unused = new ArrayList<>(inequalities);
        while (!remaining.isConstant()) {
            Block block = Block.around(remaining.highestVariable());
            if (!block.absorb(unused)) {
                return null;
            }
            Linear part = block.termsOf(remaining);
            Rational greatest = new Inequalities(block.constraints).maximum(part);
            if (greatest == null) {
                return null;
            }
            remaining = remaining.minus(part).plus(greatest);
        }
        return remaining.constantTerm();
    }

    /** The least value of the form, or null if it has none. This must not be empty. */
    public @Nullable Rational minimum(Linear form) {
        Rational greatest = maximum(form.negate());
        return greatest == null ? null : greatest.negate();
    }

    /** The values that the form takes. This must not be empty. */
    public Interval range(Linear form) {
        return new Interval(minimum(form), maximum(form));
    }

    /** The variables that are not free, ascending. */
    public List<Integer> variables() {
        return Linear.boxed(Block.of(constraints()).variables());
    }

    /**
     * Every independent equality that holds, each defining its highest variable, which occurs in no other constraint;
     * then the irredundant inequalities. Both are sorted. An empty polyhedron has only {@link Constraint#FALSE}.
     */
    public List<Constraint> constraints() {
        List<Constraint> all = new ArrayList<>(equalities.size() + inequalities.size());
        all.addAll(equalities);
        all.addAll(inequalities);
        return Collections.unmodifiableList(all);
    }

    public List<Constraint> equalities() {
        return Collections.unmodifiableList(equalities);
    }

    public List<Constraint> inequalities() {
        return Collections.unmodifiableList(inequalities);
    }

    /** The form that has the same values here, but none of the variables that the equalities define. */
    public Linear reduce(Linear form) {
        return Conjunction.reduce(form, equalities);
    }

    /** Exactly what this says about the variables to keep. */
    public Polyhedron project(IntPredicate keep) {
        return isEmpty() ? this : Projection.project(this, keep);
    }

    /** The points that the replacement, applied to all the variables at once, takes into this. */
    public Polyhedron substitute(IntFunction<Linear> replacement) {
        Conjunction result = new Conjunction(ALL);
        for (Constraint constraint : constraints()) {
            result.add(constraint.substitute(replacement));
        }
        return result.build();
    }

    /** A part of this that has all its integer points. It may have none and yet not be empty. */
    public Polyhedron tightened() {
        Polyhedron current = this;
        for (int round = 0; round < TIGHTENING_ROUNDS; round++) {
            List<Constraint> rounded = new ArrayList<>();
            addRounded(current.equalities, rounded);
            addRounded(current.inequalities, rounded);
            if (rounded.isEmpty()) {
                break;
            }
            current = current.and(rounded);
        }
        return current;
    }

    private static void addRounded(List<Constraint> constraints, List<Constraint> rounded) {
        for (int i = 0; i < constraints.size(); i++) {
            if (!constraints.get(i).unitForm().constantTerm().isInteger()) {
                rounded.add(constraints.get(i).tightened());
            }
        }
    }

    /**
     * The smallest polyhedron that contains both. If that takes too many vertices or faces to find, a larger one: their
     * common equalities, and bounds on each variable and in the direction of each of their constraints.
     */
    public Polyhedron hull(Polyhedron other) {
        if (isEmpty() || equals(other)) {
            return other;
        }
        return other.isEmpty() ? this : Hull.of(this, other);
    }

    /**
     * A polyhedron that contains both, such that repeated widening with the same thresholds comes to rest (Cousot and
     * Halbwachs, "Automatic Discovery of Linear Restraints Among Variables of a Program"). It is {@code larger} if that
     * has more dimensions. Otherwise it keeps the constraints of this, and the thresholds, that {@code larger} meets.
     */
    public Polyhedron widen(Polyhedron larger, Collection<Constraint> thresholds) {
        Polyhedron next = larger.contains(this) ? larger : hull(larger);
        if (isEmpty() || next.equalities.size() < equalities.size()) {
            return next;
        }
        // With the same equalities on both sides each face has one canonical inequality, so an inequality of the larger
        // that could stand in for one of this, as Halbwachs allows, is that very inequality.
        List<Constraint> stable = new ArrayList<>(inequalities);
        stable.retainAll(next.inequalities);
        List<Constraint> met = new ArrayList<>();
        for (Constraint threshold : thresholds) {
            if (next.entails(threshold)) {
                met.add(threshold);
            }
        }
        return new Polyhedron(equalities, stable).and(met);
    }

    /** The generators of the projection onto the variables, with coordinates in that order; null if too many. */
    public @Nullable Generators generators(List<Integer> variables) {
        if (isEmpty()) {
            return new Generators(List.of(), List.of(), List.of());
        }
        BitSet kept = new BitSet();
        for (int variable : variables) {
            kept.set(variable);
        }
        Space space = new Space(Block.ascending(kept));
        Cone cone = space.cone(project(kept::get).constraints());
        return cone == null ? null : space.generators(cone, variables);
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof Polyhedron other
                && equalities.equals(other.equalities)
                && inequalities.equals(other.inequalities);
    }

    @Override
    public int hashCode() {
        return 31 * equalities.hashCode() + inequalities.hashCode();
    }

    @Override
    public String toString() {
        return constraints().toString();
    }
}
