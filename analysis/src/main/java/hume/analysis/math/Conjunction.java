package hume.analysis.math;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;

/** Adds constraints to a polyhedron and restores its canonical form, working only on the blocks that they touch. */
final class Conjunction {
    private final List<Constraint> equalities;

    /** Inequalities that are irredundant and hide no equality, as long as the pending ones are ignored. */
    private final List<Constraint> settled;

    private final List<Constraint> pending = new ArrayList<>();
    private boolean contradictory;

    Conjunction(Polyhedron start) {
        equalities = new ArrayList<>(start.equalities());
        settled = new ArrayList<>(start.inequalities());
        contradictory = start.isEmpty();
    }

    /** The polyhedron of constraints that are known to be solvable and minimal, and need only the canonical form. */
    static Polyhedron ofMinimal(Collection<Constraint> constraints) {
        Conjunction conjunction = new Conjunction(Polyhedron.ALL).addAll(constraints);
        conjunction.settled.addAll(conjunction.pending);
        conjunction.pending.clear();
        return conjunction.build();
    }

    /** Rewrites a form without the variables that equalities in reduced echelon form define. */
    static Linear reduce(Linear form, List<Constraint> equalities) {
        Linear reduced = form;
        long steps = 1L + equalities.size();
        for (int i = 0; i < equalities.size(); i++) {
            Linear definition = equalities.get(i).unitForm();
            int defined = definition.highestVariable();
            if (!form.coefficient(defined).isZero()) {
                steps += reduced.size() + definition.size();
                reduced = reduced.cancel(defined, definition);
            }
        }
        Allowance.charge(steps);
        return reduced;
    }

    Conjunction addAll(Collection<Constraint> constraints) {
        for (Constraint constraint : constraints) {
            add(constraint);
        }
        return this;
    }

    Conjunction add(Constraint constraint) {
        if (contradictory) {
            return this;
        }
        Linear form = reduce(constraint.unitForm(), equalities);
        Constraint reduced =
                form.equals(constraint.unitForm()) ? constraint : Constraint.of(form, constraint.isEquality());
        if (reduced.isEquality()) {
            define(reduced);
        } else {
            addPending(reduced);
        }
        return this;
    }

    private void addPending(Constraint inequality) {
        if (inequality.unitForm().isConstant()) {
            contradictory |= inequality.equals(Constraint.FALSE);
            return;
        }
        for (int i = 0; i < settled.size(); i++) {
            if (settled.get(i).isParallelTo(inequality) && settled.get(i).compareTo(inequality) <= 0) {
                return;
            }
        }
        pending.add(inequality);
    }

    /** One step of Gaussian elimination: the equality's highest variable is removed from everything else. */
    private void define(Constraint equality) {
        int variable = equality.unitForm().highestVariable();
        Allowance.charge((1L + equalities.size() + settled.size() + pending.size())
                * equality.unitForm().size());
        for (int i = 0; i < equalities.size(); i++) {
            equalities.set(i, equalities.get(i).eliminate(variable, equality));
        }
        equalities.add(equality);
        List<Constraint> changed = new ArrayList<>();
        moveMentions(variable, settled, changed);
        moveMentions(variable, pending, changed);
        for (Constraint inequality : changed) {
            addPending(inequality.eliminate(variable, equality));
        }
    }

    static void moveMentions(int variable, List<Constraint> from, List<Constraint> to) {
        for (int i = from.size() - 1; i >= 0; i--) {
            if (from.get(i).mentions(variable)) {
                to.add(from.remove(i));
            }
        }
    }

    Polyhedron build() {
        while (!contradictory && !pending.isEmpty()) {
            Block block = Block.around(pending.get(0).unitForm().highestVariable());
            block.absorb(pending, settled);
            Inequalities inequalities = Inequalities.withoutParallels(block.constraints);
            List<Constraint> hidden = inequalities.hiddenEqualities();
            if (hidden.isEmpty()) {
                settled.addAll(inequalities.irredundant(List.of()));
            } else {
                pending.addAll(inequalities.all());
                addAll(hidden);
            }
        }
        if (contradictory) {
            return Polyhedron.EMPTY;
        }
        Collections.sort(equalities);
        Collections.sort(settled);
        return new Polyhedron(equalities, settled);
    }
}
