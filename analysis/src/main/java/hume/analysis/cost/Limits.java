package hume.analysis.cost;

import hume.analysis.math.Constraint;
import hume.analysis.math.Linear;
import hume.analysis.math.Polyhedron;
import hume.analysis.math.Polynomial;
import hume.analysis.math.Rational;
import hume.analysis.math.Unions;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Reasons about the least of several limits, on the sizes that a guard allows. */
public final class Limits {
    /** Stands for the cost itself, in a polyhedron that says "at most each limit". Above every size variable. */
    private static final int COST = 1 << 22;

    private Limits() {}

    /** Whether the first is nowhere above the second. False where that cannot be shown. */
    public static boolean atMost(Polynomial first, Polynomial second, Polyhedron guard) {
        Polynomial slack = second.minus(first);
        if (slack.isConstant()) {
            return slack.constantTerm().signum() >= 0;
        }
        return slack.degree() == 1 && guard.entails(Constraint.atLeast(slack.asLinear(), Linear.ZERO));
    }

    /** Whether the least of some limits is nowhere above another. */
    public static boolean leastAtMost(List<Polynomial> limits, Polynomial other, Polyhedron guard) {
        if (limits.stream().anyMatch(limit -> atMost(limit, other, guard))) {
            return true;
        }
        return limits.size() > 1
                && other.degree() <= 1
                && below(guard, limits, COST).entails(Constraint.atMost(Linear.variable(COST), other.asLinear()));
    }

    /** Drops each limit that is never the only least one. */
    public static List<Polynomial> withoutRedundant(Collection<Polynomial> limits, Polyhedron guard) {
        List<Polynomial> kept = new ArrayList<>(new LinkedHashSet<>(limits));
        for (int index = kept.size() - 1; index >= 0 && kept.size() > 1; index--) {
            Polynomial limit = kept.remove(index);
            if (!leastAtMost(kept, limit, guard)) {
                kept.add(index, limit);
            }
        }
        return kept;
    }

    /** The greatest value of the least limit, or null if it has none. The guard must not be empty. */
    public static @Nullable Rational maximum(List<Polynomial> limits, Polyhedron guard) {
        if (limits.size() == 1 && limits.get(0).degree() <= 1) {
            return guard.maximum(limits.get(0).asLinear());
        }
        return below(guard, limits, COST).maximum(Linear.variable(COST));
    }

    /** Limits on a sum of least limits that mention only the variables to keep; none if there are none. */
    public static List<Polynomial> project(List<List<Polynomial>> summands, Polyhedron guard, IntPredicate keep) {
        Linear fixed = Linear.ZERO;
        Polyhedron lifted = guard;
        int spare = COST + 1;
        for (List<Polynomial> limits : summands) {
            if (limits.size() == 1 && limits.get(0).degree() <= 1) {
                fixed = fixed.plus(limits.get(0).asLinear());
            } else {
                lifted = below(lifted, limits, spare);
                fixed = fixed.plus(Linear.variable(spare++));
            }
        }
        Linear reduced = guard.reduce(fixed);
        for (Linear form : List.of(fixed, reduced)) {
            if (form.variables().stream().allMatch(variable -> variable < COST && keep.test(variable))) {
                return List.of(Polynomial.of(form));
            }
        }
        lifted = lifted.and(Constraint.atMost(Linear.variable(COST), reduced));
        return read(lifted.project(variable -> variable == COST || (variable < COST && keep.test(variable))));
    }

    /** Limits that hold for each of the pieces on its own guard; none if there are none. */
    static List<Polynomial> common(List<Piece> pieces) {
        for (Piece candidate : pieces) {
            if (!candidate.limits().isEmpty()
                    && pieces.stream().allMatch(piece -> dominates(candidate, piece, piece.guard()))) {
                return candidate.limits();
            }
        }
        return read(Unions.hull(pieces.stream()
                .map(piece -> below(piece.guard(), piece.limits(), COST))
                .toList()));
    }

    /** Whether one piece allows at least as much as another. */
    static boolean dominates(Piece larger, Piece smaller, Polyhedron guard) {
        return larger.limits().stream().allMatch(limit -> leastAtMost(smaller.limits(), limit, guard));
    }

    private static Polyhedron below(Polyhedron guard, List<Polynomial> limits, int cost) {
        return guard.and(limits.stream()
                .filter(limit -> limit.degree() <= 1)
                .map(limit -> Constraint.atMost(Linear.variable(cost), limit.asLinear()))
                .toList());
    }

    private static List<Polynomial> read(Polyhedron lifted) {
        List<Polynomial> limits = new ArrayList<>();
        for (Constraint constraint : lifted.constraints()) {
            Rational weight = constraint.form().coefficient(COST);
            if (weight.signum() < 0) {
                limits.add(Polynomial.of(constraint
                        .form()
                        .times(Rational.ONE.dividedBy(weight.negate()))
                        .plus(Linear.variable(COST))));
            }
        }
        return limits;
    }
}
