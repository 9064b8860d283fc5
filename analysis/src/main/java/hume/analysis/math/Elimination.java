package hume.analysis.math;

import java.util.function.IntPredicate;

/** Eliminates variables exactly: by an equality where one mentions them, and otherwise as Fourier and Motzkin did. */
final class Elimination {
    private Elimination() {}

    static Polyhedron project(Polyhedron polyhedron, IntPredicate keep) {
        Variables dropped = new Variables();
        int[] variables =
                Variables.of(polyhedron.equalities, polyhedron.inequalities).ascending();
        int count = 0;
        for (int variable : variables) {
            if (!keep.test(variable)) {
                dropped.add(variable);
                count++;
            }
        }
        if (count == 0 || count == variables.length) {
            return count == 0 ? polyhedron : Polyhedron.ALL;
        }
        ConstraintList equalities = polyhedron.equalities.copy();
        ConstraintList inequalities = polyhedron.inequalities.copy();
        ConstraintList kept = new ConstraintList();
        for (int last = equalities.size() - 1; last >= 0; last--) {
            Constraint equality = equalities.at(last);
            equalities.truncate(last);
            int variable = highestDropped(equality.unitForm(), dropped);
            if (variable < 0) {
                kept.append(equality);
            } else {
                // Only the coordinates change, so the inequalities stay irredundant.
                Allowance.charge(((long) last + inequalities.size())
                        * equality.unitForm().size());
                equalities.eliminate(variable, equality);
                inequalities.eliminate(variable, equality);
            }
        }
        eliminateAll(dropped, inequalities);
        kept.appendAll(inequalities);
        return Conjunction.ofMinimal(kept);
    }

    private static int highestDropped(Linear form, Variables dropped) {
        for (int i = form.size() - 1; i >= 0; i--) {
            if (dropped.has(form.variableAt(i))) {
                return form.variableAt(i);
            }
        }
        return -1;
    }

    private static void eliminateAll(Variables dropped, ConstraintList inequalities) {
        int[] variables = Variables.of(inequalities).ascending();
        int count = 0;
        for (int variable : variables) {
            if (dropped.has(variable)) {
                variables[count++] = variable;
            }
        }
        while (count > 0) {
            int index = cheapest(variables, count, inequalities);
            eliminate(variables[index], inequalities);
            count--;
            System.arraycopy(variables, index + 1, variables, index, count - index);
        }
    }

    /** The index of the variable whose elimination adds the fewest inequalities, among the first {@code count}. */
    private static int cheapest(int[] variables, int count, ConstraintList inequalities) {
        Allowance.charge((long) count * inequalities.size());
        int best = 0;
        long leastGrowth = Long.MAX_VALUE;
        for (int i = 0; i < count; i++) {
            long lower = 0;
            long upper = 0;
            for (int j = 0; j < inequalities.size(); j++) {
                int sign = inequalities.at(j).sign(variables[i]);
                lower += sign > 0 ? 1 : 0;
                upper += sign < 0 ? 1 : 0;
            }
            long growth = lower * upper - lower - upper;
            if (growth < leastGrowth) {
                leastGrowth = growth;
                best = i;
            }
        }
        return best;
    }

    /** Replaces the bounds on a variable by "each lower bound is at most each upper bound". */
    private static void eliminate(int variable, ConstraintList inequalities) {
        ConstraintList bounds = new ConstraintList();
        inequalities.moveMentions(variable, bounds);
        Block block = new Block();
        for (int i = 0; i < bounds.size(); i++) {
            Constraint lower = bounds.at(i);
            if (lower.sign(variable) < 0) {
                continue;
            }
            Allowance.charge((long) bounds.size() * lower.unitForm().size());
            for (int j = 0; j < bounds.size(); j++) {
                if (bounds.at(j).sign(variable) < 0) {
                    Constraint room = lower.eliminate(variable, bounds.at(j));
                    if (!room.unitForm().isConstant()) {
                        block.add(room);
                    }
                }
            }
        }
        if (!block.constraints.isEmpty()) {
            // A projection makes no older inequality redundant and hides no equality, so only the new ones need a test.
            ConstraintList older = inequalities.copy();
            block.absorb(inequalities);
            block.constraints.dropParallels();
            Fringe.move(block.constraints, inequalities);
            new Inequalities(block.constraints).addIrredundant(older, inequalities);
        }
    }
}
