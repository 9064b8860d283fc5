package hume.parser.tree;

/** One occurrence of a name. In {@code text} a typographic prime (U+2019) is spelt as a plain one. */
public record Name(Span span, String text) {}
