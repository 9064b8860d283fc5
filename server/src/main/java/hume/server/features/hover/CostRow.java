package hume.server.features.hover;

import hume.analysis.facts.NetworkFacts;
import hume.server.features.Costs;
import hume.server.features.Table;
import java.util.List;

/** A line of a table of bounds. */
record CostRow(String name, NetworkFacts.Cost cost) {
    static List<String> table(String heading, List<CostRow> rows) {
        Table table = new Table("lrr");
        table.add(heading, "stack", "heap");
        for (CostRow row : rows) {
            Costs costs = Costs.of(row.cost);
            table.add(row.name, costs.stackCell(), costs.heapCell());
        }
        return table.lines();
    }
}
