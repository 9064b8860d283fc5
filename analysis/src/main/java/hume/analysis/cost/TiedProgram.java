package hume.analysis.cost;

import hume.analysis.math.Constraint;
import hume.analysis.math.Linear;
import hume.analysis.math.LinearProgram;
import hume.analysis.math.Polyhedron;
import hume.analysis.math.Solution;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A linear program from which the unknowns that some equalities define are left out before it is solved. */
final class TiedProgram {
    private final BitSet nonNegative = new BitSet();
    private final List<Constraint> constraints = new ArrayList<>();
    private int unknowns;
    /** What each unknown is in terms of those of {@link #program}. */
    private final List<Linear> meanings = new ArrayList<>();

    private Polyhedron ties = Polyhedron.ALL;
    private @Nullable LinearProgram program;
    private int loaded;

    int addFree() {
        program = null;
        return unknowns++;
    }

    int addNonNegative() {
        nonNegative.set(unknowns);
        return addFree();
    }

    void require(Constraint constraint) {
        constraints.add(constraint);
    }

    /** The equalities must have a solution. */
    void tie(Polyhedron equalities) {
        if (!equalities.equals(ties)) {
            ties = equalities;
            program = null;
        }
    }

    /** The solution gives a value to every unknown, if it is optimal. */
    Solution minimise(List<Linear> objectives) {
        LinearProgram smaller = program != null ? program : emptyProgram();
        program = smaller;
        for (; loaded < constraints.size(); loaded++) {
            Constraint constraint = constraints.get(loaded);
            smaller.require(ties.equalities().isEmpty() ? constraint : constraint.substitute(meanings::get));
        }
        if (ties.equalities().isEmpty()) {
            return smaller.minimise(objectives);
        }
        Solution solution = smaller.minimise(
                objectives.stream().map(aim -> aim.substitute(meanings::get)).toList());
        return solution.isOptimal()
                ? new Solution(
                        solution.status(),
                        meanings.stream().map(solution::value).toList())
                : solution;
    }

    private LinearProgram emptyProgram() {
        LinearProgram smaller = new LinearProgram();
        loaded = 0;
        meanings.clear();
        for (int unknown = 0; unknown < unknowns; unknown++) {
            Linear own = Linear.variable(unknown);
            // An equality defines its highest variable, so the others have their meanings by now.
            Linear defined = ties.reduce(own);
            if (defined.equals(own)) {
                meanings.add(Linear.variable(nonNegative.get(unknown) ? smaller.addNonNegative() : smaller.addFree()));
            } else {
                meanings.add(defined.substitute(meanings::get));
                if (nonNegative.get(unknown)) {
                    smaller.require(Constraint.atLeast(meanings.get(unknown), Linear.ZERO));
                }
            }
        }
        return smaller;
    }
}
