package hume.analysis.math;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** A product of variables. Monomials are ordered by falling degree, then by their variables. */
public final class Monomial implements Comparable<Monomial> {
    public static final Monomial ONE = new Monomial(new int[0]);

    private final int[] factors;

    private Monomial(int[] factors) {
        this.factors = factors;
    }

    public static Monomial variable(int variable) {
        if (variable < 0) {
            throw new IllegalArgumentException("A variable's number cannot be negative: " + variable);
        }
        return new Monomial(new int[] {variable});
    }

    /** Every monomial in the variables of at most this degree, by rising degree and so starting with ONE. */
    public static List<Monomial> upTo(List<Integer> variables, int degree) {
        TreeSet<Integer> ascending = new TreeSet<>(variables);
        List<Monomial> all = new ArrayList<>(List.of(ONE));
        for (int i = 0; i < all.size() && all.get(i).degree() < degree; i++) {
            Monomial shorter = all.get(i);
            int highest = shorter.degree() == 0 ? 0 : shorter.factors[shorter.degree() - 1];
            Allowance.charge(ascending.size());
            for (int variable : ascending.tailSet(highest)) {
                all.add(shorter.times(variable(variable)));
            }
        }
        return List.copyOf(all);
    }

    public int degree() {
        return factors.length;
    }

    /** Ascending, with repeats. */
    public List<Integer> factors() {
        return Linear.boxed(factors);
    }

    public Monomial times(Monomial other) {
        if (degree() == 0 || other.degree() == 0) {
            return degree() == 0 ? other : this;
        }
        int[] product = new int[degree() + other.degree()];
        int mine = 0;
        int theirs = 0;
        for (int i = 0; i < product.length; i++) {
            boolean mineIsLess = theirs == other.degree() || (mine < degree() && factors[mine] < other.factors[theirs]);
            product[i] = mineIsLess ? factors[mine++] : other.factors[theirs++];
        }
        return new Monomial(product);
    }

    /** Nothing unless the other divides this one. */
    public Optional<Monomial> dividedBy(Monomial other) {
        int[] rest = new int[degree()];
        int count = 0;
        int cancelled = 0;
        for (int factor : factors) {
            if (cancelled < other.degree() && other.factors[cancelled] == factor) {
                cancelled++;
            } else {
                rest[count++] = factor;
            }
        }
        return cancelled < other.degree() ? Optional.empty() : Optional.of(new Monomial(Arrays.copyOf(rest, count)));
    }

    int factorAt(int index) {
        return factors[index];
    }

    @Override
    public int compareTo(Monomial other) {
        int order = other.factors.length - factors.length;
        for (int i = 0; order == 0 && i < factors.length; i++) {
            order = factors[i] - other.factors[i];
        }
        return order;
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof Monomial other && compareTo(other) == 0;
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(factors);
    }

    @Override
    public String toString() {
        StringJoiner text = new StringJoiner("*").setEmptyValue("1");
        for (int factor : factors) {
            text.add("x" + factor);
        }
        return text.toString();
    }
}
