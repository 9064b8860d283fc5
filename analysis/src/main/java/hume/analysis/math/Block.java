package hume.analysis.math;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Constraints that are linked by shared variables, and so can be worked on apart from all the others. */
final class Block {
    final List<Constraint> constraints = new ArrayList<>();
    private final BitSet variables = new BitSet();

    /** The variables again, as in {@link Constraint#positive}, to rule out most constraints with one test. */
    private long summary;

    static Block around(int variable) {
        Block block = new Block();
        block.include(variable);
        return block;
    }

    static Block of(List<Constraint> constraints) {
        Block block = new Block();
        for (Constraint constraint : constraints) {
            block.add(constraint);
        }
        return block;
    }

    void add(Constraint constraint) {
        constraints.add(constraint);
        Linear form = constraint.unitForm();
        for (int i = 0; i < form.size(); i++) {
            include(form.variableAt(i));
        }
    }

    /** Moves here every constraint of the list that is linked to this block, directly or through others in the list. */
    boolean absorb(List<Constraint> source) {
        int before = constraints.size();
        int size;
        do {
            size = source.size();
            Allowance.charge(size);
            int kept = 0;
            for (int i = 0; i < size; i++) {
                Constraint constraint = source.get(i);
                if (touches(constraint)) {
                    add(constraint);
                } else {
                    source.set(kept++, constraint);
                }
            }
            for (int i = size - 1; i >= kept; i--) {
                source.remove(i);
            }
        } while (source.size() < size);
        return constraints.size() > before;
    }

    /** Moves here what is linked to this block through the two lists together. */
    void absorb(List<Constraint> first, List<Constraint> second) {
        do {
            absorb(first);
        } while (absorb(second));
    }

    /** The terms of the form whose variables are in this block. */
    Linear termsOf(Linear form) {
        Linear terms = Linear.ZERO;
        for (int i = 0; i < form.size(); i++) {
            if (variables.get(form.variableAt(i))) {
                terms = terms.plusMultiple(form.coefficientAt(i), Linear.variable(form.variableAt(i)));
            }
        }
        return terms;
    }

    /** Ascending. */
    int[] variables() {
        return ascending(variables);
    }

    static int[] ascending(BitSet variables) {
        int[] ascending = new int[variables.cardinality()];
        int variable = -1;
        for (int i = 0; i < ascending.length; i++) {
            variable = variables.nextSetBit(variable + 1);
            ascending[i] = variable;
        }
        return ascending;
    }

    private void include(int variable) {
        variables.set(variable);
        summary |= 1L << (variable % Long.SIZE);
    }

    private boolean touches(Constraint constraint) {
        if (((constraint.positive | constraint.negative) & summary) == 0) {
            return false;
        }
        Linear form = constraint.unitForm();
        for (int i = 0; i < form.size(); i++) {
            if (variables.get(form.variableAt(i))) {
                return true;
            }
        }
        return false;
    }
}
