package hume.parser.tree;

import java.util.List;
import java.util.Optional;

/** A top-level declaration. Its span starts at 0 and includes the closing {@code ;}, if there is one. */
public sealed interface Declaration {
    Span span();

    record TypeSynonym(Span span, Name name, List<Name> parameters, TypeExpr type) implements Declaration {}

    /** {@code sizeVariable} is the {@code n} of {@code data Tree^n a}. */
    record Data(
            Span span, Name name, Optional<Name> sizeVariable, List<Name> parameters, List<Constructor> constructors)
            implements Declaration {}

    record Constructor(Span span, Name name, List<TypeExpr> fields, Optional<Measure> measure) {}

    record Signature(Span span, Name name, TypeExpr type) implements Declaration {}

    /** One equation. Those of one function are separate declarations; a constant has no parameters. */
    record Equation(Span span, Name name, List<Pattern> parameters, Expr body) implements Declaration {}

    /** {@code fair} is false for {@code match} and {@code unfair}. A rule has one pattern for all the inputs. */
    record Box(Span span, Name name, List<Port> inputs, List<Port> outputs, boolean fair, List<Rule> rules)
            implements Declaration {}

    /** Ports written {@code a, b :: t} each hold the same type. */
    record Port(Span span, Name name, TypeExpr type) {}

    /** The ends are as written: their directions decide which is the source. */
    record Wire(Span span, PortReference first, PortReference second, Optional<Expr> initially)
            implements Declaration {}

    record Initial(Span span, PortReference port, Expr value) implements Declaration {}

    record Pragma(Span span, String text) implements Declaration {}

    /** An {@code assume} annotation. The comparison is never a strict one. */
    record Assume(Span span, PortReference port, List<Step> steps, Comparison comparison, long value)
            implements Declaration {}

    /** A {@code budget} annotation: of an output, of a box (no port), or of the program ({@code total}: neither). */
    record Budget(Span span, Resource resource, Optional<Name> box, Optional<Name> port, long words)
            implements Declaration {}

    enum Resource {
        STACK,
        HEAP
    }

    /** The {@code unbox-enums} annotation. */
    record UnboxEnums(Span span) implements Declaration {}

    /**
     * A declaration that does not parse, with what can still be seen of it, so that its users get no second error.
     *
     * @param name what it declares: a type, a function or a box
     * @param members the constructors of a data type, or the ports of a box
     * @param ports the ports that a wire, an initial value or an annotation mentions
     */
    record Broken(Span span, Kind kind, Optional<Name> name, List<Name> members, List<PortReference> ports)
            implements Declaration {}

    /** What a broken declaration was meant to be. */
    enum Kind {
        TYPE_SYNONYM,
        DATA,
        SIGNATURE,
        EQUATION,
        BOX,
        WIRE,
        INITIAL,
        PRAGMA,
        ANNOTATION,
        UNKNOWN
    }
}
