package hume.analysis.math;

import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** {@code form >= 0} or {@code form = 0}. Constraints with the same rational solutions are equal. */
public final class Constraint implements Comparable<Constraint> {
    public static final Constraint TRUE = new Constraint(Linear.ZERO, false);
    public static final Constraint FALSE = new Constraint(Linear.constant(-1), false);

    private final Linear unitForm;
    private final boolean equality;

    /** Bit {@code v % 64} is set for each variable v whose coefficient is positive. */
    final long positive;

    /** The same for the negative coefficients. */
    final long negative;

    /** The highest variable, which is the one that an equality defines; -1 if there is none. */
    final int highest;

    /** Zero until it is first asked for. Threads that race to set it agree on the value. */
    private int hash;

    private Constraint(Linear unitForm, boolean equality) {
        this.unitForm = unitForm;
        this.equality = equality;
        positive = unitForm.signBits(1);
        negative = unitForm.signBits(-1);
        highest = unitForm.isConstant() ? -1 : unitForm.highestVariable();
    }

    public static Constraint atLeast(Linear left, Linear right) {
        return of(left.minus(right), false);
    }

    public static Constraint atMost(Linear left, Linear right) {
        return of(right.minus(left), false);
    }

    public static Constraint equal(Linear left, Linear right) {
        return of(left.minus(right), true);
    }

    static Constraint of(Linear form, boolean equality) {
        if (form.isConstant()) {
            int sign = form.constantTerm().signum();
            return sign == 0 || (sign > 0 && !equality) ? TRUE : FALSE;
        }
        Rational scale = Rational.ONE.dividedBy(form.content());
        boolean flip = equality && form.coefficientAt(form.size() - 1).signum() < 0;
        return new Constraint(form.times(flip ? scale.negate() : scale), equality);
    }

    /**
     * The coefficients and the constant are integers with no common factor. In an equality the highest variable has a
     * positive coefficient.
     */
    public Linear form() {
        Rational constant = unitForm.constantTerm();
        return constant.isInteger() ? unitForm : unitForm.times(Rational.of(constant.denominator()));
    }

    /** The form scaled so that the variables' coefficients alone are coprime: parallel ones differ only in constant. */
    Linear unitForm() {
        return unitForm;
    }

    public boolean isEquality() {
        return equality;
    }

    public List<Integer> variables() {
        return unitForm.variables();
    }

    public boolean holdsAt(IntFunction<Rational> value) {
        int sign = unitForm.evaluate(value).signum();
        return equality ? sign == 0 : sign >= 0;
    }

    /** Replaces all the variables at once. */
    public Constraint substitute(IntFunction<Linear> replacement) {
        return of(unitForm.substitute(replacement), equality);
    }

    /** The strongest parallel constraint with the same integer solutions. */
    public Constraint tightened() {
        Rational constant = unitForm.constantTerm();
        if (constant.isInteger()) {
            return this;
        }
        return equality ? FALSE : new Constraint(unitForm.withConstant(constant.floor()), false);
    }

    /** An integer point breaks this constraint exactly when it meets one of these. */
    public List<Constraint> negations() {
        Linear form = form();
        Constraint below = of(form.negate().plus(-1), false).tightened();
        return equality ? List.of(below, of(form.plus(-1), false).tightened()) : List.of(below);
    }

    boolean mentions(int variable) {
        return ((positive | negative) & (1L << variable)) != 0 && sign(variable) != 0;
    }

    /** The sign of a variable's coefficient. */
    int sign(int variable) {
        if (highest >= Long.SIZE || variable >= Long.SIZE) {
            return unitForm.coefficient(variable).signum();
        }
        return (int) (((positive >>> variable) & 1) - ((negative >>> variable) & 1));
    }

    /** The room between two inequalities that face each other, or null if they do not. */
    @Nullable
    Rational gapTo(Constraint other) {
        return positive == other.negative && negative == other.positive && unitForm.cancels(other.unitForm)
                ? unitForm.constantTerm().plus(other.unitForm.constantTerm())
                : null;
    }

    /** Removes a variable by means of an equality that mentions it. */
    Constraint eliminate(int variable, Constraint definition) {
        return of(unitForm.cancel(variable, definition.unitForm), equality);
    }

    boolean isParallelTo(Constraint other) {
        return positive == other.positive && negative == other.negative && unitForm.compareTerms(other.unitForm) == 0;
    }

    boolean isNoWeakerThan(Constraint parallel) {
        return unitForm.constantTerm().compareTo(parallel.unitForm.constantTerm()) <= 0;
    }

    /** Equalities come first; parallel inequalities are neighbours, the strongest first. */
    @Override
    public int compareTo(Constraint other) {
        if (equality != other.equality) {
            return equality ? -1 : 1;
        }
        int order = unitForm.compareTerms(other.unitForm);
        return order != 0 ? order : unitForm.constantTerm().compareTo(other.unitForm.constantTerm());
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof Constraint other
                && positive == other.positive
                && negative == other.negative
                && equality == other.equality
                && unitForm.equals(other.unitForm);
    }

    @Override
    public int hashCode() {
        int known = hash;
        if (known == 0) {
            known = 2 * unitForm.hashCode() + (equality ? 1 : 0);
            hash = known;
        }
        return known;
    }

    @Override
    public String toString() {
        return form() + (equality ? " = 0" : " >= 0");
    }
}
