package hume.analysis.types;

import hume.analysis.names.Origin;
import hume.analysis.names.Symbol;
import hume.parser.tree.Expr;
import hume.parser.tree.Literal;
import hume.parser.tree.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An expression with its names resolved and its types inferred. Lists, tuples, operators and {@code if} are spelt out. */
public sealed interface Typed {
    Slot type();

    /** A use of a variable, and also the variable itself: no two in a declaration have the same symbol. */
    record Variable(Symbol symbol, Slot type) implements Typed {}

    record Constant(Literal value, Slot type) implements Typed {}

    record NoValue(Slot type) implements Typed {}

    record Construct(Constructor constructor, List<Typed> fields, Slot type) implements Typed {}

    /** The name is one of {@link BuiltIns}. */
    record Primitive(String name, List<Typed> operands, Slot type, Span span) implements Typed {}

    /** {@code tail} is the annotation, if the call has one. */
    record Call(
            String callee,
            List<Slot> typeArguments,
            List<Typed> arguments,
            Slot type,
            Span span,
            Expr.@Nullable TailCall tail)
            implements Typed {}

    record Let(Variable variable, Typed value, Typed body, Slot type) implements Typed {}

    record Case(boolean frees, Typed scrutinee, List<Clause> clauses, Slot type, Span span) implements Typed {}

    /** Stands where there is an error. A tree that has one never leaves this package. */
    record Hole(Slot type) implements Typed {}

    /** An equation, or an alternative of a {@code case}, and the declaration that it stands in. */
    record Clause(Origin origin, List<TypedPattern> patterns, Typed body) {}
}
