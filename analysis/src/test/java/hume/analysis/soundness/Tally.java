package hume.analysis.soundness;

import hume.analysis.facts.Bound;
import hume.analysis.facts.Fact;
import hume.analysis.facts.Formula;
import hume.analysis.facts.FunctionFacts;
import hume.analysis.facts.NetworkFacts;
import hume.analysis.types.Type;
import java.util.stream.Stream;

/** Counts what was put to the test: the generated functions that returned, and the wires that were written. */
final class Tally {
    long programs;
    long functions;
    long stackBounds;
    long heapBounds;
    long relations;
    long nonLinearBounds;
    long nonLinearSizes;
    long elementFacts;
    long calls;
    long wires;
    long boundedWires;
    long firings;
    long violations;

    void add(FunctionFacts facts) {
        functions++;
        elementFacts += facts.relation().stream()
                        .flatMap(Fact::variables)
                        .map(facts.sizes()::get)
                        .anyMatch(size -> size.position().isInElements() && size.type() == Type.Scalar.INT)
                ? 1
                : 0;
        stackBounds += facts.stack() instanceof Bound.AtMost ? 1 : 0;
        heapBounds += facts.heap() instanceof Bound.AtMost ? 1 : 0;
        relations += facts.relation().isEmpty() ? 0 : 1;
        nonLinearBounds += Stream.of(facts.stack(), facts.heap())
                        .anyMatch(bound -> bound instanceof Bound.AtMost limit && isNonLinear(limit.words()))
                ? 1
                : 0;
        nonLinearSizes += facts.relation().stream()
                        .anyMatch(fact -> fact instanceof Fact.Comparison comparison
                                && comparison.terms().stream().anyMatch(Tally::isNonLinear))
                ? 1
                : 0;
    }

    private static boolean isNonLinear(Formula formula) {
        return formula.polynomials().anyMatch(polynomial -> polynomial.degree() > 1);
    }

    void add(NetworkFacts.Wire wire) {
        wires++;
        boundedWires +=
                wire.cost().stack() instanceof Bound.AtMost && wire.cost().heap() instanceof Bound.AtMost ? 1 : 0;
    }

    @Override
    public String toString() {
        return programs + " programs; " + functions + " functions (" + stackBounds + " with a stack bound, "
                + heapBounds
                + " a heap bound, " + relations + " a size relation, " + nonLinearBounds + " a non-linear bound, "
                + nonLinearSizes + " a non-linear size, " + elementFacts + " a fact about every element) in " + calls
                + " calls; " + wires + " wires ("
                + boundedWires + " bounded) in " + firings + " firings; " + violations + " violations";
    }
}
