package hume.analysis.math;

import java.util.List;

/**
 * The outcome of a linear program. Unless it is infeasible, the values meet every constraint: they are the best ones
 * when it is optimal, and merely some solution when it is unbounded.
 */
public record Solution(Status status, List<Rational> values) {
    public enum Status {
        OPTIMAL,
        INFEASIBLE,
        UNBOUNDED
    }

    public Solution {
        values = List.copyOf(values);
    }

    public boolean isOptimal() {
        return status == Status.OPTIMAL;
    }

    public Rational value(int unknown) {
        if (status == Status.INFEASIBLE) {
            throw new IllegalStateException("An infeasible program gives its unknowns no values");
        }
        return values.get(unknown);
    }

    public Rational value(Linear form) {
        Rational sum = form.constantTerm();
        for (int i = 0; i < form.size(); i++) {
            sum = sum.plus(form.coefficientAt(i).times(value(form.variableAt(i))));
        }
        return sum;
    }
}
