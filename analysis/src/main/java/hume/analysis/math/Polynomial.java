package hume.analysis.math;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** A sum of monomials with rational coefficients. */
public final class Polynomial {
    public static final Polynomial ZERO = new Polynomial(new TreeMap<>());

    /** No coefficient is zero. */
    private final SortedMap<Monomial, Rational> terms;

    private Polynomial(SortedMap<Monomial, Rational> terms) {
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
        SortedMap<Monomial, Rational> terms = new TreeMap<>();
        add(terms, Monomial.ONE, form.constantTerm());
        for (int i = 0; i < form.size(); i++) {
            terms.put(Monomial.variable(form.variableAt(i)), form.coefficientAt(i));
        }
        return new Polynomial(terms);
    }

    public static Polynomial of(Monomial monomial) {
        SortedMap<Monomial, Rational> terms = new TreeMap<>();
        terms.put(monomial, Rational.ONE);
        return new Polynomial(terms);
    }

    public Polynomial plus(Polynomial other) {
        SortedMap<Monomial, Rational> sum = new TreeMap<>(terms);
        other.addTo(sum, Rational.ONE);
        return new Polynomial(sum);
    }

    public Polynomial minus(Polynomial other) {
        SortedMap<Monomial, Rational> difference = new TreeMap<>(terms);
        other.addTo(difference, Rational.of(-1));
        return new Polynomial(difference);
    }

    public Polynomial times(Polynomial other) {
        Allowance.charge((long) terms.size() * other.terms.size());
        SortedMap<Monomial, Rational> product = new TreeMap<>();
        for (Map.Entry<Monomial, Rational> left : terms.entrySet()) {
            for (Map.Entry<Monomial, Rational> right : other.terms.entrySet()) {
                add(
                        product,
                        left.getKey().times(right.getKey()),
                        left.getValue().times(right.getValue()));
            }
        }
        return new Polynomial(product);
    }

    public Polynomial times(Rational factor) {
        SortedMap<Monomial, Rational> product = new TreeMap<>();
        addTo(product, factor);
        return new Polynomial(product);
    }

    public Polynomial negate() {
        return times(Rational.of(-1));
    }

    /** Zero for every constant. */
    public int degree() {
        return terms.isEmpty() ? 0 : terms.firstKey().degree();
    }

    public boolean isConstant() {
        return degree() == 0;
    }

    public Rational constantTerm() {
        return coefficient(Monomial.ONE);
    }

    public Rational coefficient(Monomial monomial) {
        return terms.getOrDefault(monomial, Rational.ZERO);
    }

    /** The degree must be at most 1. */
    public Linear asLinear() {
        if (degree() > 1) {
            throw new IllegalStateException(this + " is not linear");
        }
        Linear form = Linear.constant(constantTerm());
        for (Map.Entry<Monomial, Rational> term : terms.headMap(Monomial.ONE).entrySet()) {
            form = form.plusMultiple(
                    term.getValue(), Linear.variable(term.getKey().factorAt(0)));
        }
        return form;
    }

    /** Ascending. */
    public List<Integer> variables() {
        SortedSet<Integer> variables = new TreeSet<>();
        terms.keySet().forEach(monomial -> variables.addAll(monomial.factors()));
        return List.copyOf(variables);
    }

    /** Highest degree first, then by variable. No coefficient is zero. */
    public SortedMap<Monomial, Rational> terms() {
        return Collections.unmodifiableSortedMap(terms);
    }

    /** Replaces all the variables at once. */
    public Polynomial substitute(IntFunction<Polynomial> replacement) {
        SortedMap<Monomial, Rational> sum = new TreeMap<>();
        for (Map.Entry<Monomial, Rational> term : terms.entrySet()) {
            Monomial monomial = term.getKey();
            Polynomial product = monomial.degree() == 0 ? of(monomial) : replacement.apply(monomial.factorAt(0));
            for (int i = 1; i < monomial.degree(); i++) {
                product = product.times(replacement.apply(monomial.factorAt(i)));
            }
            product.addTo(sum, term.getValue());
        }
        return new Polynomial(sum);
    }

    public Rational evaluate(IntFunction<Rational> value) {
        Rational sum = Rational.ZERO;
        for (Map.Entry<Monomial, Rational> term : terms.entrySet()) {
            Rational product = term.getValue();
            for (int i = 0; i < term.getKey().degree(); i++) {
                product = product.times(value.apply(term.getKey().factorAt(i)));
            }
            sum = sum.plus(product);
        }
        return sum;
    }

    private void addTo(SortedMap<Monomial, Rational> sum, Rational factor) {
        for (Map.Entry<Monomial, Rational> term : terms.entrySet()) {
            add(sum, term.getKey(), term.getValue().times(factor));
        }
    }

    private static void add(SortedMap<Monomial, Rational> sum, Monomial monomial, Rational coefficient) {
        Rational total = sum.getOrDefault(monomial, Rational.ZERO).plus(coefficient);
        if (total.isZero()) {
            sum.remove(monomial);
        } else {
            sum.put(monomial, total);
        }
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof Polynomial other && terms.equals(other.terms);
    }

    @Override
    public int hashCode() {
        return terms.hashCode();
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
