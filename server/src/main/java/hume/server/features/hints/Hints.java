package hume.server.features.hints;

import hume.analysis.core.DefinedFunction;
import hume.analysis.core.Function;
import hume.analysis.core.Term;
import hume.analysis.facts.Bound;
import hume.analysis.facts.NetworkFacts;
import hume.parser.Piece;
import hume.parser.tree.Declaration;
import hume.parser.tree.Span;
import hume.server.features.Costs;
import hume.server.features.LineIndex;
import hume.server.features.Nodes;
import hume.server.features.Query;
import hume.server.features.SizedFunction;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
        // This only spreads the work over the cores. If it fails, the functions that can be analysed still are below.
        query.orNone(() -> query.analysed(shown));
        for (DefinedFunction function : shown) {
            hints.addAll(query.orNone(() -> onFunction(query, function, anchor(query.lines(), function))));
        }
        hints.addAll(query.orNone(() -> onOutputs(query, range)));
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

    private static List<Hint> onOutputs(Query query, Span range) {
        Map<Integer, Integer> endsByName = new LinkedHashMap<>();
        for (Piece piece : query.snapshot().file().pieces()) {
            List<Declaration.Port> ports =
                    Nodes.content(piece) instanceof Declaration.Box box ? box.outputs() : List.of();
            for (int index = 0; index < ports.size(); index++) {
                int end = piece.start() + endOfPort(ports, index);
                if (range.touches(end)) {
                    endsByName.put(
                            piece.absolute(ports.get(index).name().span()).start(), end);
                }
            }
        }
        Map<Integer, NetworkFacts.Cost> costs = endsByName.isEmpty() ? Map.of() : costsByName(query);
        List<Hint> hints = new ArrayList<>();
        endsByName.forEach((name, end) -> Optional.ofNullable(costs.get(name))
                .ifPresent(cost -> hints.add(new Hint(end, Costs.of(cost).brief(), Kind.PORT_BOUNDS))));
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
    private static Map<Integer, NetworkFacts.Cost> costsByName(Query query) {
        return query.network().wires().stream()
                .collect(Collectors.toMap(
                        wire -> query.program()
                                .spanOf(query.output(wire.output()).site())
                                .start(),
                        NetworkFacts.Wire::cost,
                        (one, other) -> new NetworkFacts.Cost(
                                larger(one.stack(), other.stack()), larger(one.heap(), other.heap()))));
    }

    private static Bound larger(Bound one, Bound other) {
        return one.constant().orElse(Long.MAX_VALUE) >= other.constant().orElse(Long.MAX_VALUE) ? one : other;
    }
}
