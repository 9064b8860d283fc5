package hume.parser.tree;

import java.util.List;
import java.util.Optional;

/** A top-level declaration. Its span starts at 0 and includes the closing {@code ;}, if there is one. */
public sealed interface Declaration
        permits Declaration.TypeSynonym,
                Declaration.Data,
                Declaration.Signature,
                Declaration.Equation,
                Declaration.Box,
                Declaration.Template,
                Declaration.Wire,
                Declaration.Initial,
                Declaration.Pragma,
                Declaration.Expression,
                Declaration.ExceptionName,
                Declaration.Device,
                Declaration.Foreign,
                Declaration.Operation,
                Declaration.Macro,
                Declaration.Header,
                Declaration.Import,
                Declaration.Export,
                Declaration.Assume,
                Declaration.Budget,
                Declaration.Cost,
                Declaration.UnboxEnums,
                Declaration.Broken,
                Wiring {
    Span span();

    record TypeSynonym(Span span, Name name, List<Name> parameters, TypeExpr type) implements Declaration {}

    /** {@code sizeVariable} is the {@code n} of {@code data Tree^n a}. */
    record Data(
            Span span, Name name, Optional<Name> sizeVariable, List<Name> parameters, List<Constructor> constructors)
            implements Declaration {}

    record Constructor(Span span, Name name, List<TypeExpr> fields, Optional<Measure> measure) {}

    record Signature(Span span, Name name, TypeExpr type) implements Declaration {}

    /** One equation. Those of one function are separate declarations; a constant has no parameters, with or without the word {@code constant}. */
    record Equation(Span span, Name name, List<Pattern> parameters, Expr body) implements Declaration {}

    /**
     * {@code fair} is false for {@code match} and {@code unfair}. A rule has one pattern for all the inputs.
     *
     * @param limits none, one, or the two of {@code within 5ms, 8KB (512B)}
     * @param timeout the deadline after the rules, an amount as in {@link Limit}
     * @param handlers rules whose pattern names an exception as it would a constructor
     */
    record Box(
            Span span,
            Name name,
            List<Port> inputs,
            List<Port> outputs,
            boolean fair,
            List<Rule> rules,
            List<Limit> limits,
            List<Name> handles,
            Optional<Expr> timeout,
            List<Rule> handlers)
            implements Declaration {}

    /** A box that does not run, from which others are made. */
    record Template(Span span, Box box) implements Declaration {}

    /** Ports written {@code a, b :: t} each hold the same type. */
    record Port(Span span, Name name, TypeExpr type, Optional<Expr> timeout) {}

    /**
     * A wire between two ports named outright, outside any loop; other wires are {@link Wiring}. The ends are as written:
     * their directions decide which is the source.
     */
    record Wire(Span span, PortReference first, PortReference second, Optional<Expr> initially)
            implements Declaration {}

    /** The first value of a port named outright, outside any loop; others are {@link Wiring.Initials}. */
    record Initial(Span span, PortReference port, Expr value) implements Declaration {}

    record Pragma(Span span, String text) implements Declaration {}

    /** {@code expression 6 * 7} */
    record Expression(Span span, Expr value) implements Declaration {}

    /** {@code exception Jam :: int 8} */
    record ExceptionName(Span span, Name name, Optional<TypeExpr> payload) implements Declaration {}

    /** {@code stream keys from "std_in" within 2s raising Idle}. With {@code from} it is a source. */
    record Device(
            Span span,
            DeviceKind kind,
            Name name,
            boolean isSource,
            String address,
            Optional<Expr> timeout,
            Optional<Name> raising)
            implements Declaration {}

    enum DeviceKind {
        STREAM,
        PORT,
        FIFO,
        MEMORY,
        INTERRUPT
    }

    /** {@code foreign import ccall "m.h cbrt" cbrt :: t}, where the string is the {@code entity}. */
    record Foreign(Span span, Name name, Optional<String> entity, TypeExpr type) implements Declaration {}

    /** {@code operation beep as "beep" :: t -> u}: a foreign function as a box with ports {@code inp} and {@code outp}. */
    record Operation(Span span, Name name, String entity, TypeExpr type) implements Declaration {}

    /** {@code macro next i = i + 1} */
    record Macro(Span span, Name name, List<Name> parameters, Expr body) implements Declaration {}

    /** {@code module Name where}, or {@code program} with or without a name. */
    record Header(Span span, boolean isModule, Optional<Name> name) implements Declaration {}

    /** {@code import Name (f, g)}. With no list it takes all that the module exports. */
    record Import(Span span, Name module, Optional<List<Name>> names) implements Declaration {}

    record Export(Span span, List<Name> names) implements Declaration {}

    /** A {@code cost} annotation: the most that one call of a foreign function takes. */
    record Cost(Span span, Name function, Resource resource, long words) implements Declaration {}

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
     * @param name what it declares: a type, function, box, template, exception, device or macro, or the module imported
     * @param members the constructors of a data type, or the ports of a box
     * @param ports the ports that a wire, an initial value or an annotation mentions
     */
    record Broken(Span span, Kind kind, Optional<Name> name, List<Name> members, List<PortReference> ports)
            implements Declaration {}

    /** What a broken declaration was meant to be. A foreign function counts as an equation, an operation as a box. */
    enum Kind {
        TYPE_SYNONYM,
        DATA,
        SIGNATURE,
        EQUATION,
        BOX,
        WIRE,
        INITIAL,
        PRAGMA,
        TEMPLATE,
        INSTANCE,
        EXCEPTION,
        DEVICE,
        MACRO,
        IMPORT,
        ANNOTATION,
        UNKNOWN
    }
}
