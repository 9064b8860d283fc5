package hume.parser.tree;

import java.util.List;

/** The braces after a constructor. All the facts of at least one of the {@code ||} alternatives hold. */
public record Measure(Span span, List<List<Fact>> alternatives) {
    /** A chain such as {@code 0 <= l <= r} gives one fact for each comparison. */
    public record Fact(Span span, SizeExpr left, Comparison comparison, SizeExpr right) {}
}
