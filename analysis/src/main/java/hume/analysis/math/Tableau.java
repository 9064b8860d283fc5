package hume.analysis.math;

import static hume.analysis.math.Basis.CONSTANT;
import static hume.analysis.math.Basis.DENOMINATOR;
import static hume.analysis.math.Basis.FIRST_COLUMN;
import static hume.analysis.math.Basis.NONE;

import hume.analysis.math.Basis.Variable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The exact simplex method, in the incremental form of Detlefs, Nelson and Saxe ("Simplify: A Theorem Prover for
 * Program Checking").
 *
 * <p>Each constraint gets a slack variable, the value of its form, which must not be negative. The {@link Basis} holds
 * the equations; this class chooses the pivots.
 *
 * <p>Two things always hold: the current point meets every constraint added, and a column whose owner is free in sign
 * appears only in rows whose owners are free too.
 */
final class Tableau {
    /** After this many pivots that leave the point where it is, Bland's rule takes over: slower, but never cycling. */
    private static final int PATIENCE = 40;

    private enum Stop {
        AT_ZERO,
        PAST_ZERO,
        NEVER
    }

    private final Basis basis;
    private final int unknowns;

    /** Columns kept at zero so that earlier objectives stay at their best. */
    private final boolean[] held;

    /** Room for the columns among which a pivot is chosen. */
    private final int[] candidates;

    /** The unknowns are ascending, and free in sign unless they are in {@code nonNegative}. */
    Tableau(int[] unknowns, BitSet nonNegative) {
        basis = new Basis(unknowns, nonNegative);
        this.unknowns = unknowns.length;
        held = new boolean[FIRST_COLUMN + unknowns.length];
        candidates = new int[unknowns.length];
    }

    /** Returns false if the constraints now have no solution, after which the tableau is of no further use. */
    boolean add(Constraint constraint) {
        Variable slack = basis.addRow(constraint.unitForm(), true);
        basis.variables.add(slack);
        Row row = slack.row;
        if (constraint.isEquality() && row.signum(CONSTANT) > 0) {
            row.negate();
            row.set(DENOMINATOR, row.get(DENOMINATOR).negate());
        }
        int column = gentlestColumn(row, true);
        if (column == NONE && row.signum(CONSTANT) < 0) {
            column = move(slack, 1, Stop.AT_ZERO);
            if (column == NONE) {
                return false;
            }
        }
        if (column == NONE && constraint.isEquality()) {
            column = gentlestColumn(row, false);
        }
        if (column != NONE) {
            basis.pivot(slack, column);
            if (constraint.isEquality()) {
                basis.erase(column);
            }
        }
        return true;
    }

    /** The greatest value of the form, or null if it has none. */
    @Nullable
    Rational maximum(Linear form) {
        Variable objective = basis.addRow(form, false);
        boolean bounded = move(objective, 1, Stop.NEVER) == NONE;
        basis.rowOwners.remove(objective);
        return bounded ? Basis.value(objective) : null;
    }

    /** Minimises each objective among the best points of those before it. Returns false if one has no minimum. */
    boolean minimise(List<Linear> objectives) {
        boolean bounded = true;
        for (int i = 0; bounded && i < objectives.size(); i++) {
            Variable objective = basis.addRow(objectives.get(i), false);
            bounded = move(objective, -1, Stop.NEVER) == NONE;
            basis.rowOwners.remove(objective);
            for (int column = FIRST_COLUMN; column < held.length; column++) {
                held[column] |= objective.row.signum(column) != 0;
            }
        }
        Arrays.fill(held, false);
        return bounded;
    }

    /** The current point's value for the unknown at this index. */
    Rational valueOfUnknown(int index) {
        return Basis.value(basis.variables.get(index));
    }

    /** Whether some solution is off the boundary of the inequality that was added at this index. */
    boolean canBeStrict(int index) {
        Variable slack = basis.variables.get(unknowns + index);
        if (leavesColumn(slack, 1) || slack.row.signum(CONSTANT) > 0) {
            return true;
        }
        // Raising the slack cannot break its own constraint, so it is safe to ignore that meanwhile.
        return move(slack, 1, Stop.PAST_ZERO) != NONE;
    }

    /** Removes the inequality that was added at this index if the others imply it, and says whether they do. */
    boolean removeIfRedundant(int index) {
        Variable slack = basis.variables.get(unknowns + index);
        if (leavesColumn(slack, -1) || move(slack, -1, Stop.PAST_ZERO) != NONE) {
            return false;
        }
        basis.rowOwners.remove(slack);
        return true;
    }

    /** Whether the variable owns a column and can move away from zero at once. If not, it is left owning a row. */
    private boolean leavesColumn(Variable variable, int direction) {
        if (variable.column == NONE) {
            return false;
        }
        Variable blocker = blocker(variable.column, direction, variable, true);
        if (blocker == null || blocker.row.signum(CONSTANT) > 0) {
            return true;
        }
        basis.pivot(blocker, variable.column);
        return false;
    }

    /**
     * Pivots to move the owner of a row in a direction, towards zero unless the stop is NEVER. Returns the column along
     * which it can reach the stop without breaking any other constraint, or NONE once it can go no further.
     */
    private int move(Variable target, int direction, Stop stop) {
        int free = gentlestColumn(target.row, true);
        if (free != NONE) {
            return free;
        }
        int stalled = 0;
        while (true) {
            boolean bland = stalled > PATIENCE + unknowns;
            int column = improvingColumn(target.row, direction, bland);
            Variable blocker = column == NONE ? null : blocker(column, 1, target, bland);
            if (blocker == null) {
                return column;
            }
            if (stop != Stop.NEVER) {
                int order = target.row.compareRatios(blocker.row, CONSTANT, column);
                if (order < 0 || (order == 0 && stop == Stop.AT_ZERO)) {
                    return column;
                }
            }
            stalled = blocker.row.signum(CONSTANT) == 0 ? stalled + 1 : 0;
            basis.pivot(blocker, column);
        }
    }

    /**
     * Prefers the steepest edge (Goldfarb and Reid), which on degenerate programs takes several times fewer pivots than
     * the largest entry does. Any improving column is correct, so floating point is safe for the choice.
     */
    private int improvingColumn(Row row, int direction, boolean bland) {
        int count = 0;
        int best = 0;
        for (int column = FIRST_COLUMN; column < held.length; column++) {
            if (row.signum(column) == direction && !held[column]) {
                candidates[count] = column;
                best = basis.columnOwners[column].number < basis.columnOwners[candidates[best]].number ? count : best;
                count++;
            }
        }
        if (bland || count < 2) {
            return count == 0 ? NONE : candidates[best];
        }
        double[] lengths = new double[count];
        double[] gains = new double[count];
        Arrays.fill(lengths, 1);
        long steps = row.addSquares(gains, candidates, DENOMINATOR);
        for (int i = 0; i < basis.rowOwners.size(); i++) {
            Variable owner = basis.rowOwners.get(i);
            if (owner.nonNegative) {
                steps += owner.row.addSquares(lengths, candidates, DENOMINATOR);
            }
        }
        Allowance.charge(steps);
        for (int i = 0; i < count; i++) {
            if (gains[i] * lengths[best] > gains[best] * lengths[i]) {
                best = i;
            }
        }
        return candidates[best];
    }

    /** The variable that is the first to fall to zero as the column moves in a direction. */
    private @Nullable Variable blocker(int column, int direction, Variable ignored, boolean bland) {
        Variable first = null;
        for (int i = 0; i < basis.rowOwners.size(); i++) {
            Variable owner = basis.rowOwners.get(i);
            if (!owner.nonNegative || owner == ignored || owner.row.signum(column) != -direction) {
                continue;
            }
            int order = first == null ? -1 : owner.row.compareRatios(first.row, CONSTANT, column);
            if (first != null && order == 0) {
                order = bland ? owner.number - first.number : owner.row.compareRatios(first.row, DENOMINATOR, column);
            }
            if (order < 0) {
                first = owner;
            }
        }
        return first;
    }

    /** The column with the smallest entry that is not zero, since a small pivot keeps the other rows' numbers small. */
    private int gentlestColumn(Row row, boolean onlyFree) {
        int best = NONE;
        for (int column = FIRST_COLUMN; column < held.length; column++) {
            if (row.signum(column) != 0
                    && !(onlyFree && basis.columnOwners[column].nonNegative)
                    && (best == NONE || row.compareMagnitudes(column, best) < 0)) {
                best = column;
            }
        }
        return best;
    }
}
