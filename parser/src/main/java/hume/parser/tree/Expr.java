package hume.parser.tree;

import java.util.List;
import java.util.Optional;

/** An expression. */
public sealed interface Expr {
    Span span();

    /** A variable, function, constructor or primitive. */
    record Reference(Name name) implements Expr {
        @Override
        public Span span() {
            return name.span();
        }
    }

    record Constant(Span span, Literal value) implements Expr {}

    /** {@code f a b}, with at least one argument. {@code (f a) b} is an application of an application. */
    record Apply(Span span, Expr function, List<Expr> arguments) implements Expr {}

    /** {@code f^k a b}: a call that replaces the caller's frame, dropping {@code k} words. */
    record TailCall(Span span, Name function, long dropped, Span droppedSpan, List<Expr> arguments) implements Expr {}

    record Binary(Span span, Operator operator, Span operatorSpan, Expr left, Expr right) implements Expr {}

    /** {@code -e}, where {@code e} is not a number literal. */
    record Negate(Span span, Expr operand) implements Expr {}

    /** {@code ()} or a tuple of two or more; never of one. */
    record Tuple(Span span, List<Expr> components) implements Expr {}

    /** {@code []} or {@code [a, b]}. */
    record ListOf(Span span, List<Expr> elements) implements Expr {}

    /** {@code frees} is true for {@code if!}. */
    record If(Span span, boolean frees, Expr condition, Expr whenTrue, Expr whenFalse) implements Expr {}

    /** {@code frees} is true for {@code case!}. */
    record Case(Span span, boolean frees, Expr scrutinee, List<Rule> rules) implements Expr {}

    /** Each binding sees those before it. A signature is for the binding of its name, wherever that stands. */
    record Let(Span span, List<Binding> bindings, List<LocalSignature> signatures, Expr body) implements Expr {}

    /** {@code \x y -> e}, with at least one parameter. */
    record Lambda(Span span, List<Pattern> parameters, Expr body) implements Expr {}

    /** {@code <<a, b>>} */
    record VectorOf(Span span, List<Expr> elements) implements Expr {}

    /** {@code ~e} */
    record Complement(Span span, Expr operand) implements Expr {}

    /** {@code e as t} */
    record Convert(Span span, Expr operand, TypeExpr type) implements Expr {}

    /** {@code e :: t} */
    record Annotated(Span span, Expr operand, TypeExpr type) implements Expr {}

    /** {@code raise Jam 3} */
    record Raise(Span span, Name exception, Optional<Expr> payload) implements Expr {}

    /** {@code e within 1KB raise Jam} */
    record Within(Span span, Expr body, Limit limit, Optional<Name> exception) implements Expr {}

    /** {@code *}: write nothing to an output. */
    record NoValue(Span span) implements Expr {}

    /** A hole where no expression could be read. Its problem is already reported. */
    record Missing(Span span) implements Expr {}

    /** {@code name = value} in a {@code let} or, with parameters, one equation of a local function. */
    record Binding(Span span, Name name, List<Pattern> parameters, Expr value) {}

    /** {@code name :: type} in a {@code let}. */
    record LocalSignature(Span span, Name name, TypeExpr type) {}
}
