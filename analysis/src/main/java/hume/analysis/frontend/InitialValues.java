package hume.analysis.frontend;

import hume.analysis.core.Function;
import hume.analysis.core.Network;
import hume.analysis.lowering.Lowered;
import hume.analysis.names.Source;
import hume.analysis.types.Notes;
import hume.analysis.types.TypedFunction;
import hume.analysis.types.TypedValue;
import hume.parser.Problem;
import hume.parser.tree.Declaration;
import hume.parser.tree.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Checks and lowers the values that are worked out before the first cycle: those of inputs, and those to print. */
final class InitialValues {
    private record Claim(Expanded.Value value, Span span, boolean onWire) {}

    private final Check check;
    private final Boxes boxes;
    private final Doubts doubts;
    private final Map<Network.End, Claim> claims = new HashMap<>();
    private final Map<Network.End, Network.Initial> initials = new LinkedHashMap<>();

    InitialValues(Check check, Boxes boxes, Doubts doubts) {
        this.check = check;
        this.boxes = boxes;
        this.doubts = doubts;
    }

    List<Network.Initial> finish() {
        doubts.inputs.forEach((input, site) -> initials.put(input, new Network.Initial(input, null, site)));
        return List.copyOf(initials.values());
    }

    List<Function> expressions() {
        List<Function> functions = new ArrayList<>();
        for (Source source : check.declarations.all()) {
            if (source.tree() instanceof Declaration.Expression expression) {
                Expanded.Value value = new Expanded.Value(source, expression.value(), Map.of());
                Function function =
                        lower(value, null, "expression " + (source.origin().ordinal() + 1), "The expression");
                if (function != null) {
                    functions.add(function);
                }
            }
        }
        return List.copyOf(functions);
    }

    void add(Expanded.FirstValue initial) {
        Source source = initial.value().source();
        Boxes.Port port = boxes.resolve(initial.port());
        if (port == null) {
            List<Boxes.Port> suspects = boxes.suspects(initial.port());
            boolean anyInput = suspects.stream().anyMatch(Boxes.Port::isInput);
            suspects.stream()
                    .filter(suspect -> suspect.isInput() == anyInput)
                    .forEach(suspect -> doubts.add(suspect, source));
        } else if (!port.isInput()) {
            boxes.reports.report(
                    Problem.Code.WIRING,
                    source,
                    initial.span(),
                    "`" + port.text()
                            + "` is an output. An initial value goes on the input at the other end of the wire.");
            doubts.add(port, source);
        }
        add(port != null && port.isInput() ? port : null, new Claim(initial.value(), initial.span(), false));
    }

    /** With no input the value is still checked, for its own errors. */
    void addOnWire(Boxes.@Nullable Port input, Expanded.Value value) {
        add(input, new Claim(value, value.expression().span(), true));
    }

    private void add(Boxes.@Nullable Port input, Claim claim) {
        Source source = claim.value.source();
        String port = input == null ? "" : input.text();
        Function function = lower(claim.value, input, "initial " + port, "The initial value of `" + port + "`");
        if (input == null) {
            return;
        }
        Claim first = claims.putIfAbsent(input.end(), claim);
        if (first != null && !isRepeat(first, claim)) {
            boxes.reports.reportClash(
                    Problem.Code.WIRING,
                    source,
                    claim.span,
                    "The input `" + port + "` already has an initial value, and can have only one.",
                    first.value.source(),
                    first.span);
            doubts.add(input, source);
        } else if (function == null || input.type() == null) {
            doubts.add(input, source);
        } else {
            initials.putIfAbsent(input.end(), new Network.Initial(input.end(), function, Wiring.siteOf(source)));
        }
    }

    /** A wire that is named from both ends may state its value at both. */
    private static boolean isRepeat(Claim first, Claim second) {
        return first.onWire
                && second.onWire
                && first.value.text().equals(second.value.text())
                && first.value.variables().equals(second.value.variables());
    }

    private @Nullable Function lower(Expanded.Value value, Boxes.@Nullable Port input, String name, String role) {
        Source source = value.source();
        Span span = value.expression().span();
        Caches.InitialKey key =
                new Caches.InitialKey(source, span, value.variables(), input == null ? null : input.type(), name);
        TypedValue typed = check.caches.initials.get(
                key,
                check.scope,
                scope -> {
                    check.retyped.add(source.origin().owner());
                    return named(
                            name, TypedValue.check(value.expression(), key.type(), role, new Notes(source), scope));
                },
                source.origin(),
                failure -> new TypedValue(null, failure));
        boxes.reports.keep(source, span, typed.notes());
        TypedFunction function = typed.function();
        boolean isUsed = input != null || source.tree() instanceof Declaration.Expression;
        if (function == null || !isUsed) {
            return null;
        }
        Lowered<Function> lowered = check.lowered(function);
        check.keep(lowered.notes(), lowered.extras());
        return lowered.value();
    }

    /** One declaration may hold many values, and each needs a name of its own. */
    private static TypedValue named(String name, TypedValue value) {
        TypedFunction function = value.function();
        return function == null
                ? value
                : new TypedValue(
                        new TypedFunction(
                                name,
                                function.type(),
                                function.clauses(),
                                function.span(),
                                function.types(),
                                function.sourceLength()),
                        value.notes());
    }
}
