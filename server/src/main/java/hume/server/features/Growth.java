package hume.server.features;

import hume.analysis.facts.Formula;
import hume.analysis.math.Monomial;
import hume.analysis.math.Polynomial;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The order of growth of a formula. */
final class Growth {
    /** The terms that have each variable, highest degree first. */
    private final Map<Integer, List<Monomial>> termsWith = new HashMap<>();

    /** The degree of the highest term that has only that variable. */
    private final Map<Integer, Integer> highestPower = new HashMap<>();

    private Growth(List<Monomial> terms) {
        terms.stream().sorted().forEach(term -> {
            List<Integer> variables = variablesOf(term);
            variables.forEach(variable -> termsWith
                    .computeIfAbsent(variable, unused -> new ArrayList<>())
                    .add(term));
            if (variables.size() == 1) {
                highestPower.putIfAbsent(variables.get(0), term.degree());
            }
        });
    }

    /** The sum of the terms that no others outgrow, without their coefficients. */
    static Polynomial of(Formula formula) {
        if (formula instanceof Formula.Min min) {
            return min.operands().stream()
                    .map(Growth::of)
                    .min(Comparator.comparingInt(Polynomial::degree))
                    .orElseThrow();
        }
        Stream<Polynomial> parts =
                formula instanceof Formula.Max max ? max.operands().stream().map(Growth::of) : formula.polynomials();
        List<Monomial> terms =
                parts.flatMap(part -> part.terms().keySet().stream()).distinct().toList();
        Growth growth = new Growth(terms);
        return sum(terms.stream().filter(term -> !growth.isOutgrown(term)).toList());
    }

    /** By halves, since each addition copies both sides. */
    private static Polynomial sum(List<Monomial> terms) {
        if (terms.size() < 2) {
            return terms.isEmpty() ? Polynomial.ZERO : Polynomial.of(terms.get(0));
        }
        int half = terms.size() / 2;
        return sum(terms.subList(0, half)).plus(sum(terms.subList(half, terms.size())));
    }

    /** A term is outgrown by a multiple of it, and n·m by n² and m² together. */
    private boolean isOutgrown(Monomial term) {
        List<Integer> variables = variablesOf(term);
        if (variables.isEmpty()) {
            return !termsWith.isEmpty();
        }
        if (variables.size() > 1
                && variables.stream().allMatch(variable -> highestPower.getOrDefault(variable, 0) >= term.degree())) {
            return true;
        }
        // A multiple has all the term's variables, so the rarest of them leads to it soonest.
        return variables.stream()
                .map(variable -> termsWith.getOrDefault(variable, List.of()))
                .min(Comparator.comparingInt(List::size))
                .orElseThrow()
                .stream()
                .takeWhile(other -> other.degree() > term.degree())
                .anyMatch(other -> other.dividedBy(term).isPresent());
    }

    private static List<Integer> variablesOf(Monomial term) {
        return term.factors().stream().distinct().toList();
    }
}
