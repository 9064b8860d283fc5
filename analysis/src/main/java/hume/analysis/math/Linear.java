package hume.analysis.math;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** A constant plus a sum of variables with rational coefficients. */
public final class Linear {
    private static final int[] NO_VARIABLES = {};
    private static final Rational[] NO_COEFFICIENTS = {};

    public static final Linear ZERO = constant(0);

    /** Ascending. The arrays are shared between forms and never written. */
    private final int[] variables;

    /** None is zero. */
    private final Rational[] coefficients;

    private final Rational constant;

    private Linear(int[] variables, Rational[] coefficients, Rational constant) {
        this.variables = variables;
        this.coefficients = coefficients;
        this.constant = constant;
    }

    public static Linear constant(long value) {
        return constant(Rational.of(value));
    }

    public static Linear constant(Rational value) {
        return new Linear(NO_VARIABLES, NO_COEFFICIENTS, value);
    }

    public static Linear variable(int variable) {
        if (variable < 0) {
            throw new IllegalArgumentException("A variable's number cannot be negative: " + variable);
        }
        return new Linear(new int[] {variable}, new Rational[] {Rational.ONE}, Rational.ZERO);
    }

    public Linear plus(Linear other) {
        return plusMultiple(Rational.ONE, other);
    }

    public Linear plus(long value) {
        return plus(Rational.of(value));
    }

    public Linear plus(Rational value) {
        return withConstant(constant.plus(value));
    }

    public Linear minus(Linear other) {
        return plusMultiple(Rational.of(-1), other);
    }

    /** This plus {@code factor * other}. */
    public Linear plusMultiple(Rational factor, Linear other) {
        if (factor.isZero()) {
            return this;
        }
        Rational sumConstant = constant.plus(factor.times(other.constant));
        if (other.isConstant()) {
            return withConstant(sumConstant);
        }
        int[] sumVariables = new int[size() + other.size()];
        Rational[] sums = new Rational[sumVariables.length];
        int count = 0;
        int mine = 0;
        int theirs = 0;
        while (mine < variables.length || theirs < other.variables.length) {
            if (theirs == other.variables.length
                    || (mine < variables.length && variables[mine] < other.variables[theirs])) {
                sumVariables[count] = variables[mine];
                sums[count++] = coefficients[mine++];
                continue;
            }
            int variable = other.variables[theirs];
            Rational sum = factor.times(other.coefficients[theirs++]);
            if (mine < variables.length && variables[mine] == variable) {
                sum = sum.plus(coefficients[mine++]);
            }
            if (!sum.isZero()) {
                sumVariables[count] = variable;
                sums[count++] = sum;
            }
        }
        return count == sums.length
                ? new Linear(sumVariables, sums, sumConstant)
                : new Linear(Arrays.copyOf(sumVariables, count), Arrays.copyOf(sums, count), sumConstant);
    }

    public Linear times(long factor) {
        return times(Rational.of(factor));
    }

    public Linear times(Rational factor) {
        if (factor.isZero()) {
            return ZERO;
        }
        if (factor.isOne()) {
            return this;
        }
        Rational[] products = new Rational[size()];
        for (int i = 0; i < products.length; i++) {
            products[i] = coefficients[i].times(factor);
        }
        return new Linear(variables, products, constant.times(factor));
    }

    public Linear negate() {
        return times(-1);
    }

    public Rational coefficient(int variable) {
        int index = Arrays.binarySearch(variables, variable);
        return index < 0 ? Rational.ZERO : coefficients[index];
    }

    public Rational constantTerm() {
        return constant;
    }

    public boolean isConstant() {
        return variables.length == 0;
    }

    /** The variables whose coefficient is not zero, ascending. */
    public List<Integer> variables() {
        return boxed(variables);
    }

    /** Replaces all the variables at once. */
    public Linear substitute(IntFunction<Linear> replacement) {
        Linear result = constant(constant);
        for (int i = 0; i < variables.length; i++) {
            result = result.plusMultiple(coefficients[i], replacement.apply(variables[i]));
        }
        return result;
    }

    public Rational evaluate(IntFunction<Rational> value) {
        Rational sum = constant;
        for (int i = 0; i < variables.length; i++) {
            sum = sum.plus(coefficients[i].times(value.apply(variables[i])));
        }
        return sum;
    }

    int size() {
        return variables.length;
    }

    int variableAt(int index) {
        return variables[index];
    }

    Rational coefficientAt(int index) {
        return coefficients[index];
    }

    int highestVariable() {
        return variables[variables.length - 1];
    }

    Linear withConstant(Rational value) {
        return new Linear(variables, coefficients, value);
    }

    /** Adds the multiple of {@code other} that cancels the variable. Returns this very object if it does not occur. */
    Linear cancel(int variable, Linear other) {
        Rational coefficient = coefficient(variable);
        return coefficient.isZero()
                ? this
                : plusMultiple(
                        coefficient.dividedBy(other.coefficient(variable)).negate(), other);
    }

    /** The positive number that divides the variables' coefficients into coprime integers; zero for a constant. */
    Rational content() {
        Rational divisor = Rational.ZERO;
        for (Rational coefficient : coefficients) {
            divisor = divisor.gcd(coefficient);
        }
        return divisor;
    }

    /** Orders forms by their variables and coefficients, whatever their constants. */
    int compareTerms(Linear other) {
        int shared = Math.min(variables.length, other.variables.length);
        for (int i = 0; i < shared; i++) {
            int order = variables[i] != other.variables[i]
                    ? Integer.compare(variables[i], other.variables[i])
                    : other.coefficients[i].compareTo(coefficients[i]);
            if (order != 0) {
                return order;
            }
        }
        return Integer.compare(variables.length, other.variables.length);
    }

    static List<Integer> boxed(int[] values) {
        Integer[] boxes = new Integer[values.length];
        for (int i = 0; i < boxes.length; i++) {
            boxes[i] = values[i];
        }
        return List.of(boxes);
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof Linear other
                && constant.equals(other.constant)
                && Arrays.equals(variables, other.variables)
                && Arrays.equals(coefficients, other.coefficients);
    }

    @Override
    public int hashCode() {
        return 8191 * (8191 * Arrays.hashCode(variables) + Arrays.hashCode(coefficients)) + constant.hashCode();
    }

    @Override
    public String toString() {
        return Polynomial.of(this).toString();
    }
}
