package hume.parser.tree;

import java.util.List;
import java.util.Optional;

/** The wiring forms that must be expanded before it is known which boxes and ports they mean. */
public sealed interface Wiring extends Declaration {
    /** {@code wire a.y to b.x}. Without {@code to} it is not {@code directed}: the ports settle which end is which. */
    record Connect(Span span, Link first, Link second, boolean directed) implements Wiring {}

    /** {@code wire b (sources) (destinations)}, each list in the order of the box's ports. */
    record Around(Span span, Reference box, Links sources, Links destinations) implements Wiring {}

    /** {@code wire Hop (me, l, r) = me (l.y) (r.x)} */
    record Definition(Span span, Name name, List<Name> parameters, Around body) implements Wiring {}

    /** {@code wire Hop (b, a, c)} */
    record Use(Span span, Name macro, List<Reference> arguments) implements Wiring {}

    /** {@code instantiate T as b * 3} or, if it {@code replicates}, {@code replicate a as b * 3}. */
    record Instantiate(Span span, boolean replicates, Reference original, Reference name, Optional<Expr> count)
            implements Wiring {}

    /** {@code initial b (s = 0, x = 1)}, or {@code initial b.s 0}. */
    record Initials(Span span, Reference box, List<InitialValue> values) implements Wiring {}

    /** {@code for i = 1 to 3 except (2) body} */
    record For(Span span, Name variable, Expr first, Expr last, List<Expr> except, Wiring body) implements Wiring {}

    record InitialValue(Span span, Reference port, Expr value) {}

    /** The span includes the parentheses. */
    record Links(Span span, List<Link> links) {}

    /** A box's port or, with no port, a device. The span covers only those names. */
    record Link(Span span, Reference owner, Optional<Reference> port, Optional<Expr> initially, boolean traced) {}

    /** A name that may be computed, as {@code Cell{i+1}} is: its parts, joined. */
    record Reference(Span span, List<Part> parts) {
        /** The name, if it has no braces. */
        public Optional<Name> plain() {
            return parts.size() == 1 && parts.get(0) instanceof Text text ? Optional.of(text.name()) : Optional.empty();
        }
    }

    sealed interface Part {}

    record Text(Name name) implements Part {}

    /** What stands between braces. */
    record Computed(Expr value) implements Part {}
}
