package hume.analysis.math;

import java.util.Collection;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * The rational points that meet some linear constraints. A variable that is not mentioned is free. Polyhedra with the
 * same points have the same {@link #constraints()}, and are equal.
 */
public final class Polyhedron {
    public static final Polyhedron ALL = new Polyhedron(new ConstraintList(), new ConstraintList());
    public static final Polyhedron EMPTY = new Polyhedron(new ConstraintList(), ConstraintList.of(Constraint.FALSE));

    /** Rounding can uncover equalities that allow more rounding, for longer than it is worth. */
    private static final int TIGHTENING_ROUNDS = 4;

    /** Neither list is ever changed, so polyhedra and threads can share them. */
    final ConstraintList equalities;

    final ConstraintList inequalities;

    /** Takes over lists that are already canonical. */
    Polyhedron(ConstraintList equalities, ConstraintList inequalities) {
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

    /** Whether some rational point of this meets all the constraints. */
    boolean meets(ConstraintList constraints) {
        return new Conjunction(this).addAll(constraints).isSolvable();
    }

    public boolean isEmpty() {
        return inequalities.size() == 1 && inequalities.at(0).highest < 0;
    }

    /** Whether every rational point of this meets the constraint. */
    public boolean entails(Constraint constraint) {
        if (isEmpty()) {
            return true;
        }
        if (constraint.isEquality()) {
            return equalities.has(constraint) || reduce(constraint.unitForm()).equals(Linear.ZERO);
        }
        Constraint reduced = Conjunction.reduce(constraint, equalities);
        Allowance.charge(inequalities.size());
        long positive = 0;
        long negative = 0;
        for (int i = 0; i < inequalities.size(); i++) {
            Constraint known = inequalities.at(i);
            if (known.positive == reduced.positive && known.isParallelTo(reduced)) {
                // An irredundant inequality is met with equality somewhere.
                return known.isNoWeakerThan(reduced);
            }
            positive |= known.positive;
            negative |= known.negative;
        }
        // What follows from inequalities is a sum of them, so each of its signs must occur in one.
        if ((reduced.positive & ~positive) != 0 || (reduced.negative & ~negative) != 0) {
            return false;
        }
        Rational greatest = Inequalities.maximum(reduced.unitForm().negate(), inequalities);
        return greatest != null && greatest.signum() <= 0;
    }

    public boolean contains(Polyhedron other) {
        return other.isEmpty()
                || (equalities.size() <= other.equalities.size()
                        && other.entailsAll(equalities)
                        && other.entailsAll(inequalities));
    }

    private boolean entailsAll(ConstraintList constraints) {
        for (int i = 0; i < constraints.size(); i++) {
            if (!entails(constraints.at(i))) {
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
        return Inequalities.maximum(reduce(form), inequalities);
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
        return Linear.boxed(Variables.of(equalities, inequalities).ascending());
    }

    /**
     * Every independent equality that holds, each defining its highest variable, which occurs in no other constraint;
     * then the irredundant inequalities. Both are sorted. An empty polyhedron has only {@link Constraint#FALSE}.
     */
    public List<Constraint> constraints() {
        if (equalities.isEmpty() || inequalities.isEmpty()) {
            return equalities.isEmpty() ? inequalities : equalities;
        }
        return all();
    }

    /** The constraints, in a list that the caller may change. */
    ConstraintList all() {
        ConstraintList all = equalities.copy();
        all.appendAll(inequalities);
        return all;
    }

    public List<Constraint> equalities() {
        return equalities;
    }

    public List<Constraint> inequalities() {
        return inequalities;
    }

    /** The form that has the same values here, but none of the variables that the equalities define. */
    public Linear reduce(Linear form) {
        return Conjunction.reduce(form, equalities);
    }

    /** Exactly what this says about the variables to keep. */
    public Polyhedron project(IntPredicate keep) {
        return isEmpty() ? this : Elimination.project(this, keep);
    }

    /** The points that the replacement, applied to all the variables at once, takes into this. */
    public Polyhedron substitute(IntFunction<Linear> replacement) {
        Conjunction result = new Conjunction(ALL);
        for (Constraint constraint : all()) {
            result.add(constraint.substitute(replacement));
        }
        return result.build();
    }

    /** A part of this that has all its integer points. It may have none and yet not be empty. */
    public Polyhedron tightened() {
        Polyhedron current = this;
        for (int round = 0; round < TIGHTENING_ROUNDS; round++) {
            ConstraintList rounded = new ConstraintList();
            addRounded(current.equalities, rounded);
            addRounded(current.inequalities, rounded);
            if (rounded.isEmpty()) {
                break;
            }
            current = current.and(rounded);
        }
        return current;
    }

    private static void addRounded(ConstraintList constraints, ConstraintList rounded) {
        for (int i = 0; i < constraints.size(); i++) {
            if (!constraints.at(i).unitForm().constantTerm().isInteger()) {
                rounded.append(constraints.at(i).tightened());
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
        ConstraintList stable = new ConstraintList();
        for (Constraint inequality : inequalities) {
            if (next.inequalities.has(inequality)) {
                stable.append(inequality);
            }
        }
        ConstraintList met = new ConstraintList();
        for (Constraint threshold : thresholds) {
            if (next.entails(threshold)) {
                met.append(threshold);
            }
        }
        return new Polyhedron(equalities, stable).and(met);
    }

    /** The generators of the projection onto the variables, with coordinates in that order; null if too many. */
    public @Nullable Generators generators(List<Integer> variables) {
        if (isEmpty()) {
            return new Generators(List.of(), List.of(), List.of());
        }
        Variables kept = new Variables();
        for (int variable : variables) {
            kept.add(variable);
        }
        Space space = new Space(kept.ascending());
        Cone cone = space.cone(project(kept::has).all());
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
