package hume.analysis.facts;

import hume.analysis.math.Constraint;
import hume.analysis.math.Linear;
import hume.analysis.math.Polyhedron;
import hume.analysis.math.Polynomial;
import hume.analysis.math.Unions;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * A size that equals a maximum of minima of the arguments' sizes, such as {@code max(0, min(n, m))}.
 *
 * @param cases the same statement as polyhedra
 */
record Extremum(Fact fact, List<Polyhedron> cases) {
    private static final int MOST_TERMS = 4;

    /** The formula for a result, if every case gives it one value and a short formula covers them all. */
    static Optional<Extremum> find(int result, int argumentCount, List<Polyhedron> relation) {
        Linear size = Linear.variable(result);
        List<Polyhedron> cases = relation.stream()
                .map(part -> part.project(variable -> variable < argumentCount || variable == result))
                .toList();
        List<Linear> values =
                cases.stream().map(part -> part.reduce(size)).distinct().toList();
        if (values.stream().anyMatch(value -> value.variables().contains(result))) {
            return Optional.empty();
        }
        // On each case the size is the least of the values that are not below it there.
        List<List<Linear>> minima = new ArrayList<>();
        cases.forEach(part -> minima.add(values.stream()
                .filter(value -> part.entails(Constraint.atMost(size, value)))
                .toList()));
        if (!equalsSize(minima, size, cases)) {
            return Optional.empty();
        }
        shorten(minima, size, cases);
        if (minima.stream().mapToInt(List::size).sum() > MOST_TERMS) {
            return Optional.empty();
        }
        minima.sort(Comparator.<List<Linear>>comparingInt(List::size)
                .thenComparing(terms -> Polynomial.of(terms.get(0)), Formula.Sum.READING_ORDER));
        Formula formula = Formula.max(minima.stream()
                .map(terms -> Formula.min(terms.stream()
                        .map(Polynomial::of)
                        .sorted(Formula.Sum.READING_ORDER)
                        .<Formula>map(Formula.Sum::new)
                        .toList()))
                .toList());
        return Optional.of(new Extremum(
                new Fact.Comparison(Fact.Order.EQUAL, List.of(Comparisons.formula(size), formula)),
                graph(minima, size)));
    }

    private static void shorten(List<List<Linear>> minima, Linear size, List<Polyhedron> cases) {
        for (int index = minima.size() - 1; index >= 0; index--) {
            List<Linear> terms = minima.remove(index);
            if (!equalsSize(minima, size, cases)) {
                minima.add(index, terms);
            }
        }
        for (int index = 0; index < minima.size(); index++) {
            for (Linear term : minima.get(index)) {
                List<Linear> before = minima.set(
                        index,
                        minima.get(index).stream()
                                .filter(other -> !other.equals(term))
                                .toList());
                if (before.size() == 1 || !equalsSize(minima, size, cases)) {
                    minima.set(index, before);
                }
            }
        }
    }

    /** No minimum is above the size, and wherever a case holds some minimum reaches it. */
    private static boolean equalsSize(List<List<Linear>> minima, Linear size, List<Polyhedron> cases) {
        List<Polyhedron> above = minima.stream()
                .map(terms -> Polyhedron.of(terms.stream()
                        .map(term -> Constraint.atMost(term, size).negations().get(0))
                        .toList()))
                .toList();
        List<Polyhedron> reaching = minima.stream()
                .map(terms -> Polyhedron.of(terms.stream()
                        .map(term -> Constraint.atLeast(term, size))
                        .toList()))
                .toList();
        return Unions.intersect(cases, above).isEmpty()
                && cases.stream().allMatch(part -> Unions.covers(reaching, part));
    }

    private static List<Polyhedron> graph(List<List<Linear>> minima, Linear size) {
        List<Polyhedron> graph = minima.stream()
                .map(terms -> Polyhedron.of(terms.stream()
                        .map(term -> Constraint.atLeast(term, size))
                        .toList()))
                .toList();
        for (List<Linear> terms : minima) {
            graph = Unions.intersect(
                    graph,
                    terms.stream()
                            .map(term -> Polyhedron.ALL.and(Constraint.atMost(term, size)))
                            .toList());
        }
        return graph;
    }
}
