package hume.parser.tree;

/** {@code pattern -> body}, in a {@code case} or a box. */
public record Rule(Span span, Pattern pattern, Expr body) {}
