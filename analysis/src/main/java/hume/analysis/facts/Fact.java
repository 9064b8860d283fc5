package hume.analysis.facts;

import hume.analysis.math.Rational;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;

/** A statement about sizes, arranged as a person would write it: results on the left, limits chained. */
public sealed interface Fact {
    /** True of no sizes: the function never returns. */
    static Fact never() {
        return new Or(List.of());
    }

    boolean holds(IntFunction<Rational> sizes);

    /** The variables that it mentions, perhaps with repeats. */
    Stream<Integer> variables();

    default Fact renumbered(IntUnaryOperator renumbering) {
        if (this instanceof Comparison comparison) {
            return new Comparison(
                    comparison.order,
                    comparison.terms.stream()
                            .map(term -> term.renumbered(renumbering))
                            .toList());
        }
        List<Fact> parts = (this instanceof And and ? and.parts : ((Or) this).parts)
                .stream().map(part -> part.renumbered(renumbering)).toList();
        return this instanceof And ? new And(parts) : new Or(parts);
    }

    enum Order {
        EQUAL,
        AT_MOST,
        AT_LEAST,
        DIFFERENT
    }

    /** Two or more terms, each in that order to the next: {@code r = n + m}, {@code n <= r <= n + 1}. */
    record Comparison(Order order, List<Formula> terms) implements Fact {
        @Override
        public Stream<Integer> variables() {
            return terms.stream().flatMap(Formula::polynomials).flatMap(polynomial -> polynomial.variables().stream());
        }

        @Override
        public boolean holds(IntFunction<Rational> sizes) {
            for (int next = 1; next < terms.size(); next++) {
                int sign = terms.get(next - 1)
                        .evaluate(sizes)
                        .compareTo(terms.get(next).evaluate(sizes));
                boolean met = switch (order) {
                    case EQUAL -> sign == 0;
                    case AT_MOST -> sign <= 0;
                    case AT_LEAST -> sign >= 0;
                    case DIFFERENT -> sign != 0;
                };
                if (!met) {
                    return false;
                }
            }
            return true;
        }
    }

    record And(List<Fact> parts) implements Fact {
        @Override
        public Stream<Integer> variables() {
            return parts.stream().flatMap(Fact::variables);
        }

        @Override
        public boolean holds(IntFunction<Rational> sizes) {
            return parts.stream().allMatch(part -> part.holds(sizes));
        }
    }

    record Or(List<Fact> parts) implements Fact {
        @Override
        public Stream<Integer> variables() {
            return parts.stream().flatMap(Fact::variables);
        }

        @Override
        public boolean holds(IntFunction<Rational> sizes) {
            return parts.stream().anyMatch(part -> part.holds(sizes));
        }
    }
}
