package hume.analysis.core;

import hume.analysis.names.Declarations;
import hume.analysis.names.Source;
import hume.analysis.names.Symbol;
import hume.analysis.types.FunctionType;
import hume.analysis.types.Notes;
import hume.analysis.types.Type;
import hume.analysis.types.TypePrinter;
import hume.analysis.types.TypedFunction;
import hume.analysis.types.TypedValue;
import hume.parser.Problem;
import hume.parser.tree.Declaration;
import hume.parser.tree.Expr;
import hume.parser.tree.PortReference;
import hume.parser.tree.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Checks the wires and initial values, and builds the network.
 *
 * <p>A faulty declaration puts the ports that it may have meant in doubt. Nothing is known of what such an input holds,
 * so it gets a null initial value. Such an output may have lost an initial value that its region must hold, so its box
 * gets no rules.
 */
final class Wiring {
    private record Claim(Source source, Span span) {}

    private final Check check;
    private final Boxes boxes;
    private final List<Network.Link> links = new ArrayList<>();
    private final Map<Network.End, Network.Initial> initials = new LinkedHashMap<>();
    private final Map<Network.End, Claim> wired = new HashMap<>();
    private final Map<Network.End, Claim> initialised = new HashMap<>();
    private final Map<Network.End, Site> inputsInDoubt = new LinkedHashMap<>();
    private final Set<Integer> boxesInDoubt = new HashSet<>();
    private final Set<String> namedByInitials = new HashSet<>();

    private Wiring(Check check, Boxes boxes) {
        this.check = check;
        this.boxes = boxes;
    }

    static Network run(Check check, Boxes boxes) {
        Wiring wiring = new Wiring(check, boxes);
        List<Source> all = check.declarations.all();
        all.forEach(wiring::noteInitials);
        all.forEach(wiring::connect);
        Assumptions assumptions = new Assumptions(check, boxes, wiring.wired.keySet(), wiring.inputsInDoubt);
        all.forEach(assumptions::add);
        wiring.inputsInDoubt.forEach(
                (input, site) -> wiring.initials.put(input, new Network.Initial(input, null, site)));
        Network network = new Network(
                boxes.finish(wiring.boxesInDoubt),
                List.copyOf(wiring.links),
                List.copyOf(wiring.initials.values()),
                assumptions.finish(),
                assumptions.budgets(),
                new Surroundings(List.of(), List.of(), List.of(), List.of(), List.of()));
        return check.caches.reuse("the network", Network.class, network);
    }

    static Site siteOf(Source source) {
        return Lowering.site(source.origin(), source.tree().span());
    }

    private void noteInitials(Source source) {
        if (source.tree() instanceof Declaration.Initial initial) {
            namedByInitials.add(Declarations.text(initial.port()));
        } else if (source.tree() instanceof Declaration.Broken broken) {
            broken.ports().forEach(port -> namedByInitials.add(Declarations.text(port)));
        }
    }

    private void connect(Source source) {
        if (source.tree() instanceof Declaration.Wire wire) {
            wire(source, wire, check.newNotes(source));
        } else if (source.tree() instanceof Declaration.Initial initial) {
            initial(source, initial, check.newNotes(source));
        } else if (source.tree() instanceof Declaration.Broken broken && broken.kind() != Declaration.Kind.ANNOTATION) {
            unreadable(source, broken);
        }
    }

    private void unreadable(Source source, Declaration.Broken broken) {
        for (PortReference reference : broken.ports()) {
            boxes.resolve(reference, check.newNotes(source));
            boxes.suspects(reference).forEach(port -> doubt(port, source));
        }
        // An end that cannot be read at all may have been any port.
        if (broken.kind() == Declaration.Kind.WIRE && broken.ports().size() < 2) {
            boxes.allPorts().forEach(port -> doubt(port, source));
        } else if (broken.kind() == Declaration.Kind.INITIAL && broken.ports().isEmpty()) {
            boxes.allPorts().stream().filter(Boxes.Port::isInput).forEach(port -> doubt(port, source));
        }
    }

    private void wire(Source source, Declaration.Wire wire, Notes notes) {
        Boxes.Port first = boxes.resolve(wire.first(), notes);
        Boxes.Port second = boxes.resolve(wire.second(), notes);
        Boxes.Port input =
                first != null && first.isInput() ? first : second != null && second.isInput() ? second : null;
        if (first != null && second != null && link(source, wire, first, second, notes)) {
            wire.initially().ifPresent(value -> initialise(source, input, value.span(), value));
            return;
        }
        wire.initially().ifPresent(value -> initialise(source, null, value.span(), value));
        // A wire that is right in itself but ends at a faulty port leaves its output alone, if it carries no first
        // value.
        boolean sparesOutput = source.isWhole()
                && notes.problems().isEmpty()
                && wire.initially().isEmpty();
        doubtEnd(wire.first(), wire.second(), second, sparesOutput, source);
        doubtEnd(wire.second(), wire.first(), first, sparesOutput, source);
    }

    private void doubtEnd(
            PortReference end,
            PortReference otherEnd,
            Boxes.@Nullable Port other,
            boolean sparesOutput,
            Source source) {
        List<Boxes.Port> suspects = boxes.suspects(end);
        for (Boxes.Port port : suspects) {
            boolean ruledOut = suspects.size() > 1 && other != null && other.isInput() == port.isInput();
            boolean spared = !port.isInput() && sparesOutput && !namedByInitials.contains(Declarations.text(otherEnd));
            if (!ruledOut && !spared) {
                doubt(port, source);
            }
        }
    }

    /** Whether the two ports could be joined. */
    private boolean link(Source source, Declaration.Wire wire, Boxes.Port first, Boxes.Port second, Notes notes) {
        Span ends = wire.first().span().cover(wire.second().span());
        if (first.isInput() == second.isInput()) {
            notes.report(
                    Problem.Code.WIRING,
                    ends,
                    "`" + first.text() + "` and `" + second.text() + "` are both "
                            + (first.isInput() ? "inputs" : "outputs") + ". A wire joins an output to an input.");
            return false;
        }
        Boxes.Port input = first.isInput() ? first : second;
        Boxes.Port output = first.isInput() ? second : first;
        Type carried = output.type();
        Type taken = input.type();
        notes.mention(new Notes.Mention(
                wire.span(),
                Symbol.global(Symbol.Kind.WIRE, output.text()),
                true,
                carried == null ? null : FunctionType.of(carried)));
        if (carried == null || taken == null || !source.isWhole()) {
            return false;
        } else if (!carried.equals(taken)) {
            notes.report(
                    Problem.Code.TYPE,
                    ends,
                    "`" + output.text() + "` sends `" + TypePrinter.print(carried) + "`, but `" + input.text()
                            + "` takes `" + TypePrinter.print(taken) + "`.");
            return false;
        }
        Span inputSpan = (first.isInput() ? wire.first() : wire.second()).span();
        if (!claim(wired, input, new Claim(source, inputSpan), "a wire")) {
            return false;
        }
        links.add(new Network.Link(output.end(), input.end(), siteOf(source)));
        return true;
    }

    /** An input has at most one wire and one initial value. Whether this is the first. */
    private boolean claim(Map<Network.End, Claim> claims, Boxes.Port input, Claim claim, String what) {
        Claim first = claims.putIfAbsent(input.end(), claim);
        if (first != null && claim.source().isWhole()) {
            Problem.Label other = new Problem.Label(
                    check.declarations.spanOf(first.source(), first.span()), "The other one is here.");
            check.problems.add(new Problem(
                    Problem.Code.WIRING,
                    check.declarations.spanOf(claim.source(), claim.span()),
                    "The input `" + input.text() + "` already has " + what + ", and can have only one.",
                    List.of(other)));
        }
        return first == null;
    }

    private void initial(Source source, Declaration.Initial initial, Notes notes) {
        Boxes.Port port = boxes.resolve(initial.port(), notes);
        if (port == null) {
            List<Boxes.Port> suspects = boxes.suspects(initial.port());
            boolean anyInput = suspects.stream().anyMatch(Boxes.Port::isInput);
            suspects.stream()
                    .filter(suspect -> suspect.isInput() == anyInput)
                    .forEach(suspect -> doubt(suspect, source));
        } else if (!port.isInput()) {
            notes.report(
                    Problem.Code.WIRING,
                    initial.port().span(),
                    "`" + port.text()
                            + "` is an output. An initial value goes on the input at the other end of the wire.");
            doubt(port, source);
        }
        initialise(
                source,
                port != null && port.isInput() ? port : null,
                initial.port().span(),
                initial.value());
    }

    /** With no input the value is still checked, for its own errors. */
    private void initialise(Source source, Boxes.@Nullable Port input, Span span, Expr value) {
        Caches.InitialKey key =
                new Caches.InitialKey(source, input == null ? null : input.type(), input == null ? "" : input.text());
        TypedValue typed = check.caches.initials.get(key, check.scope, scope -> {
            check.retyped.add(source.origin().owner());
            return TypedValue.check(
                    value, key.type(), "The initial value of `" + key.port() + "`", new Notes(source), scope);
        });
        check.notes.add(typed.notes());
        if (input == null) {
            return;
        }
        TypedFunction function = typed.function();
        if (!claim(initialised, input, new Claim(source, span), "an initial value")
                || function == null
                || input.type() == null) {
            doubt(input, source);
        } else {
            initials.put(input.end(), new Network.Initial(input.end(), check.lower(function), siteOf(source)));
        }
    }

    private void doubt(Boxes.Port port, Source cause) {
        if (port.isInput()) {
            inputsInDoubt.putIfAbsent(port.end(), siteOf(cause));
        } else {
            boxesInDoubt.add(port.end().box());
        }
    }
}
