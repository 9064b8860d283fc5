package hume.analysis.facts;

import hume.analysis.types.Position;
import hume.analysis.types.Type;
import java.util.List;

/**
 * What is known of every call of a function that returns.
 *
 * @param sizes the variables of the formulas. Not all need be mentioned
 * @param relation facts that all hold; none follows from the others or from the types alone
 * @param frees whether the heap bound counts on freed cells being reused
 */
public record FunctionFacts(
        String name,
        List<Size> sizes,
        List<Fact> relation,
        Bound stack,
        Bound heap,
        boolean frees,
        List<Endless> endless) {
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
