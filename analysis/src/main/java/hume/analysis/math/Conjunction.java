package hume.analysis.math;

import java.util.Collection;

/** Adds constraints to a polyhedron and restores its canonical form, working only on the blocks that they touch. */
final class Conjunction {
    private final Polyhedron start;

    /** The start's own list, until an equality is added. */
    private ConstraintList equalities;

    /** Inequalities that are irredundant and hide no equality, as long as the pending ones are ignored. */
    private final ConstraintList settled;

    private final ConstraintList pending = new ConstraintList();
    private boolean contradictory;

    Conjunction(Polyhedron start) {
        this.start = start;
        equalities = start.equalities;
        settled = start.inequalities.copy();
        contradictory = start.isEmpty();
    }

    /** The polyhedron of constraints that are known to be solvable and minimal, and need only the canonical form. */
    static Polyhedron ofMinimal(ConstraintList constraints) {
        Conjunction conjunction = new Conjunction(Polyhedron.ALL).addAll(constraints);
        conjunction.settled.appendAll(conjunction.pending);
        return conjunction.sorted();
    }

    /** Rewrites a form without the variables that equalities in reduced echelon form define. */
    static Linear reduce(Linear form, ConstraintList equalities) {
        Linear reduced = form;
        long mentioned = 0;
        for (int i = 0; i < form.size(); i++) {
            mentioned |= 1L << form.variableAt(i);
        }
        long steps = 1L + equalities.size();
        for (int i = 0; i < equalities.size(); i++) {
            Constraint definition = equalities.at(i);
            if ((mentioned & (1L << definition.highest)) != 0) {
                steps += reduced.size() + definition.unitForm().size();
                reduced = reduced.cancel(definition.highest, definition.unitForm());
            }
        }
        Allowance.charge(steps);
        return reduced;
    }

    static Constraint reduce(Constraint constraint, ConstraintList equalities) {
        Linear form = reduce(constraint.unitForm(), equalities);
        return form.equals(constraint.unitForm()) ? constraint : Constraint.of(form, constraint.isEquality());
    }

    Conjunction addAll(Collection<Constraint> constraints) {
        if (constraints instanceof ConstraintList list) {
            for (int i = 0; i < list.size(); i++) {
                add(list.at(i));
            }
        } else {
            for (Constraint constraint : constraints) {
                add(constraint);
            }
        }
        return this;
    }

    Conjunction add(Constraint constraint) {
        if (contradictory) {
            return this;
        }
        Constraint reduced = reduce(constraint, equalities);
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
            Constraint known = settled.at(i);
            if (known.positive == inequality.positive
                    && known.isParallelTo(inequality)
                    && known.isNoWeakerThan(inequality)) {
                return;
            }
        }
        pending.append(inequality);
    }

    /** One step of Gaussian elimination: the equality's highest variable is removed from everything else. */
    private void define(Constraint equality) {
        int variable = equality.highest;
        Allowance.charge((1L + equalities.size() + settled.size() + pending.size())
                * equality.unitForm().size());
        if (!hasNewEqualities()) {
            equalities = equalities.copy();
        }
        equalities.eliminate(variable, equality);
        equalities.append(equality);
        ConstraintList changed = new ConstraintList();
        settled.moveMentions(variable, changed);
        pending.moveMentions(variable, changed);
        for (int i = 0; i < changed.size(); i++) {
            addPending(changed.at(i).eliminate(variable, equality));
        }
    }

    private boolean hasNewEqualities() {
        return equalities.size() > start.equalities.size();
    }

    /** Whether the constraints have a solution, which takes less than to build it. Nothing may be asked afterwards. */
    boolean isSolvable() {
        while (!contradictory && !pending.isEmpty()) {
            contradictory = !nextBlock().isSolvable();
        }
        return !contradictory;
    }

    Polyhedron build() {
        if (!contradictory && !hasNewEqualities() && pending.isEmpty()) {
            return start;
        }
        while (!contradictory && !pending.isEmpty()) {
            Inequalities inequalities = nextBlock();
            ConstraintList hidden = inequalities.hiddenEqualities();
            if (hidden.isEmpty()) {
                inequalities.addIrredundant(Polyhedron.ALL.inequalities, settled);
            } else {
                pending.appendAll(inequalities.all());
                addAll(hidden);
            }
        }
        return sorted();
    }

    /** Takes out the first pending inequality and all that are linked to it, and settles those that need no test. */
    private Inequalities nextBlock() {
        Block block = Block.around(pending.at(0).highest);
        block.absorb(pending, settled);
        block.constraints.dropParallels();
        Fringe.move(block.constraints, settled);
        return new Inequalities(block.constraints);
    }

    private Polyhedron sorted() {
        if (contradictory) {
            return Polyhedron.EMPTY;
        }
        if (hasNewEqualities()) {
            equalities.putInOrder();
        }
        settled.putInOrder();
        return new Polyhedron(equalities, settled);
    }
}
