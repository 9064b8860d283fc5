package hume.analysis.facts;

import hume.analysis.math.Constraint;
import hume.analysis.math.Linear;
import hume.analysis.math.Polynomial;
import hume.analysis.math.Rational;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Arranges constraints as comparisons: each solved for its last variable, and a lower and an upper limit chained. */
final class Comparisons {
    /** {@code subject} stands in that order to {@code limit}. */
    private record Solved(Linear subject, Fact.Order order, Linear limit) {}

    private Comparisons() {}

    static List<Fact> of(List<Constraint> constraints) {
        Map<Linear, List<Solved>> bySubject = new LinkedHashMap<>();
        for (Constraint constraint : constraints) {
            Solved solved = solve(constraint);
            bySubject
                    .computeIfAbsent(solved.subject(), unused -> new ArrayList<>())
                    .add(solved);
        }
        List<Fact> facts = new ArrayList<>();
        bySubject.forEach((subject, all) -> {
            Formula size = formula(subject);
            List<Formula> lows = limits(all, Fact.Order.AT_LEAST);
            List<Formula> highs = limits(all, Fact.Order.AT_MOST);
            limits(all, Fact.Order.EQUAL)
                    .forEach(value -> facts.add(new Fact.Comparison(Fact.Order.EQUAL, List.of(size, value))));
            if (!lows.isEmpty() && !highs.isEmpty()) {
                facts.add(
                        new Fact.Comparison(Fact.Order.AT_MOST, List.of(Formula.max(lows), size, Formula.min(highs))));
            } else if (!lows.isEmpty()) {
                facts.add(new Fact.Comparison(Fact.Order.AT_LEAST, List.of(size, Formula.max(lows))));
            } else if (!highs.isEmpty()) {
                facts.add(new Fact.Comparison(Fact.Order.AT_MOST, List.of(size, Formula.min(highs))));
            }
        });
        return facts;
    }

    private static List<Formula> limits(List<Solved> all, Fact.Order order) {
        return all.stream()
                .filter(solved -> solved.order() == order)
                .map(solved -> Polynomial.of(solved.limit()))
                .sorted(Formula.Sum.READING_ORDER)
                .<Formula>map(Formula.Sum::new)
                .toList();
    }

    private static Solved solve(Constraint constraint) {
        Linear form = constraint.form();
        List<Integer> variables = form.variables();
        int last = variables.get(variables.size() - 1);
        Rational weight = form.coefficient(last);
        Linear scaled = form.times(Rational.ONE.dividedBy(weight));
        Linear subject = Linear.variable(last);
        // "a + b = n" reads better than "b = n - a".
        for (int index = variables.size() - 2;
                index > 0 && scaled.coefficient(variables.get(index)).equals(Rational.ONE);
                index--) {
            subject = subject.plus(Linear.variable(variables.get(index)));
        }
        if (subject.minus(scaled).variables().stream()
                .anyMatch(variable -> scaled.coefficient(variable).signum() > 0)) {
            subject = Linear.variable(last);
        }
        Fact.Order order = weight.signum() > 0 ? Fact.Order.AT_LEAST : Fact.Order.AT_MOST;
        return new Solved(subject, constraint.isEquality() ? Fact.Order.EQUAL : order, subject.minus(scaled));
    }

    static Formula formula(Linear form) {
        return new Formula.Sum(Polynomial.of(form));
    }
}
