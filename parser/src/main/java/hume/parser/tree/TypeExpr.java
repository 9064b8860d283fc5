package hume.parser.tree;

import java.util.List;

/** A type as it is written. */
public sealed interface TypeExpr {
    Span span();

    /** A declared or built-in type with its arguments, or a type variable. */
    record Named(Span span, Name name, List<TypeExpr> arguments) implements TypeExpr {}

    /** A name followed by a number, as in {@code float 32} or {@code int 16}. Any name parses. */
    record WithWidth(Span span, Name name, long width) implements TypeExpr {}

    record ListOf(Span span, TypeExpr element) implements TypeExpr {}

    /**
     * {@code vector 1..3 of t}, which has {@code last - first + 1} elements; in {@code vector 3 of t}, {@code first} is 1.
     * {@code last} is an integer {@link Expr.Constant}, or an {@link Expr.Reference} to a constant.
     */
    record Vector(Span span, long first, Expr last, TypeExpr element) implements TypeExpr {}

    /** {@code ()} or a tuple of two or more; never of one. */
    record Tuple(Span span, List<TypeExpr> components) implements TypeExpr {}

    /** {@code {a,b} -> c} and {@code a -> b -> c} alike: the result is never itself a function. */
    record Function(Span span, List<TypeExpr> parameters, TypeExpr result) implements TypeExpr {}

    /** {@code [a]^n}. In {@code Tree^n a} the size belongs to the whole of {@code Tree a}. */
    record Sized(Span span, TypeExpr type, SizeExpr size) implements TypeExpr {}
}
