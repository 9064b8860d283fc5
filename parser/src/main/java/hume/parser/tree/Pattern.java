package hume.parser.tree;

import java.util.List;

/** A pattern. */
public sealed interface Pattern {
    Span span();

    /** A constructor with its fields or, if no constructor has this name and there are no fields, a variable. */
    record Named(Span span, Name name, List<Pattern> fields) implements Pattern {}

    /** {@code _} */
    record Wildcard(Span span) implements Pattern {}

    record Constant(Span span, Literal value) implements Pattern {}

    /** {@code ()} or a tuple of two or more; never of one. */
    record Tuple(Span span, List<Pattern> components) implements Pattern {}

    /** {@code []} or {@code [a, b]}. */
    record ListOf(Span span, List<Pattern> elements) implements Pattern {}

    /** {@code <<a, _>>} */
    record VectorOf(Span span, List<Pattern> elements) implements Pattern {}

    /** {@code all@(x:xs)} */
    record Alias(Span span, Name name, Pattern pattern) implements Pattern {}

    record Cons(Span span, Pattern head, Pattern tail) implements Pattern {}

    /** {@code *}: leave the input alone. It parses anywhere, but means something only for a box's input. */
    record Ignore(Span span) implements Pattern {}

    /** {@code _*}: discard the input if there is one. Like {@link Ignore}, it parses anywhere. */
    record Discard(Span span) implements Pattern {}

    /** A hole where no pattern could be read. Its problem is already reported. */
    record Missing(Span span) implements Pattern {}
}
