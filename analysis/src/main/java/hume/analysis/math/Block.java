package hume.analysis.math;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Constraints that are linked by shared variables, and so can be worked on apart from all the others. */
final class Block {
    final ConstraintList constraints = new ConstraintList();

    /** A bit for each variable below 64. Most constraints have no other, and are then tested in one step. */
    private long low;

    private @Nullable BitSet high;

    static Block around(int variable) {
        Block block = new Block();
        block.include(variable);
        return block;
    }

    /** Ascending. */
    static int[] variablesOf(ConstraintList... lists) {
        Block block = new Block();
        for (ConstraintList list : lists) {
            for (int i = 0; i < list.size(); i++) {
                block.include(list.at(i));
            }
        }
        return block.variables();
    }

    void add(Constraint constraint) {
        constraints.append(constraint);
        include(constraint);
    }

    /** Moves here every constraint of the list that is linked to this block, directly or through others in the list. */
    boolean absorb(ConstraintList source) {
        int before = constraints.size();
        long steps = 0;
        int size;
        do {
            size = source.size();
            steps += size;
            int kept = 0;
            for (int i = 0; i < size; i++) {
                Constraint constraint = source.at(i);
                if (touches(constraint)) {
                    add(constraint);
                } else {
                    source.put(kept++, constraint);
                }
            }
            source.truncate(kept);
        } while (source.size() < size);
        Allowance.charge(steps);
        return constraints.size() > before;
    }

    /** Moves here what is linked to this block through the two lists together. */
    void absorb(ConstraintList first, ConstraintList second) {
        do {
            absorb(first);
        } while (absorb(second));
    }

    /** The terms of the form whose variables are in this block. */
    Linear termsOf(Linear form) {
        int[] variables = new int[form.size()];
        Rational[] coefficients = new Rational[form.size()];
        int count = 0;
        for (int i = 0; i < form.size(); i++) {
            if (has(form.variableAt(i))) {
                variables[count] = form.variableAt(i);
                coefficients[count++] = form.coefficientAt(i);
            }
        }
        return Linear.of(variables, coefficients, count, Rational.ZERO);
    }

    /** Ascending. */
    int[] variables() {
        int[] ascending = new int[Long.bitCount(low) + (high == null ? 0 : high.cardinality())];
        int count = 0;
        for (long rest = low; rest != 0; rest &= rest - 1) {
            ascending[count++] = Long.numberOfTrailingZeros(rest);
        }
        for (int variable = 0; high != null && count < ascending.length; count++) {
            variable = high.nextSetBit(variable + 1);
            ascending[count] = variable;
        }
        return ascending;
    }

    boolean has(int variable) {
        return variable < Long.SIZE ? (low & (1L << variable)) != 0 : high != null && high.get(variable);
    }

    void include(int variable) {
        if (variable < Long.SIZE) {
            low |= 1L << variable;
            return;
        }
        if (high == null) {
            high = new BitSet();
        }
        high.set(variable);
    }

    private void include(Constraint constraint) {
        if (constraint.highest < Long.SIZE) {
            low |= constraint.positive | constraint.negative;
            return;
        }
        Linear form = constraint.unitForm();
        for (int i = 0; i < form.size(); i++) {
            include(form.variableAt(i));
        }
    }

    private boolean touches(Constraint constraint) {
        if (constraint.highest < Long.SIZE) {
            return ((constraint.positive | constraint.negative) & low) != 0;
        }
        Linear form = constraint.unitForm();
        for (int i = 0; i < form.size(); i++) {
            if (has(form.variableAt(i))) {
                return true;
            }
        }
        return false;
    }
}
