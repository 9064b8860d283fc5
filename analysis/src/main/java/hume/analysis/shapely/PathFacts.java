package hume.analysis.shapely;

import hume.analysis.math.Allowance;
import hume.analysis.math.Monomial;
import hume.analysis.math.Polynomial;
import hume.analysis.math.Rational;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the tests on one path say of its size variables. Assuming something gives the cases in which it can hold: none if
 * the path is impossible, and several for a product that is 0.
 *
 * @param solved the values of some variables, in terms of the others
 * @param nonNegative in terms of the unsolved variables
 */
record PathFacts(Map<Integer, Polynomial> solved, List<Polynomial> nonNegative) {
    static final PathFacts NONE = new PathFacts(Map.of(), List.of());
    static final Polynomial ONE = Polynomial.constant(1);

    /** Variables from this one on are lengths that the checker has named, so they are never negative. */
    static final int FIRST_LENGTH = 1 << 24;

    Polynomial reduce(Polynomial size) {
        Allowance.charge(1L + size.terms().size());
        return solved.isEmpty()
                ? size
                : size.substitute(variable -> solved.getOrDefault(variable, Polynomial.variable(variable)));
    }

    boolean areEqual(Polynomial first, Polynomial second) {
        if (first.equals(second)) {
            return true;
        }
        Polynomial difference = reduce(first.minus(second));
        return difference.equals(Polynomial.ZERO)
                || (nonNegative.contains(difference) && nonNegative.contains(difference.negate()));
    }

    boolean isNonNegative(Polynomial size) {
        Polynomial reduced = reduce(size);
        Map<Integer, Rational> least = new HashMap<>();
        for (Polynomial fact : nonNegative) {
            if (fact.degree() == 1 && fact.variables().size() == 1) {
                int variable = fact.variables().get(0);
                Rational slope = fact.coefficient(Monomial.variable(variable));
                if (slope.signum() > 0) {
                    least.merge(variable, fact.constantTerm().negate().dividedBy(slope), Rational::max);
                }
            }
        }
        return growsFromNonNegative(reduced, least)
                || nonNegative.stream().anyMatch(fact -> growsFromNonNegative(reduced.minus(fact), least));
    }

    /** Whether no coefficient is negative once each variable is counted from its least value. */
    private static boolean growsFromNonNegative(Polynomial size, Map<Integer, Rational> least) {
        Allowance.charge(1L + size.terms().size());
        return size.variables().stream().allMatch(variable -> variable >= FIRST_LENGTH || least.containsKey(variable))
                && size
                        .substitute(variable -> Polynomial.variable(variable)
                                .plus(Polynomial.constant(least.getOrDefault(variable, Rational.ZERO))))
                        .terms()
                        .values()
                        .stream()
                        .allMatch(coefficient -> coefficient.signum() >= 0);
    }

    List<PathFacts> assumeNonNegative(Polynomial size) {
        if (isNonNegative(size)) {
            return List.of(this);
        }
        return isNonNegative(size.negate()) ? assumeZero(size) : List.of(noting(reduce(size)));
    }

    /** The size must be a whole number. */
    List<PathFacts> assumePositive(Polynomial size) {
        return assumeNonNegative(size.minus(ONE));
    }

    /** The size must be a whole number. */
    List<PathFacts> assumeNonZero(Polynomial size) {
        if (isNonNegative(size)) {
            return assumePositive(size);
        }
        return isNonNegative(size.negate()) ? assumePositive(size.negate()) : List.of(this);
    }

    List<PathFacts> assumeZero(Polynomial size) {
        Polynomial zero = reduce(size);
        if (zero.isConstant()) {
            return zero.constantTerm().isZero() ? List.of(this) : List.of();
        } else if (isNonNegative(zero.minus(ONE)) || isNonNegative(zero.negate().minus(ONE))) {
            return List.of();
        }
        List<Integer> variables = zero.variables();
        for (int index = variables.size() - 1; index >= 0; index--) {
            Polynomial value = solve(zero, variables.get(index));
            if (value != null) {
                return substituting(variables.get(index), value);
            }
        }
        if (zero.terms().size() == 1) {
            return variables.stream()
                    .flatMap(variable -> substituting(variable, Polynomial.ZERO).stream())
                    .toList();
        }
        return List.of(noting(zero).noting(zero.negate()));
    }

    /** The value of the variable that makes the polynomial 0; null unless it occurs just once, with a constant factor. */
    static @Nullable Polynomial solve(Polynomial zero, int variable) {
        Rational slope = zero.coefficient(Monomial.variable(variable));
        Polynomial rest = zero.minus(Polynomial.variable(variable).times(slope));
        return slope.isZero() || rest.variables().contains(variable)
                ? null
                : rest.times(Rational.of(-1).dividedBy(slope));
    }

    private PathFacts noting(Polynomial fact) {
        return new PathFacts(
                solved, Stream.concat(nonNegative.stream(), Stream.of(fact)).toList());
    }

    private List<PathFacts> substituting(int variable, Polynomial value) {
        PathFacts step = new PathFacts(Map.of(variable, value), List.of());
        Map<Integer, Polynomial> all = new TreeMap<>(step.solved);
        solved.forEach((other, known) -> all.put(other, step.reduce(known)));
        List<PathFacts> cases = List.of(new PathFacts(all, List.of()));
        for (Polynomial fact : (variable >= FIRST_LENGTH ? noting(value) : this).nonNegative) {
            cases = cases.stream()
                    .flatMap(facts -> facts.assumeNonNegative(fact).stream())
                    .toList();
        }
        return cases;
    }
}
