package hume.analysis.frontend;

import hume.analysis.names.Source;
import hume.parser.tree.Expr;
import hume.parser.tree.Span;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One step of wiring, with no loop, macro or braces left in it. Its spans lie in its source. */
sealed interface Expanded {
    /** A new box, made from a template or another box. */
    record Instance(Written name, Written original) implements Expanded {}

    /** A wire. If it is not {@code directed}, its ends may be in either order. */
    record Connection(Source source, Span span, Link first, Link second, boolean directed) implements Expanded {}

    /** All the wires of a box. */
    record Around(Source source, Written box, Links sources, Links destinations) implements Expanded {}

    record FirstValue(Span span, Written.End port, Value value) implements Expanded {}

    /** Stands for steps that an error hides, which may have made boxes, or else have wired any port. */
    record Lost(Source source, boolean makesBoxes) implements Expanded {}

    record Links(Span span, List<Link> links) {}

    record Link(Span span, Written.End end, @Nullable Value initially, boolean traced) {}

    /** An initial value, which may use the variables of the loops and the macro that it stands in. */
    record Value(Source source, Expr expression, Map<String, String> variables) {
        String text() {
            return source.parsed()
                    .text()
                    .substring(expression.span().start(), expression.span().end());
        }
    }
}
