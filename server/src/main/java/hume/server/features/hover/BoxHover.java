package hume.server.features.hover;

import hume.analysis.core.Box;
import hume.analysis.facts.NetworkFacts;
import hume.server.features.Costs;
import hume.server.features.Query;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The memory of a box, output by output and rule by rule, and that of the whole program. */
final class BoxHover {
    private BoxHover() {}

    static Optional<Note> of(Query query, String name) {
        return query.network().boxes().stream()
                .filter(facts -> facts.box().name().equals(name))
                .findFirst()
                .map(facts -> describe(query, facts));
    }

    private static Note describe(Query query, NetworkFacts.BoxFacts facts) {
        Box box = facts.box();
        List<NetworkFacts.Wire> wires = query.network().wires().stream()
                .filter(wire -> query.box(wire.output()).name().equals(box.name()))
                .toList();
        Note note = new Note().source("box " + box.name());
        note.costs(Costs.of(facts.cost()), List.of(), wires.stream().anyMatch(NetworkFacts.Wire::frees));
        if (wires.size() > 1) {
            note.figures(CostRow.table(
                    "output",
                    wires.stream()
                            .map(wire -> new CostRow(query.output(wire.output()).name(), wire.cost()))
                            .toList()));
        }
        if (facts.rules().size() > 1) {
            note.figures(CostRow.table(
                    "rule",
                    IntStream.range(0, facts.rules().size())
                            .mapToObj(index -> new CostRow(
                                    ruleName(query, box, index), facts.rules().get(index)))
                            .toList()));
        }
        int position = query.network().boxes().indexOf(facts);
        String limits = query.program().network().surroundings().timeLimits().stream()
                .filter(limit -> limit.box() == position)
                .map(limit -> limit.description() + ". ")
                .collect(Collectors.joining());
        if (!limits.isEmpty()) {
            note.prose(limits + "Time limits are not analysed.");
        }
        return note.prose(
                "The whole program: " + Costs.of(query.network().total()).brief() + ".");
    }

    private static String ruleName(Query query, Box box, int index) {
        int line = query.lines()
                .line(query.program().spanOf(box.rules().get(index).site()).start());
        return (index + 1) + " (line " + (line + 1) + ")";
    }
}
