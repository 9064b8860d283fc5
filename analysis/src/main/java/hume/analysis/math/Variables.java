package hume.analysis.math;

import java.util.Arrays;

/** A growing set of variables. */
final class Variables {
    private static final int[] NONE = {};

    /** A bit for each variable below 64. Most constraints have no other, and are then handled in one step. */
    private long low;

    /** The others, ascending. They can be far apart, so they do not get a bit each. */
    private int[] high = NONE;

    private int highCount;

    static Variables of(ConstraintList... lists) {
        Variables variables = new Variables();
        for (ConstraintList list : lists) {
            for (int i = 0; i < list.size(); i++) {
                variables.addAll(list.at(i));
            }
        }
        return variables;
    }

    void add(int variable) {
        if (variable < Long.SIZE) {
            low |= 1L << variable;
            return;
        }
        int place = -Arrays.binarySearch(high, 0, highCount, variable) - 1;
        if (place >= 0) {
            if (highCount == high.length) {
                high = Arrays.copyOf(high, 2 * highCount + 8);
            }
            System.arraycopy(high, place, high, place + 1, highCount++ - place);
            high[place] = variable;
        }
    }

    void addAll(Constraint constraint) {
        if (constraint.highest < Long.SIZE) {
            low |= constraint.positive | constraint.negative;
            return;
        }
        Linear form = constraint.unitForm();
        for (int i = 0; i < form.size(); i++) {
            add(form.variableAt(i));
        }
    }

    boolean has(int variable) {
        return variable < Long.SIZE
                ? (low & (1L << variable)) != 0
                : Arrays.binarySearch(high, 0, highCount, variable) >= 0;
    }

    boolean occurIn(Constraint constraint) {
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

    int[] ascending() {
        int[] ascending = new int[Long.bitCount(low) + highCount];
        int count = 0;
        for (long rest = low; rest != 0; rest &= rest - 1) {
            ascending[count++] = Long.numberOfTrailingZeros(rest);
        }
        System.arraycopy(high, 0, ascending, count, highCount);
        return ascending;
    }
}
