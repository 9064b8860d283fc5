package hume.server.features;

import hume.analysis.core.DefinedFunction;
import hume.analysis.core.Function;
import hume.analysis.core.Term;
import hume.analysis.facts.Bound;
import hume.analysis.facts.NetworkFacts;
import hume.parser.Piece;
import hume.parser.tree.Declaration;
import hume.parser.tree.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Inlay hints. Only what stands in the range asked for is analysed. */
public final class Hints {
    public enum Kind {
        FUNCTION_TYPE,
        FUNCTION_BOUNDS,
        PORT_BOUNDS
    }

    /** The tooltip is plain text, and empty if there is nothing to add. */
    public record Hint(int offset, String label, Kind kind, String tooltip) {
        Hint(int offset, String label, Kind kind) {
            this(offset, label, kind, "");
        }
    }

    private Hints() {}

    public static List<Hint> within(Query query, Span range) {
        List<Hint> hints = new ArrayList<>();
        List<DefinedFunction> shown = query.program().functions().stream()
                .filter(function -> range.touches(anchor(query.lines(), function))
                        && query.program().function(function.name()) != null)
                .toList();
        for (DefinedFunction function : query.analysed(shown)) {
            hints.addAll(onFunction(query, function, anchor(query.lines(), function)));
        }
        for (Piece piece : query.snapshot().file().pieces()) {
            Declaration tree = piece.tree() instanceof Declaration.Template template ? template.box() : piece.tree();
            if (tree instanceof Declaration.Box box) {
                hints.addAll(onOutputs(query, piece, box, range));
            }
        }
        hints.sort(Comparator.comparingInt(Hint::offset));
        return hints;
    }

    /** After the signature or, failing that, after the first line of the first equation. */
    private static int anchor(LineIndex lines, DefinedFunction function) {
        Span signature = function.signature();
        return signature != null
                ? signature.end()
                : Math.min(
                        function.equations().get(0).end(),
                        lines.endOf(lines.line(function.nameSpan().start())));
    }

    private static List<Hint> onFunction(Query query, DefinedFunction function, int offset) {
        SizedFunction sized = new SizedFunction(query, function);
        if (isPlainConstant(Objects.requireNonNull(query.program().function(function.name())), sized)) {
            return List.of();
        }
        List<Hint> hints = new ArrayList<>();
        if (!function.hasSignature()) {
            sized.type().ifPresent(type -> hints.add(new Hint(offset, ":: " + type, Kind.FUNCTION_TYPE)));
        }
        // The sized type says what the variables of the bounds measure.
        String tooltip = sized.boundsUseSizes()
                ? Stream.concat(Stream.of(sized.signature()), sized.legend().stream())
                        .collect(Collectors.joining("; "))
                : "";
        hints.add(new Hint(offset, sized.costs().brief(), Kind.FUNCTION_BOUNDS, tooltip));
        return hints;
    }

    /** A literal, or a value that takes no heap: its type and cost are plain to see. */
    private static boolean isPlainConstant(Function code, SizedFunction sized) {
        return code.parameters().isEmpty()
                && (code.body() instanceof Term.FloatLiteral
                        || code.body() instanceof Term.StringLiteral
                        || (sized.facts().heap().equals(Bound.of(0)) && !(code.body() instanceof Term.Call)));
    }

    private static List<Hint> onOutputs(Query query, Piece piece, Declaration.Box box, Span range) {
        List<Hint> hints = new ArrayList<>();
        for (int index = 0; index < box.outputs().size(); index++) {
            int offset = piece.start() + endOfPort(box.outputs(), index);
            int name = piece.start() + box.outputs().get(index).name().span().start();
            if (range.touches(offset)) {
                costAt(query, name)
                        .ifPresent(cost ->
                                hints.add(new Hint(offset, Costs.of(cost).brief(), Kind.PORT_BOUNDS)));
            }
        }
        return hints;
    }

    /** Of ports written {@code a, b :: t}, only the last ends with the type. */
    private static int endOfPort(List<Declaration.Port> ports, int index) {
        Declaration.Port port = ports.get(index);
        boolean sharesType = index + 1 < ports.size()
                && ports.get(index + 1).type().span().equals(port.type().span());
        return sharesType ? port.name().span().end() : port.span().end();
    }

    /** A port of a template, or of a box with copies, starts many wires, and its hint holds for them all. */
    private static Optional<NetworkFacts.Cost> costAt(Query query, int portName) {
        return query.network().wires().stream()
                .filter(wire -> query.program()
                        .spanOf(query.output(wire.output()).site())
                        .contains(portName))
                .map(NetworkFacts.Wire::cost)
                .reduce((one, other) ->
                        new NetworkFacts.Cost(larger(one.stack(), other.stack()), larger(one.heap(), other.heap())));
    }

    private static Bound larger(Bound one, Bound other) {
        return one.constant().orElse(Long.MAX_VALUE) >= other.constant().orElse(Long.MAX_VALUE) ? one : other;
    }
}
