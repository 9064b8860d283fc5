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
        return formula.polynomials().flatMap(polynomial -> polynomial.variables().stream());
    }

    static Stream<Integer> in(Fact fact) {
        return fact.variables();
    }

    static Stream<Integer> in(Bound bound) {
        return bound instanceof Bound.AtMost atMost ? in(atMost.words()) : Stream.empty();
    }

    static Stream<Integer> in(List<Fact> relation, Bound stack, Bound heap) {
        return Stream.concat(relation.stream().flatMap(Mentions::in), Stream.concat(in(stack), in(heap)));
    }
}
