package hume.analysis.types;

import hume.analysis.names.Origin;
import hume.analysis.names.Symbol;
import hume.parser.tree.Expr;
import hume.parser.tree.Literal;
import hume.parser.tree.Span;
import java.util.List;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** An expression with its names resolved and its types inferred. Lists, tuples, vectors and operators are spelt
 * out; so are {@code if}, {@code &&}, {@code ||} and {@code not}, as a {@link Case}. */
public sealed interface Typed {
    Slot type();

    /** A use of a variable, and also the variable itself: no two in a declaration have the same symbol. */
    record Variable(Symbol symbol, Slot type) implements Typed {}

    record Constant(Literal value, Slot type) implements Typed {}

    record NoValue(Slot type) implements Typed {}

    record Construct(Constructor constructor, List<Typed> fields, Slot type) implements Typed {}

    /** One of {@link BuiltIns}, with all its operands, in the form that is described there. */
    record Primitive(String name, List<Typed> operands, Slot type, Span span) implements Typed {}

    /** A top-level function with as many arguments as its equations take. {@code tail} is the annotation, if any. */
    record Call(
            String callee,
            List<Slot> typeArguments,
            List<Typed> arguments,
            Slot type,
            Span span,
            Expr.@Nullable TailCall tail)
            implements Typed {}

    /** A top-level function as a value, with fewer arguments than its equations take, or none. */
    record Partial(String callee, List<Slot> typeArguments, List<Typed> arguments, Slot type, Span span)
            implements Typed {}

    /** Gives a function value one or more arguments, which may be fewer or more than it takes at once. */
    record Apply(Typed function, List<Typed> arguments, Slot type, Span span) implements Typed {}

    /**
     * A function without a name. A constructor or primitive that lacks arguments is one too, that takes them all.
     *
     * @param clauses each with one pattern for each of the parameters, of which there is at least one
     */
    record Lambda(List<Slot> parameters, Slot result, List<Clause> clauses, Slot type, Span span) implements Typed {}

    /** Functions that may call each other. Their names are used as {@link Variable}s, and each has one type. */
    record LetFunctions(List<LocalFunction> functions, Typed body, Slot type) implements Typed {}

    record LocalFunction(Variable name, Lambda definition) {}

    /** The payload is null if the exception has none. */
    record Raise(String exception, @Nullable Typed payload, Slot type, Span span) implements Typed {}

    /** A limit on memory, in words; one on time leaves no trace. The exception is null unless one is named. */
    record Within(
            Typed body,
            OptionalLong heap,
            OptionalLong stack,
            @Nullable String exception,
            Slot type,
            Span span) implements Typed {}

    /** The whole body of a {@code foreign} function, whose one clause has a wildcard for each parameter. */
    record Foreign(String name, Slot type, Span span) implements Typed {}

    record Let(Variable variable, Typed value, Typed body, Slot type) implements Typed {}

    record Case(boolean frees, Typed scrutinee, List<Clause> clauses, Slot type, Span span) implements Typed {}

    /** Stands where there is an error. A tree that has one never leaves this package. */
    record Hole(Slot type) implements Typed {}

    /** An equation, or an alternative of a {@code case}, and the declaration that it stands in. */
    record Clause(Origin origin, List<TypedPattern> patterns, Typed body) {}
}
