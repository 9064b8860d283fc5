package hume.analysis.math;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;

/** Eliminates variables exactly: by an equality where one mentions them, and otherwise as Fourier and Motzkin did. */
final class Projection {
    private Projection() {}

    static Polyhedron project(Polyhedron polyhedron, IntPredicate keep) {
        List<Constraint> equalities = new ArrayList<>(polyhedron.equalities());
        List<Constraint> inequalities = new ArrayList<>(polyhedron.inequalities());
        List<Constraint> kept = new ArrayList<>();
        while (!equalities.isEmpty()) {
            Constraint equality = equalities.remove(equalities.size() - 1);
            int variable = highestDropped(equality.unitForm(), keep);
            if (variable < 0) {
                kept.add(equality);
            } else {
                // Only the coordinates change, so the inequalities stay irredundant.
                substitute(variable, equality, equalities);
                substitute(variable, equality, inequalities);
            }
        }
        List<Integer> dropped = new ArrayList<>();
        for (int variable : Block.of(inequalities).variables()) {
            if (!keep.test(variable)) {
                dropped.add(variable);
            }
        }
        while (!dropped.isEmpty()) {
            eliminate(dropped.remove(cheapest(dropped, inequalities)), inequalities);
        }
        kept.addAll(inequalities);
        return Conjunction.ofMinimal(kept);
    }

    private static int highestDropped(Linear form, IntPredicate keep) {
        for (int i = form.size() - 1; i >= 0; i--) {
            if (!keep.test(form.variableAt(i))) {
                return form.variableAt(i);
            }
        }
        return -1;
    }

    private static void substitute(int variable, Constraint definition, List<Constraint> constraints) {
        Allowance.charge((long) constraints.size() * definition.unitForm().size());
        for (int i = 0; i < constraints.size(); i++) {
            constraints.set(i, constraints.get(i).eliminate(variable, definition));
        }
    }

    /** The index of the variable whose elimination adds the fewest inequalities. */
    private static int cheapest(List<Integer> variables, List<Constraint> inequalities) {
        Allowance.charge((long) variables.size() * inequalities.size());
        int best = 0;
        long leastGrowth = Long.MAX_VALUE;
        for (int i = 0; i < variables.size(); i++) {
            int variable = variables.get(i);
            long lower = 0;
            long upper = 0;
            for (Constraint inequality : inequalities) {
                int sign = inequality.unitForm().coefficient(variable).signum();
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
    private static void eliminate(int variable, List<Constraint> inequalities) {
        List<Constraint> bounds = new ArrayList<>();
        Conjunction.moveMentions(variable, inequalities, bounds);
        Block block = new Block();
        for (Constraint lower : bounds) {
            if (lower.unitForm().coefficient(variable).signum() < 0) {
                continue;
            }
            Allowance.charge((long) bounds.size() * lower.unitForm().size());
            for (Constraint upper : bounds) {
                if (upper.unitForm().coefficient(variable).signum() < 0) {
                    Linear room = lower.unitForm().cancel(variable, upper.unitForm());
                    if (!room.isConstant()) {
                        block.add(Constraint.of(room, false));
                    }
                }
            }
        }
        // A projection makes no older inequality redundant and hides no equality, so only the new ones need a test.
        int added = block.constraints.size();
        block.absorb(inequalities);
        List<Constraint> older = new ArrayList<>(block.constraints.subList(added, block.constraints.size()));
        inequalities.addAll(Inequalities.withoutParallels(block.constraints).irredundant(older));
    }
}
