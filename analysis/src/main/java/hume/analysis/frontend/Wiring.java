package hume.analysis.frontend;

import hume.analysis.core.Network;
import hume.analysis.core.Site;
import hume.analysis.core.Surroundings;
import hume.analysis.frontend.Connections.Claim;
import hume.analysis.frontend.Connections.Form;
import hume.analysis.names.Declarations;
import hume.analysis.names.Source;
import hume.analysis.names.Symbol;
import hume.analysis.types.FunctionType;
import hume.analysis.types.Type;
import hume.analysis.types.Wording;
import hume.parser.Problem;
import hume.parser.tree.Declaration;
import hume.parser.tree.PortReference;
import hume.parser.tree.Span;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks the wires, and builds the network. */
final class Wiring {
    private static final Pattern PLAIN_START = Pattern.compile("(wire|initial)\\s+[^\\s.({]+\\s*\\.");

    private final Boxes boxes;
    private final Reports reports;
    private final Devices devices;
    private final Connections connections;
    private final Doubts doubts = new Doubts();
    private final InitialValues initials;
    private final Set<Network.End> traced = new LinkedHashSet<>();
    private final Set<String> namedByInitials = new HashSet<>();

    private Wiring(Check check, Boxes boxes) {
        this.boxes = boxes;
        reports = boxes.reports;
        connections = new Connections(reports);
        devices = new Devices(check, boxes);
        initials = new InitialValues(check, boxes, doubts);
    }

    static Network run(Check check, Boxes boxes) {
        Wiring wiring = new Wiring(check, boxes);
        boxes.wiring.forEach(wiring::noteInitials);
        boxes.wiring.forEach(wiring::connect);
        Set<Network.End> wired =
                wiring.connections.links.stream().map(Network.Link::input).collect(Collectors.toSet());
        Assumptions assumptions = new Assumptions(check, boxes, wired, wiring.doubts.inputs);
        check.declarations.all().forEach(assumptions::add);
        Network network = new Network(
                boxes.finish(wiring.doubts.boxes),
                List.copyOf(wiring.connections.links),
                wiring.initials.finish(),
                assumptions.finish(),
                Stream.concat(boxes.budgets(), assumptions.budgets().stream()).toList(),
                new Surroundings(
                        List.copyOf(wiring.connections.sources),
                        List.copyOf(wiring.connections.destinations),
                        List.copyOf(wiring.traced),
                        Stream.concat(boxes.timeLimits(), wiring.connections.deadlines.stream())
                                .toList(),
                        wiring.initials.expressions()));
        return check.caches.reuse("the network", Network.class, network);
    }

    static Site siteOf(Source source) {
        return Site.of(source.origin(), source.tree().span());
    }

    private void noteInitials(Source source, List<Expanded> steps) {
        if (source.tree() instanceof Declaration.Broken broken) {
            broken.ports().forEach(port -> namedByInitials.add(Declarations.text(port)));
        }
        for (Expanded step : steps) {
            if (step instanceof Expanded.FirstValue initial) {
                namedByInitials.add(initial.port().text());
            }
        }
    }

    private void connect(Source source, List<Expanded> steps) {
        if (source.tree() instanceof Declaration.Broken broken && broken.kind() != Declaration.Kind.ANNOTATION) {
            unreadable(source, broken);
        }
        for (Expanded step : steps) {
            if (step instanceof Expanded.Connection connection) {
                wire(connection);
            } else if (step instanceof Expanded.Around around) {
                around(around);
            } else if (step instanceof Expanded.FirstValue initial) {
                initials.add(initial);
            } else if (step instanceof Expanded.Lost lost && !lost.makesBoxes()) {
                boxes.allPorts().forEach(port -> doubts.add(port, source));
            }
        }
    }

    private void unreadable(Source source, Declaration.Broken broken) {
        for (PortReference reference : broken.ports()) {
            Written.End end = Written.End.of(source, reference);
            // In any other form of wire, the names may be a macro's parameters.
            if (!source.parsed().text().contains("=")) {
                boxes.resolve(end);
            }
            boxes.suspects(end).forEach(port -> doubts.add(port, source));
        }
        // An end that cannot be read at all may have been any port, and so may one in a list or a loop.
        boolean plain = PLAIN_START.matcher(source.parsed().text()).lookingAt();
        if (broken.kind() == Declaration.Kind.WIRE && (broken.ports().size() < 2 || !plain)) {
            boxes.allPorts().forEach(port -> doubts.add(port, source));
        } else if (broken.kind() == Declaration.Kind.INITIAL && (broken.ports().isEmpty() || !plain)) {
            boxes.allPorts().stream().filter(Boxes.Port::isInput).forEach(port -> doubts.add(port, source));
        }
    }

    private @Nullable Terminal resolve(Written.End end) {
        return end.port() == null ? devices.resolve(end.owner()) : boxes.resolve(end);
    }

    private void wire(Expanded.Connection wire) {
        int faults = reports.faults();
        Terminal first = resolve(wire.first().end());
        Terminal second = resolve(wire.second().end());
        Span ends = wire.first().span().cover(wire.second().span());
        List<Expanded.Link> written = List.of(wire.first(), wire.second());
        if (first != null && second != null) {
            boolean reversed = first.receives() && !wire.directed();
            Claim claim = reversed
                    ? new Claim(
                            second,
                            first,
                            Form.LINK,
                            wire.source(),
                            wire.first().span())
                    : new Claim(
                            first,
                            second,
                            Form.LINK,
                            wire.source(),
                            wire.second().span());
            if (join(claim, ends, wire.span(), written)) {
                return;
            }
        }
        List<Expanded.Value> values = valuesOn(written);
        values.forEach(value -> initials.addOnWire(null, value));
        // A wire that is right in itself but ends at a faulty port leaves its output alone, if it carries no first
        // value.
        boolean sparesOutput = wire.source().isWhole() && reports.faults() == faults && values.isEmpty();
        doubtEnd(wire.first().end(), wire.second().end(), second, sparesOutput, wire.source());
        doubtEnd(wire.second().end(), wire.first().end(), first, sparesOutput, wire.source());
    }

    private void around(Expanded.Around around) {
        List<Boxes.Port> ports = boxes.portsOf(around.box());
        side(around, ports, around.sources(), true);
        side(around, ports, around.destinations(), false);
    }

    private void side(Expanded.Around around, @Nullable List<Boxes.Port> all, Expanded.Links list, boolean areInputs) {
        Source source = around.source();
        List<Boxes.Port> ports = all == null
                ? List.of()
                : all.stream().filter(port -> port.isInput() == areInputs).toList();
        boolean fits = all != null && ports.size() == list.links().size();
        if (!fits) {
            if (all != null) {
                reports.report(
                        Problem.Code.WIRING,
                        source,
                        list.span(),
                        "`" + around.box().text() + "` has "
                                + Wording.count(ports.size(), areInputs ? "input" : "output") + ", but this lists "
                                + Wording.count(list.links().size(), areInputs ? "source" : "destination") + ".");
            }
            boxes.suspects(new Written.End(around.box(), null)).forEach(port -> doubts.add(port, source));
        }
        for (int index = 0; index < list.links().size(); index++) {
            Expanded.Link link = list.links().get(index);
            Terminal other = resolve(link.end());
            if (fits && other != null) {
                Claim claim = areInputs
                        ? new Claim(other, ports.get(index), Form.AMONG_SOURCES, source, link.span())
                        : new Claim(ports.get(index), other, Form.AMONG_DESTINATIONS, source, link.span());
                if (join(claim, link.span(), link.span(), List.of(link))) {
                    continue;
                }
            }
            valuesOn(List.of(link)).forEach(value -> initials.addOnWire(null, value));
            doubtEnd(link.end(), link.end(), null, false, source);
            if (fits) {
                doubts.add(ports.get(index), source);
            }
        }
    }

    private static List<Expanded.Value> valuesOn(List<Expanded.Link> links) {
        return links.stream()
                .flatMap(link -> Stream.ofNullable(link.initially()))
                .toList();
    }

    private void doubtEnd(
            Written.End end, Written.End otherEnd, @Nullable Terminal other, boolean sparesOutput, Source source) {
        boolean isDevice = end.port() == null && !boxes.has(end.owner().text());
        List<Boxes.Port> suspects = isDevice ? List.of() : boxes.suspects(end);
        for (Boxes.Port port : suspects) {
            boolean ruledOut = suspects.size() > 1 && other != null && other.receives() == port.isInput();
            boolean spared = !port.isInput() && sparesOutput && !namedByInitials.contains(otherEnd.text());
            if (!ruledOut && !spared) {
                doubts.add(port, source);
            }
        }
    }

    /** Whether the two ends could be joined. */
    private boolean join(Claim claim, Span ends, Span whole, List<Expanded.Link> written) {
        String misfit =
                WireRules.wrongEnds(claim.from(), claim.to(), !valuesOn(written).isEmpty());
        if (misfit != null) {
            reports.report(Problem.Code.WIRING, claim.source(), ends, misfit);
            return false;
        }
        if (claim.from() instanceof Boxes.Port output) {
            Type carried = output.type();
            reports.mention(
                    claim.source(),
                    whole,
                    Symbol.global(Symbol.Kind.WIRE, output.text()),
                    true,
                    carried == null ? null : FunctionType.of(carried));
        }
        if (!claim.source().isWhole()
                || !WireRules.typesAgree(
                        claim.from(),
                        claim.to(),
                        message -> reports.report(Problem.Code.TYPE, claim.source(), ends, message))
                || !connections.accept(claim)) {
            return false;
        }
        Boxes.Port input = claim.to() instanceof Boxes.Port port ? port : null;
        valuesOn(written).forEach(value -> initials.addOnWire(input, value));
        if (claim.from() instanceof Boxes.Port output && written.stream().anyMatch(Expanded.Link::traced)) {
            traced.add(output.end());
        }
        return true;
    }
}
