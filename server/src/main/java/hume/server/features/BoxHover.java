package hume.server.features;

import hume.analysis.core.Box;
import hume.analysis.facts.NetworkFacts;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;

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
        Costs.of(facts.cost()).addTo(note, List.of(), wires.stream().anyMatch(NetworkFacts.Wire::frees));
        if (wires.size() > 1) {
            note.figures(table(
                    "output",
                    wires.size(),
                    index -> box.outputs().get(index).name(),
                    index -> wires.get(index).cost()));
        }
        if (facts.rules().size() > 1) {
            note.figures(table("rule", facts.rules().size(), index -> ruleName(query, box, index), facts.rules()::get));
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

    private static List<String> table(
            String heading, int rows, IntFunction<String> names, IntFunction<NetworkFacts.Cost> costs) {
        Table table = new Table("lrr");
        table.add(heading, "stack", "heap");
        for (int row = 0; row < rows; row++) {
            Costs cost = Costs.of(costs.apply(row));
            table.add(names.apply(row), cost.stackCell(), cost.heapCell());
        }
        return table.lines();
    }
}
