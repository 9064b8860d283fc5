package hume.parser.tree;

import java.util.Optional;

/**
 * What follows {@code within}: a time, or a size of heap with perhaps one of stack, as in {@code 8KB (512B)}. Each amount
 * is an {@link Expr.Constant} that holds a time or a size, or an {@link Expr.Reference} to a constant.
 */
public record Limit(Span span, Expr amount, Optional<Expr> stack) {}
