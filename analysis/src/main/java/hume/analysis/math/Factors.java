package hume.analysis.math;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A polynomial as a product. Only the factors that a reader would spot are looked for: variables, and sums of one or
 * two variables with small coefficients. What is left over is the last factor.
 *
 * @param factors with repeats; each has whole coefficients with no common divisor, the first of them positive
 */
public record Factors(Rational coefficient, List<Polynomial> factors) {
    private static final int LARGEST_COEFFICIENT = 3;
    private static final int LARGEST_CONSTANT = 6;

    public static Factors of(Polynomial polynomial) {
        if (polynomial.isConstant()) {
            return new Factors(polynomial.constantTerm(), List.of());
        }
        Rational content = content(polynomial);
        Polynomial rest = polynomial.times(Rational.ONE.dividedBy(content));
        List<Polynomial> factors = new ArrayList<>();
        for (Polynomial candidate : candidates(rest.degree() > 1 ? rest.variables() : List.of())) {
            while (rest.degree() > 1) {
                Optional<Polynomial> quotient = divide(rest, candidate);
                if (quotient.isEmpty()) {
                    break;
                }
                factors.add(candidate);
                rest = quotient.get();
            }
        }
        factors.add(
                factors.contains(rest)
                        ? factors.indexOf(rest)
                        : rest.terms().size() == 1 ? singleTerms(factors) : factors.size(),
                rest);
        return new Factors(content, List.copyOf(factors));
    }

    private static int singleTerms(List<Polynomial> factors) {
        return (int)
                factors.stream().filter(factor -> factor.terms().size() == 1).count();
    }

    /** The least number that makes every coefficient whole when they are multiplied by it. */
    public static BigInteger commonDenominator(Polynomial polynomial) {
        return content(polynomial).denominator();
    }

    private static Rational content(Polynomial polynomial) {
        Rational content = Rational.ZERO;
        for (Rational coefficient : polynomial.terms().values()) {
            content = content.gcd(coefficient);
        }
        boolean negative = !content.isZero()
                && polynomial.coefficient(polynomial.terms().firstKey()).signum() < 0;
        return negative ? content.negate() : content;
    }

    private static List<Polynomial> candidates(List<Integer> variables) {
        List<Polynomial> all = new ArrayList<>();
        variables.forEach(variable -> all.add(Polynomial.variable(variable)));
        for (int index = 0; index < variables.size(); index++) {
            Polynomial first = Polynomial.variable(variables.get(index));
            for (int coefficient = 1; coefficient <= LARGEST_COEFFICIENT; coefficient++) {
                addShifts(first.times(Rational.of(coefficient)), LARGEST_CONSTANT, all);
            }
            for (int second : variables.subList(index + 1, variables.size())) {
                addShifts(first.plus(Polynomial.variable(second)), 1, all);
                addShifts(first.minus(Polynomial.variable(second)), 1, all);
            }
        }
        return all;
    }

    private static void addShifts(Polynomial sum, int furthest, List<Polynomial> all) {
        for (int constant = -furthest; constant <= furthest; constant++) {
            Polynomial shifted = sum.plus(Polynomial.constant(constant));
            if (content(shifted).isOne()) {
                all.add(shifted);
            }
        }
    }

    /** Long division by a linear divisor; nothing if there is a remainder. */
    private static Optional<Polynomial> divide(Polynomial dividend, Polynomial divisor) {
        Monomial leading = divisor.terms().firstKey();
        Polynomial quotient = Polynomial.ZERO;
        Polynomial rest = dividend;
        while (!rest.terms().isEmpty()) {
            Monomial highest = rest.terms().firstKey();
            Optional<Monomial> ratio = highest.dividedBy(leading);
            if (ratio.isEmpty()) {
                return Optional.empty();
            }
            Polynomial term =
                    Polynomial.of(ratio.get()).times(rest.coefficient(highest).dividedBy(divisor.coefficient(leading)));
            quotient = quotient.plus(term);
            rest = rest.minus(term.times(divisor));
        }
        return Optional.of(quotient);
    }
}
