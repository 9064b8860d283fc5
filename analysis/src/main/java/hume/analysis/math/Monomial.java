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
        int[] product = Arrays.copyOf(factors, degree() + other.degree());
        System.arraycopy(other.factors, 0, product, degree(), other.degree());
        Arrays.sort(product);
        return new Monomial(product);
    }

    /** Nothing unless the other divides this one. */
    public Optional<Monomial> dividedBy(Monomial other) {
        List<Integer> rest = new ArrayList<>(factors());
        for (Integer factor : other.factors()) {
            if (!rest.remove(factor)) {
                return Optional.empty();
            }
        }
        return Optional.of(
                new Monomial(rest.stream().mapToInt(Integer::intValue).toArray()));
    }

    int factorAt(int index) {
        return factors[index];
    }

    @Override
    public int compareTo(Monomial other) {
        return degree() != other.degree() ? other.degree() - degree() : Arrays.compare(factors, other.factors);
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof Monomial other && Arrays.equals(factors, other.factors);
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
