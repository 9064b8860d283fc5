package hume.analysis.frontend;

import hume.analysis.core.Network;
import hume.analysis.core.Surroundings;
import hume.analysis.names.Source;
import hume.parser.Problem;
import hume.parser.tree.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The wires so far. Each new one must fit with them. */
final class Connections {
    /** How a wire was written. It may be written once in each way, and is still one wire. */
    enum Form {
        LINK,
        AMONG_SOURCES,
        AMONG_DESTINATIONS
    }

    /** A wire as one declaration has it, with the span to blame. */
    record Claim(Terminal from, Terminal to, Form form, Source source, Span span) {}

    final List<Network.Link> links = new ArrayList<>();
    final Set<Surroundings.Attachment> sources = new LinkedHashSet<>();
    final Set<Surroundings.Attachment> destinations = new LinkedHashSet<>();
    final Set<Surroundings.TimeLimit> deadlines = new LinkedHashSet<>();
    private final Map<Terminal, List<Claim>> claims = new HashMap<>();
    private final Reports reports;

    Connections(Reports reports) {
        this.reports = reports;
    }

    /** Whether the wire fits with those so far; if so it is added, unless it is one of them. */
    boolean accept(Claim claim) {
        List<Claim> neighbours = Stream.of(claim.to, claim.from)
                .flatMap(end -> claims.getOrDefault(end, List.of()).stream())
                .toList();
        for (Claim earlier : neighbours) {
            String clash = clash(earlier, claim);
            if (clash != null) {
                reports.reportClash(Problem.Code.WIRING, claim.source, claim.span, clash, earlier.source, earlier.span);
                return false;
            }
        }
        if (neighbours.stream().noneMatch(earlier -> earlier.from.equals(claim.from) && earlier.to.equals(claim.to))) {
            add(claim);
        }
        Stream.of(claim.to, claim.from)
                .filter(Boxes.Port.class::isInstance)
                .forEach(end ->
                        claims.computeIfAbsent(end, unused -> new ArrayList<>()).add(claim));
        return true;
    }

    private static @Nullable String clash(Claim earlier, Claim claim) {
        boolean sameStart = earlier.from.equals(claim.from);
        if (earlier.to.equals(claim.to)) {
            return claim.to instanceof Boxes.Port && (!sameStart || earlier.form == claim.form)
                    ? "The input `" + claim.to.text() + "` already has a wire, and can have only one."
                    : null;
        }
        boolean bothListed = earlier.form != Form.LINK && claim.form != Form.LINK;
        return bothListed && (earlier.form == Form.AMONG_DESTINATIONS || claim.form == Form.AMONG_DESTINATIONS)
                ? "The ends of this wire disagree: elsewhere `" + claim.from.text() + "` goes to `" + earlier.to.text()
                        + "`. For a second reader, write `wire " + claim.from.text() + " to " + claim.to.text() + "`."
                : null;
    }

    private void add(Claim claim) {
        if (claim.from instanceof Devices.Device device && claim.to instanceof Boxes.Port input) {
            attach(sources, device, input);
        } else if (claim.from instanceof Boxes.Port output && claim.to instanceof Devices.Device device) {
            attach(destinations, device, output);
        } else if (claim.from instanceof Boxes.Port output && claim.to instanceof Boxes.Port input) {
            links.add(new Network.Link(output.end(), input.end(), Wiring.siteOf(claim.source)));
        }
    }

    private void attach(Set<Surroundings.Attachment> attachments, Devices.Device device, Boxes.Port port) {
        attachments.add(new Surroundings.Attachment(device.text(), device.address(), port.end()));
        device.deadline()
                .ifPresent(time -> deadlines.add(new Surroundings.TimeLimit(
                        port.end().box(), "The device `" + device.text() + "` may wait " + time)));
    }
}
