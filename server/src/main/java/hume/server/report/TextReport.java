package hume.server.report;

import hume.analysis.facts.Bound;
import hume.analysis.facts.NetworkFacts;
import hume.analysis.types.Wording;
import hume.parser.Problem;
import hume.server.features.Costs;
import hume.server.features.Diagnostics;
import hume.server.features.Query;
import hume.server.features.SizedFunction;
import hume.server.features.SizedValue;
import hume.server.features.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** One file's results for a person at a terminal. Problems come last, where the eye lands. */
public final class TextReport {
    private static final String INDENT = "  ";

    private final Query query;
    private final Style style;
    private final List<String> text = new ArrayList<>();
    private boolean countsOnFreedCells;

    private TextReport(Query query, Style style) {
        this.query = query;
        this.style = style;
    }

    public static List<String> lines(String path, Query query, Style style) {
        TextReport report = new TextReport(query, style);
        report.text.add(style.bold(Style.printable(path)));
        query.analysed(query.program().functions()).stream()
                .filter(function -> query.program().function(function.name()) != null)
                .forEach(function -> report.function(new SizedFunction(query, function)));
        if (!query.network().wires().isEmpty()) {
            report.wires(query.network());
        }
        if (report.countsOnFreedCells) {
            report.paragraph(List.of("† " + Costs.FREES_CAVEAT));
        }
        ProblemText problems = new ProblemText(path, query.lines(), style);
        for (Problem problem : Diagnostics.all(query)) {
            report.text.add("");
            report.text.addAll(problems.lines(problem));
        }
        return report.text;
    }

    private void function(SizedFunction function) {
        Costs costs = function.costs();
        List<String> found = new ArrayList<>(costs.found());
        if (!found.isEmpty()) {
            found.add(found.remove(found.size() - 1) + mark(function.facts().frees(), costs));
        }
        paragraph(List.of(style.bold(function.signature())));
        Stream.of(function.legend(), function.relation(), found, costs.missing())
                .flatMap(List::stream)
                .forEach(line -> text.add(INDENT + INDENT + line));
    }

    private void wires(NetworkFacts network) {
        Table table = new Table("lrrl");
        table.add("wire", "stack", "heap", "values");
        for (NetworkFacts.Wire wire : network.wires()) {
            Costs costs = Costs.of(wire.cost());
            SizedValue value = new SizedValue(query.output(wire.output()).type(), wire.sizes());
            String values = value.type() + (value.limits().isEmpty() ? "" : ", " + String.join(", ", value.limits()));
            table.add(
                    query.outputName(wire.output()) + mark(wire.frees(), costs),
                    costs.stackCell(),
                    costs.heapCell(),
                    values);
        }
        Costs total = Costs.of(network.total());
        table.add("total", total.stackCell(), total.heapCell(), "");
        paragraph(style.totalled(table));
        Costs.wordsToSetAside(network.total())
                .ifPresent(words -> paragraph(List.of("Set aside " + Wording.words(words)
                        + ": the stack, and the heap twice for double buffering.")));
    }

    private String mark(boolean frees, Costs costs) {
        boolean applies = frees && costs.heap() instanceof Bound.AtMost;
        countsOnFreedCells |= applies;
        return applies ? " †" : "";
    }

    private void paragraph(List<String> lines) {
        text.add("");
        lines.forEach(line -> text.add(INDENT + line));
    }
}
