package hume.server.features;

import hume.analysis.facts.Formula;
import hume.analysis.math.Monomial;
import hume.analysis.math.Polynomial;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The order of growth of a formula. */
final class Growth {
    private Growth() {}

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
        return terms.stream()
                .filter(term -> !isOutgrown(term, terms))
                .map(Polynomial::of)
                .reduce(Polynomial.ZERO, Polynomial::plus);
    }

    /** A term is outgrown by a multiple of it, and n·m by n² and m² together. */
    private static boolean isOutgrown(Monomial term, List<Monomial> terms) {
        return terms.stream()
                        .anyMatch(other ->
                                !other.equals(term) && other.dividedBy(term).isPresent())
                || (term.factors().stream().distinct().count() > 1
                        && term.factors().stream()
                                .allMatch(variable -> terms.stream()
                                        .anyMatch(other -> other.degree() >= term.degree()
                                                && Collections.frequency(other.factors(), variable)
                                                        == other.degree())));
    }
}
