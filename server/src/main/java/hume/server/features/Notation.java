package hume.server.features;

import hume.analysis.facts.Fact;
import hume.analysis.facts.Formula;
import hume.analysis.math.Monomial;
import hume.analysis.math.Polynomial;
import hume.analysis.math.Rational;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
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

    /** For people, terms that all have the same denominator are written over it once: {@code (3n - 1)/2}. */
    private String polynomial(Polynomial polynomial) {
        List<BigInteger> denominators = polynomial.terms().values().stream()
                .map(Rational::denominator)
                .distinct()
                .toList();
        if (forPeople
                && polynomial.terms().size() > 1
                && denominators.size() == 1
                && !denominators.contains(BigInteger.ONE)) {
            return "(" + terms(polynomial.times(Rational.of(denominators.get(0)))) + ")/" + denominators.get(0);
        }
        return terms(polynomial);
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
            String sign = negative ? " - " : " + ";
            text.append(!text.isEmpty() ? sign : negative ? "-" : "").append(magnitude(term.getValue(), term.getKey()));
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
