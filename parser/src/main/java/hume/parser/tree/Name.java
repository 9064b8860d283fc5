package hume.parser.tree;

/** One occurrence of a name. Its text is the plain spelling, which may differ from what is written. */
public record Name(Span span, String text) {}
