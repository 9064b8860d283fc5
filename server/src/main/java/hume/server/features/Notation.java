package hume.server.features;

import hume.analysis.facts.Fact;
import hume.analysis.facts.Formula;
import hume.analysis.math.Factors;
import hume.analysis.math.Monomial;
import hume.analysis.math.Polynomial;
import hume.analysis.math.Rational;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes formulas and facts: for programs as {@code 5*n + 1} and {@code <=}, for people as {@code 5n + 1} and {@code ≤}. */
public final class Notation {
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    private final boolean forPeople;
    private final IntFunction<String> names;

    private Notation(boolean forPeople, IntFunction<String> names) {
        this.forPeople = forPeople;
        this.names = names;
    }

    public static Notation forPeople(IntFunction<String> names) {
        return new Notation(true, names);
    }

    public static Notation forPrograms(IntFunction<String> names) {
        return new Notation(false, names);
    }

    public String fact(Fact fact) {
        if (fact instanceof Fact.Comparison comparison) {
            return comparison.terms().stream().map(this::formula).collect(Collectors.joining(sign(comparison.order())));
        }
        return fact instanceof Fact.And and
                ? joined(and.parts(), " and ", "true")
                : joined(((Fact.Or) fact).parts(), " or ", "false");
    }

    private String joined(List<Fact> parts, String word, String none) {
        if (parts.size() < 2) {
            return parts.isEmpty() ? none : fact(parts.get(0));
        }
        return parts.stream()
                .map(part -> part instanceof Fact.Comparison ? fact(part) : "(" + fact(part) + ")")
                .collect(Collectors.joining(word));
    }

    private String sign(Fact.Order order) {
        return switch (order) {
            case EQUAL -> " = ";
            case DIFFERENT -> forPeople ? " ≠ " : " != ";
            case AT_MOST -> forPeople ? " ≤ " : " <= ";
            case AT_LEAST -> forPeople ? " ≥ " : " >= ";
        };
    }

    public String formula(Formula formula) {
        if (formula instanceof Formula.Sum sum) {
            return polynomial(sum.polynomial());
        }
        return formula instanceof Formula.Min min
                ? call("min", min.operands())
                : call("max", ((Formula.Max) formula).operands());
    }

    private String call(String function, List<Formula> operands) {
        return operands.stream().map(this::formula).collect(Collectors.joining(", ", function + "(", ")"));
    }

    /** The order of growth, such as {@code O(n²)}; nothing if it is linear or less. */
    public Optional<String> growth(Formula formula) {
        Polynomial growth = Growth.of(formula);
        return growth.degree() < 2 ? Optional.empty() : Optional.of("O(" + terms(growth) + ")");
    }

    /** People get a product wherever that is no longer than the sum. */
    private String polynomial(Polynomial polynomial) {
        if (!forPeople || polynomial.terms().size() < 2) {
            return terms(polynomial);
        }
        String sum = overOneDenominator(polynomial);
        if (polynomial.degree() < 2) {
            return sum;
        }
        Factors factors = Factors.of(polynomial);
        String product = factors.factors().size() < 2 ? sum : product(factors);
        return product.length() <= sum.length() ? product : sum;
    }

    /** {@code (3n − 1)/2} and {@code (n² + n + 2)/2}, but {@code n/2 + 1}. */
    private String overOneDenominator(Polynomial polynomial) {
        BigInteger common = Factors.commonDenominator(polynomial);
        boolean shared = polynomial.degree() > 1
                || polynomial.terms().values().stream()
                        .allMatch(coefficient -> coefficient.denominator().equals(common));
        return shared && !common.equals(BigInteger.ONE)
                ? "(" + terms(polynomial.times(Rational.of(common))) + ")/" + common
                : terms(polynomial);
    }

    private String product(Factors product) {
        Rational coefficient = product.coefficient();
        Polynomial front = product.factors().stream()
                .filter(factor -> factor.terms().size() == 1)
                .reduce(Polynomial.constant(Rational.of(coefficient.numerator().abs())), Polynomial::times);
        String lead = front.equals(Polynomial.constant(1)) ? "" : terms(front);
        // "count(n + 1)" would read as a call.
        String times = lead.matches(".*[A-Za-z_][A-Za-z0-9_]+'*") ? "·" : "";
        String sums = product.factors().stream()
                .filter(factor -> factor.terms().size() > 1)
                .distinct()
                .map(factor -> "(" + terms(factor) + ")" + exponent(Collections.frequency(product.factors(), factor)))
                .collect(Collectors.joining());
        return (coefficient.signum() < 0 ? minus() : "")
                + lead
                + times
                + sums
                + (coefficient.isInteger() ? "" : "/" + coefficient.denominator());
    }

    private String minus() {
        return forPeople ? "−" : "-";
    }

    private String terms(Polynomial polynomial) {
        List<Map.Entry<Monomial, Rational>> terms =
                new ArrayList<>(polynomial.terms().entrySet());
        // People write "m - n", not "-n + m".
        IntStream.range(0, terms.size())
                .filter(index -> terms.get(index).getValue().signum() > 0)
                .findFirst()
                .ifPresent(index -> terms.add(0, terms.remove(index)));
        StringBuilder text = new StringBuilder();
        for (Map.Entry<Monomial, Rational> term : terms) {
            boolean negative = term.getValue().signum() < 0;
            String sign = negative ? " " + minus() + " " : " + ";
            text.append(!text.isEmpty() ? sign : negative ? minus() : "")
                    .append(magnitude(term.getValue(), term.getKey()));
        }
        return text.isEmpty() ? "0" : text.toString();
    }

    private String magnitude(Rational coefficient, Monomial monomial) {
        String numerator = coefficient.numerator().abs().toString();
        String divisor = coefficient.isInteger() ? "" : "/" + coefficient.denominator();
        List<Integer> variables = monomial.factors();
        if (variables.isEmpty()) {
            return numerator + divisor;
        }
        String times = forPeople ? "·" : "*";
        String product = variables.stream()
                .distinct()
                .map(variable -> names.apply(variable) + exponent(Collections.frequency(variables, variable)))
                .collect(Collectors.joining(times));
        if (numerator.equals("1")) {
            return product + divisor;
        }
        // "5n" reads well; "5count" and "5l" do not.
        boolean adjacent = forPeople && names.apply(variables.get(0)).matches("[a-km-np-z]'*");
        return numerator + (adjacent ? "" : times) + product + divisor;
    }

    private String exponent(int power) {
        if (power == 1) {
            return "";
        }
        return forPeople && power < SUPERSCRIPTS.length() ? SUPERSCRIPTS.substring(power, power + 1) : "^" + power;
    }
}
