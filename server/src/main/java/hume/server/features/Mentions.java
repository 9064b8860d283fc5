package hume.server.features;

import hume.analysis.facts.Bound;
import hume.analysis.facts.Fact;
import hume.analysis.facts.Formula;
import java.util.List;
import java.util.stream.Stream;

/** Which size variables a formula or a fact uses. */
final class Mentions {
    private Mentions() {}

    static Stream<Integer> in(Formula formula) {
        if (formula instanceof Formula.Sum sum) {
            return sum.polynomial().variables().stream();
        }
        List<Formula> operands =
                formula instanceof Formula.Min min ? min.operands() : ((Formula.Max) formula).operands();
        return operands.stream().flatMap(Mentions::in);
    }

    static Stream<Integer> in(Fact fact) {
        if (fact instanceof Fact.Comparison comparison) {
            return comparison.terms().stream().flatMap(Mentions::in);
        }
        List<Fact> parts = fact instanceof Fact.And and ? and.parts() : ((Fact.Or) fact).parts();
        return parts.stream().flatMap(Mentions::in);
    }

    static Stream<Integer> in(Bound bound) {
        return bound instanceof Bound.AtMost atMost ? in(atMost.words()) : Stream.empty();
    }

    static Stream<Integer> in(List<Fact> relation, Bound stack, Bound heap) {
        return Stream.concat(relation.stream().flatMap(Mentions::in), Stream.concat(in(stack), in(heap)));
    }
}
