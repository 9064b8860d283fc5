package hume.analysis.math;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** A constant plus a sum of variables with rational coefficients. */
public final class Linear {
    private static final int[] NO_VARIABLES = {};
    private static final Rational[] NO_COEFFICIENTS = {};
    private static final Rational[] UNIT = {Rational.ONE};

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

    /** Takes over the arrays, of which the first {@code count} places hold terms as the fields do. */
    static Linear of(int[] variables, Rational[] coefficients, int count, Rational constant) {
        if (count == variables.length) {
            return new Linear(variables, coefficients, constant);
        }
        int[] usedVariables = new int[count];
        Rational[] usedCoefficients = new Rational[count];
        for (int i = 0; i < count; i++) {
            usedVariables[i] = variables[i];
            usedCoefficients[i] = coefficients[i];
        }
        return new Linear(usedVariables, usedCoefficients, constant);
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
        return new Linear(new int[] {variable}, UNIT, Rational.ZERO);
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
        return plusMultiple(Rational.MINUS_ONE, other);
    }

    /** This plus {@code factor * other}. */
    public Linear plusMultiple(Rational factor, Linear other) {
        if (factor.isZero()) {
            return this;
        }
        Rational sumConstant = constant.plusProduct(factor, other.constant);
        if (other.isConstant()) {
            return withConstant(sumConstant);
        }
        if (isConstant()) {
            return new Linear(other.variables, other.coefficientsTimes(factor), sumConstant);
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
            Rational own =
                    mine < variables.length && variables[mine] == variable ? coefficients[mine++] : Rational.ZERO;
            Rational sum = own.plusProduct(factor, other.coefficients[theirs++]);
            if (!sum.isZero()) {
                sumVariables[count] = variable;
                sums[count++] = sum;
            }
        }
        return of(sumVariables, sums, count, sumConstant);
    }

    public Linear times(long factor) {
        return times(Rational.of(factor));
    }

    public Linear times(Rational factor) {
        if (factor.isZero()) {
            return ZERO;
        }
        return factor.isOne() ? this : new Linear(variables, coefficientsTimes(factor), constant.times(factor));
    }

    private Rational[] coefficientsTimes(Rational factor) {
        if (factor.isOne()) {
            return coefficients;
        }
        Rational[] products = new Rational[size()];
        for (int i = 0; i < products.length; i++) {
            products[i] = coefficients[i].times(factor);
        }
        return products;
    }

    public Linear negate() {
        return times(Rational.MINUS_ONE);
    }

    public Rational coefficient(int variable) {
        for (int i = variables.length - 1; i >= 0 && variables[i] >= variable; i--) {
            if (variables[i] == variable) {
                return coefficients[i];
            }
        }
        return Rational.ZERO;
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
            sum = sum.plusProduct(coefficients[i], value.apply(variables[i]));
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
        long whole = 0;
        int next = 0;
        for (; next < coefficients.length && coefficients[next].isTinyInteger(); next++) {
            whole = whole == 1 ? 1 : Divisors.gcd(coefficients[next].tinyValue(), whole);
        }
        Rational divisor = Rational.of(whole);
        for (; next < coefficients.length; next++) {
            divisor = divisor.gcd(coefficients[next]);
        }
        return divisor;
    }

    /** The least positive integer that makes the coefficients and the constant whole when they are multiplied by it. */
    Rational denominator() {
        boolean whole = constant.isInteger();
        for (Rational coefficient : coefficients) {
            whole &= coefficient.isInteger();
        }
        return whole
                ? Rational.ONE
                : Rational.ONE.dividedBy(content().gcd(constant).gcd(Rational.ONE));
    }

    /** Bit {@code v % 64} is set for each variable v whose coefficient has this sign. */
    long signBits(int sign) {
        long bits = 0;
        for (int i = 0; i < variables.length; i++) {
            bits |= coefficients[i].isPositive() == (sign > 0) ? 1L << variables[i] : 0;
        }
        return bits;
    }

    /** Whether the sum of the two is constant. */
    boolean cancels(Linear other) {
        boolean cancels = variables.length == other.variables.length;
        for (int i = 0; cancels && i < variables.length; i++) {
            cancels = variables[i] == other.variables[i]
                    && coefficients[i].plus(other.coefficients[i]).isZero();
        }
        return cancels;
    }

    /** Orders forms by their variables and coefficients, whatever their constants. */
    int compareTerms(Linear other) {
        int shared = Math.min(variables.length, other.variables.length);
        for (int i = 0; i < shared; i++) {
            int order = variables[i] != other.variables[i]
                    ? variables[i] - other.variables[i]
                    : other.coefficients[i].compareTo(coefficients[i]);
            if (order != 0) {
                return order;
            }
        }
        return variables.length - other.variables.length;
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
        return this == object
                || (object instanceof Linear other
                        && variables.length == other.variables.length
                        && constant.equals(other.constant)
                        && compareTerms(other) == 0);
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
