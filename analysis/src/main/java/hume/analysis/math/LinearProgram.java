package hume.analysis.math;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Linear constraints on rational unknowns, gathered a few at a time and solved exactly. Not thread-safe. */
public final class LinearProgram {
    private final BitSet nonNegative = new BitSet();
    private final List<Constraint> constraints = new ArrayList<>();
    private final Set<Constraint> distinct = new HashSet<>();
    private int unknowns;
    private boolean infeasible;

    /** Where the last solution left off; it holds the first {@link #loaded} constraints. */
    private @Nullable Tableau warm;

    private int loaded;

    /** Adds an unknown of either sign. Unknowns are numbered from 0. */
    public int addFree() {
        warm = null;
        return unknowns++;
    }

    public int addNonNegative() {
        nonNegative.set(unknowns);
        return addFree();
    }

    public void require(Constraint constraint) {
        checkUnknowns(constraint.unitForm());
        if (distinct.add(constraint)) {
            constraints.add(constraint);
        }
    }

    /** Minimises the first objective, then the second among the solutions that are best for the first, and so on. */
    public Solution minimise(List<Linear> objectives) {
        boolean anySolution = true;
        for (Linear objective : objectives) {
            checkUnknowns(objective);
            anySolution &= objective.isConstant();
        }
        if (anySolution && warm == null && !infeasible) {
            return someSolution();
        }
        Tableau tableau = warm;
        // If the allowance runs out half way, the next call starts afresh.
        warm = null;
        if (tableau == null) {
            tableau = emptyTableau();
            loaded = 0;
        }
        infeasible = infeasible || !load(tableau);
        if (infeasible) {
            return new Solution(Solution.Status.INFEASIBLE, List.of());
        }
        boolean bounded = tableau.minimise(objectives);
        Solution solution = new Solution(bounded ? Solution.Status.OPTIMAL : Solution.Status.UNBOUNDED, point(tableau));
        verify(solution);
        warm = tableau;
        return solution;
    }

    /** Loads only the constraints that the current point breaks, the worst first. Most never need a row. */
    private Solution someSolution() {
        Tableau tableau = emptyTableau();
        List<Constraint> waiting = new ArrayList<>(constraints);
        for (int next = mostBroken(waiting, point(tableau)); next >= 0; next = mostBroken(waiting, point(tableau))) {
            if (!tableau.add(waiting.remove(next))) {
                infeasible = true;
                return new Solution(Solution.Status.INFEASIBLE, List.of());
            }
        }
        Solution solution = new Solution(Solution.Status.OPTIMAL, point(tableau));
        verify(solution);
        return solution;
    }

    /** The index of the broken constraint whose boundary is roughly furthest from the point; -1 if none is broken. */
    private static int mostBroken(List<Constraint> constraints, List<Rational> point) {
        // With one denominator for the whole point, the sums below need no reducing.
        Rational unit = Rational.ONE;
        for (Rational value : point) {
            unit = unit.gcd(value);
        }
        Rational denominator = Rational.ONE.dividedBy(unit);
        Rational[] whole = new Rational[point.size()];
        for (int i = 0; i < whole.length; i++) {
            whole[i] = point.get(i).times(denominator);
        }
        int worst = -1;
        double furthest = 0;
        for (int i = 0; i < constraints.size(); i++) {
            Linear form = constraints.get(i).unitForm();
            Allowance.charge(1L + form.size());
            Rational value = form.constantTerm().times(denominator);
            double length = 1;
            for (int term = 0; term < form.size(); term++) {
                value = value.plusProduct(form.coefficientAt(term), whole[form.variableAt(term)]);
                length += Math.abs(form.coefficientAt(term).doubleValue());
            }
            if (value.signum() < 0 || (value.signum() > 0 && constraints.get(i).isEquality())) {
                double distance = Math.abs(value.numerator().doubleValue()
                                / value.denominator().doubleValue())
                        / length;
                if (worst < 0 || distance > furthest) {
                    worst = i;
                    furthest = distance;
                }
            }
        }
        return worst;
    }

    private List<Rational> point(Tableau tableau) {
        List<Rational> values = new ArrayList<>(unknowns);
        for (int i = 0; i < unknowns; i++) {
            values.add(tableau.valueOfUnknown(i));
        }
        return values;
    }

    private Tableau emptyTableau() {
        int[] numbers = new int[unknowns];
        for (int i = 0; i < unknowns; i++) {
            numbers[i] = i;
        }
        return new Tableau(numbers, nonNegative);
    }

    private boolean load(Tableau tableau) {
        ConstraintList added = new ConstraintList();
        for (; loaded < constraints.size(); loaded++) {
            added.append(constraints.get(loaded));
        }
        added.dropParallels();
        List<Constraint> needed = new ArrayList<>(added);
        needed.sort(LinearProgram::simplestFirst);
        for (Constraint constraint : needed) {
            if (!tableau.add(constraint)) {
                return false;
            }
        }
        return true;
    }

    /** Equalities that hold at the origin need no search, and short constraints keep the tableau sparse for longer. */
    private static int simplestFirst(Constraint first, Constraint second) {
        int order = Integer.compare(stage(first), stage(second));
        return order != 0 ? order : first.unitForm().size() - second.unitForm().size();
    }

    private static int stage(Constraint constraint) {
        if (!constraint.isEquality()) {
            return 2;
        }
        return constraint.unitForm().constantTerm().isZero() ? 0 : 1;
    }

    /** A fault in the solver must never become a wrong bound. */
    private void verify(Solution solution) {
        for (int i = nonNegative.nextSetBit(0); i >= 0; i = nonNegative.nextSetBit(i + 1)) {
            if (solution.value(i).signum() < 0) {
                throw new IllegalStateException("The simplex method made unknown " + i + " negative");
            }
        }
        for (Constraint constraint : constraints) {
            Allowance.charge(constraint.unitForm().size());
            int sign = solution.value(constraint.unitForm()).signum();
            if (sign < 0 || (sign > 0 && constraint.isEquality())) {
                throw new IllegalStateException("The simplex method broke " + constraint);
            }
        }
    }

    private void checkUnknowns(Linear form) {
        if (!form.isConstant() && form.highestVariable() >= unknowns) {
            throw new IllegalArgumentException("Unknown " + form.highestVariable() + " was never added: " + form);
        }
    }
}
