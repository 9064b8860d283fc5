package hume.analysis.facts;

import hume.analysis.types.Position;
import hume.analysis.types.Type;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;

/**
 * What is known of every call of a function that returns.
 *
 * @param sizes the variables of the formulas. Not all need be mentioned
 * @param relation facts that all hold; none follows from the others or from the types alone
 * @param frees whether the heap bound counts on freed cells being reused
 * @param netHeap the words allocated less those freed, once it has returned
 * @param remarks facts about elements, in plain words
 */
public record FunctionFacts(
        String name,
        List<Size> sizes,
        List<Fact> relation,
        Bound stack,
        Bound heap,
        boolean frees,
        List<Endless> endless,
        Bound netHeap,
        List<String> remarks) {
    /** With no bound on the net heap but that on the peak, and no remarks. */
    public FunctionFacts(
            String name,
            List<Size> sizes,
            List<Fact> relation,
            Bound stack,
            Bound heap,
            boolean frees,
            List<Endless> endless) {
        this(name, sizes, relation, stack, heap, frees, endless, heap, List.of());
    }

    /** With more facts and remarks. Variable i of those facts is the i-th of the variables given. */
    public FunctionFacts with(List<Size> variables, List<Fact> facts, List<String> moreRemarks) {
        List<Size> all = sizesAnd(variables);
        List<Fact> renumbered = facts.stream()
                .map(fact -> fact.renumbered(variable -> all.indexOf(variables.get(variable))))
                .toList();
        return new FunctionFacts(
                name,
                all,
                Stream.concat(relation.stream(), renumbered.stream()).distinct().toList(),
                stack,
                heap,
                frees,
                endless,
                netHeap,
                Stream.concat(remarks.stream(), moreRemarks.stream()).toList());
    }

    /** With the bounds of a second analysis of the same function, where they can be lower. */
    public FunctionFacts orLower(FunctionFacts other) {
        List<Size> all = sizesAnd(other.sizes);
        IntUnaryOperator renumbering = variable -> all.indexOf(other.sizes.get(variable));
        return new FunctionFacts(
                name,
                all,
                relation,
                lower(stack, other.stack, renumbering),
                lower(heap, other.heap, renumbering),
                frees,
                endless,
                netHeap,
                remarks);
    }

    private Bound lower(Bound own, Bound other, IntUnaryOperator renumbering) {
        if (!(other instanceof Bound.AtMost second)) {
            return own;
        }
        Formula words = second.words().renumbered(renumbering);
        if (!(own instanceof Bound.AtMost first)) {
            return new Bound.AtMost(words);
        }
        boolean usesMore = words.polynomials()
                .flatMap(polynomial -> polynomial.variables().stream())
                .anyMatch(variable -> variable >= sizes.size());
        List<Formula> terms = Stream.of(first.words(), words)
                .flatMap(each -> each instanceof Formula.Min min ? min.operands().stream() : Stream.of(each))
                .distinct()
                .toList();
        return usesMore ? new Bound.AtMost(Formula.min(terms)) : own;
    }

    private List<Size> sizesAnd(List<Size> more) {
        return Stream.concat(sizes.stream(), more.stream()).distinct().toList();
    }

    /** Sizes of the arguments with which this function gets, or may get, into an endless recursion of the one named. */
    public record Endless(String function, Fact when) {}

    /**
     * One size variable.
     *
     * @param argument the index of the argument that holds it, or {@link #RESULT}
     * @param type the type of the value that is measured
     */
    public record Size(int argument, Position position, Type type) {
        public static final int RESULT = -1;
    }
}
