package hume.server.features.hover;

import hume.analysis.core.Box;
import hume.analysis.core.Network;
import hume.analysis.core.Surroundings;
import hume.analysis.facts.NetworkFacts;
import hume.analysis.types.Type;
import hume.analysis.types.TypePrinter;
import hume.server.features.Costs;
import hume.server.features.Query;
import hume.server.features.SizedValue;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The values that pass through a port, where they go or come from, and the memory of their wire. */
final class PortHover {
    private PortHover() {}

    /** @param name the output as {@code box.port} */
    static Optional<Note> ofOutput(Query query, String name) {
        return query.network().wires().stream()
                .filter(wire -> query.outputName(wire.output()).equals(name))
                .findFirst()
                .map(wire -> describe(
                        query,
                        name,
                        wire,
                        readers(query, wire).isEmpty()
                                ? "An output that no box reads."
                                : "An output, wired to " + readers(query, wire) + "."));
    }

    static Optional<Note> ofInput(Query query, String box, String port) {
        List<Box> boxes = query.program().network().boxes();
        return IntStream.range(0, boxes.size())
                .boxed()
                .filter(index -> boxes.get(index).name().equals(box))
                .flatMap(index -> IntStream.range(0, boxes.get(index).inputs().size())
                        .filter(input ->
                                boxes.get(index).inputs().get(input).name().equals(port))
                        .mapToObj(input -> new Network.End(index, input)))
                .findFirst()
                .map(input -> ofInput(query, input));
    }

    private static Note ofInput(Query query, Network.End input) {
        return query.network().wires().stream()
                .filter(wire -> wire.inputs().contains(input))
                .findFirst()
                .map(wire -> describe(
                        query,
                        query.inputName(input),
                        wire,
                        "An input, wired from " + query.outputName(wire.output()) + ". The bounds are that wire's."))
                .orElseGet(() -> unwired(query, input));
    }

    private static Note describe(Query query, String name, NetworkFacts.Wire wire, String role) {
        SizedValue value = new SizedValue(query.output(wire.output()).type(), wire.sizes());
        Note note = new Note()
                .source(name + " :: " + value.type())
                .costs(Costs.of(wire.cost()), value.limits(), wire.frees());
        return Why.addTo(note.prose(role), query, wire.output());
    }

    private static Note unwired(Query query, Network.End input) {
        Type type = query.box(input).inputs().get(input.port()).type();
        Note note = new Note().source(query.inputName(input) + " :: " + TypePrinter.print(type));
        String assumptions = query.program().network().assumptions().stream()
                .filter(assumption -> assumption.input().equals(input))
                .map(assumption -> query.lines()
                        .textOf(query.lines()
                                .line(query.program().spanOf(assumption.site()).start()))
                        .strip())
                .collect(Collectors.joining("\n"));
        String role = query.program()
                .network()
                .surroundings()
                .sourceOf(input)
                .map(source -> "An input from the device " + source.device() + ".")
                .orElse("An input with no wire.");
        return assumptions.isEmpty()
                ? note.prose(role + " The outside world may send it any value of this type.")
                : note.prose(role + " What the outside world sends it is limited by:")
                        .source(assumptions);
    }

    private static String readers(Query query, NetworkFacts.Wire wire) {
        return Stream.concat(
                        wire.inputs().stream().map(query::inputName),
                        query.program().network().surroundings().destinationsOf(wire.output()).stream()
                                .map(Surroundings.Attachment::device))
                .collect(Collectors.joining(", "));
    }
}
