package hume.analysis.math;

import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** A sum of monomials with rational coefficients. */
public final class Polynomial {
    public static final Polynomial ZERO = new Polynomial(new PolynomialTerms(0));

    private final PolynomialTerms terms;

    private Polynomial(PolynomialTerms terms) {
        this.terms = terms;
    }

    public static Polynomial constant(long value) {
        return constant(Rational.of(value));
    }

    public static Polynomial constant(Rational value) {
        return of(Linear.constant(value));
    }

    public static Polynomial variable(int variable) {
        return of(Monomial.variable(variable));
    }

    public static Polynomial of(Linear form) {
        PolynomialTerms terms = new PolynomialTerms(form.size() + 1);
        for (int i = 0; i < form.size(); i++) {
            terms.add(Monomial.variable(form.variableAt(i)), form.coefficientAt(i));
        }
        terms.add(Monomial.ONE, form.constantTerm());
        return new Polynomial(terms);
    }

    public static Polynomial of(Monomial monomial) {
        PolynomialTerms terms = new PolynomialTerms(1);
        terms.add(monomial, Rational.ONE);
        return new Polynomial(terms);
    }

    public Polynomial plus(Polynomial other) {
        return plusMultiple(Rational.ONE, other);
    }

    public Polynomial minus(Polynomial other) {
        return plusMultiple(Rational.MINUS_ONE, other);
    }

    private Polynomial plusMultiple(Rational factor, Polynomial other) {
        PolynomialTerms sum = new PolynomialTerms(terms.size() + other.terms.size());
        int mine = 0;
        for (int theirs = 0; theirs < other.terms.size(); theirs++) {
            Monomial monomial = other.terms.monomialAt(theirs);
            Rational coefficient = other.terms.coefficientAt(theirs).times(factor);
            for (; mine < terms.size(); mine++) {
                int order = terms.monomialAt(mine).compareTo(monomial);
                if (order > 0) {
                    break;
                } else if (order == 0) {
                    coefficient = coefficient.plus(terms.coefficientAt(mine));
                } else {
                    sum.add(terms.monomialAt(mine), terms.coefficientAt(mine));
                }
            }
            sum.add(monomial, coefficient);
        }
        for (; mine < terms.size(); mine++) {
            sum.add(terms.monomialAt(mine), terms.coefficientAt(mine));
        }
        return new Polynomial(sum);
    }

    public Polynomial times(Polynomial other) {
        Allowance.charge((long) terms.size() * other.terms.size());
        PolynomialTerms product = new PolynomialTerms(terms.size() + other.terms.size());
        for (int i = 0; i < terms.size(); i++) {
            for (int j = 0; j < other.terms.size(); j++) {
                product.add(
                        terms.monomialAt(i).times(other.terms.monomialAt(j)),
                        terms.coefficientAt(i).times(other.terms.coefficientAt(j)));
            }
        }
        return new Polynomial(product);
    }

    public Polynomial times(Rational factor) {
        return factor.isOne() ? this : ZERO.plusMultiple(factor, this);
    }

    public Polynomial negate() {
        return times(Rational.MINUS_ONE);
    }

    /** Zero for every constant. */
    public int degree() {
        return terms.size() == 0 ? 0 : terms.monomialAt(0).degree();
    }

    public boolean isConstant() {
        return degree() == 0;
    }

    public Rational constantTerm() {
        return coefficient(Monomial.ONE);
    }

    public Rational coefficient(Monomial monomial) {
        return terms.coefficient(monomial);
    }

    /** The degree must be at most 1. */
    public Linear asLinear() {
        if (degree() > 1) {
            throw new IllegalStateException(this + " is not linear");
        }
        Rational constant = constantTerm();
        int[] variables = new int[terms.size() - (constant.isZero() ? 0 : 1)];
        Rational[] coefficients = new Rational[variables.length];
        for (int i = 0; i < variables.length; i++) {
            variables[i] = terms.monomialAt(i).factorAt(0);
            coefficients[i] = terms.coefficientAt(i);
        }
        return Linear.of(variables, coefficients, variables.length, constant);
    }

    /** Ascending. */
    public List<Integer> variables() {
        Variables variables = new Variables();
        for (int i = 0; i < terms.size(); i++) {
            Monomial monomial = terms.monomialAt(i);
            for (int factor = 0; factor < monomial.degree(); factor++) {
                variables.add(monomial.factorAt(factor));
            }
        }
        return Linear.boxed(variables.ascending());
    }

    /** Highest degree first, then by variable. No coefficient is zero. */
    public SortedMap<Monomial, Rational> terms() {
        return terms;
    }

    /** Replaces all the variables at once. */
    public Polynomial substitute(IntFunction<Polynomial> replacement) {
        PolynomialTerms sum = new PolynomialTerms(terms.size());
        for (int term = 0; term < terms.size(); term++) {
            Monomial monomial = terms.monomialAt(term);
            Polynomial product = monomial.degree() == 0 ? of(monomial) : replacement.apply(monomial.factorAt(0));
            for (int i = 1; i < monomial.degree(); i++) {
                product = product.times(replacement.apply(monomial.factorAt(i)));
            }
            for (int i = 0; i < product.terms.size(); i++) {
                sum.add(
                        product.terms.monomialAt(i),
                        product.terms.coefficientAt(i).times(terms.coefficientAt(term)));
            }
        }
        return new Polynomial(sum);
    }

    public Rational evaluate(IntFunction<Rational> value) {
        Rational sum = Rational.ZERO;
        for (int term = 0; term < terms.size(); term++) {
            Monomial monomial = terms.monomialAt(term);
            Rational product = terms.coefficientAt(term);
            for (int i = 0; i < monomial.degree(); i++) {
                product = product.times(value.apply(monomial.factorAt(i)));
            }
            sum = sum.plus(product);
        }
        return sum;
    }

    @Override
    public boolean equals(@Nullable Object object) {
        if (!(object instanceof Polynomial other) || terms.size() != other.terms.size()) {
            return false;
        }
        for (int i = 0; i < terms.size(); i++) {
            if (!terms.coefficientAt(i).equals(other.terms.coefficientAt(i))
                    || !terms.monomialAt(i).equals(other.terms.monomialAt(i))) {
                return false;
            }
        }
        return true;
    }

    @Override
    public int hashCode() {
        int hash = 0;
        for (int i = 0; i < terms.size(); i++) {
            hash = 8191 * hash
                    + (terms.monomialAt(i).hashCode() ^ terms.coefficientAt(i).hashCode());
        }
        return hash;
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        for (Map.Entry<Monomial, Rational> term : terms.entrySet()) {
            boolean negative = term.getValue().signum() < 0;
            if (!text.isEmpty()) {
                text.append(negative ? " - " : " + ");
            } else if (negative) {
                text.append('-');
            }
            Rational size = term.getValue().abs();
            if (term.getKey().degree() == 0) {
                text.append(size);
            } else {
                text.append(size.isOne() ? "" : size + "*").append(term.getKey());
            }
        }
        return text.isEmpty() ? "0" : text.toString();
    }
}
