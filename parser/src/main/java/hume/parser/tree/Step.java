package hume.parser.tree;

/** One step from a value to a size inside it, as written after the port of an assumption. */
public sealed interface Step {
    Span span();

    /** {@code .2}; the first component is 1. */
    record Component(Span span, int index) implements Step {}

    /** {@code .Wait.1}; the first field is 1. */
    record Field(Span span, Name constructor, int index) implements Step {}

    /** {@code #Node} */
    record Count(Span span, Name constructor) implements Step {}

    /** {@code #depth} */
    record Depth(Span span) implements Step {}

    /** {@code [each]} and its kin. */
    record Elements(Span span, Aggregate aggregate) implements Step {}

    enum Aggregate {
        MAX,
        SUM,
        EACH,
        SOME,
        BAG
    }
}
