package hume.server.report;

import hume.analysis.core.Box;
import hume.analysis.facts.NetworkFacts;
import hume.server.features.Costs;
import hume.server.features.Query;
import hume.server.features.SizedValue;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A file's network for Graphviz. Nodes and ports go by number, so the program's names appear only as escaped text. */
public final class DotReport {
    private static final double THICKEST = 5;

    private final Query query;
    private final NetworkFacts network;
    private final List<String> lines = new ArrayList<>();

    private DotReport(Query query) {
        this.query = query;
        this.network = query.network();
    }

    public static List<String> lines(String path, Query query) {
        DotReport report = new DotReport(query);
        report.lines.add("digraph hume {");
        report.lines.add("  graph [rankdir=LR, labelloc=t, fontname=Helvetica, label=<" + escape(path) + "<br/>"
                + escape(Costs.of(report.network.total()).brief()) + ">];");
        report.lines.add("  node [shape=plain, fontname=Helvetica];");
        report.lines.add("  edge [fontname=Helvetica, fontsize=10];");
        IntStream.range(0, report.network.boxes().size()).forEach(report::addBox);
        long heaviest = report.network.wires().stream()
                .mapToLong(wire -> wire.cost().heap().constant().orElse(0))
                .max()
                .orElse(0);
        report.network.wires().forEach(wire -> report.addWire(wire, Math.max(1, heaviest)));
        report.lines.add("}");
        return report.lines;
    }

    private void addBox(int index) {
        NetworkFacts.BoxFacts facts = network.boxes().get(index);
        Box box = facts.box();
        StringBuilder table =
                new StringBuilder("<table border=\"1\" cellborder=\"0\" cellspacing=\"0\" cellpadding=\"4\">");
        table.append("<tr><td colspan=\"2\" bgcolor=\"gray92\"><b>")
                .append(escape(box.isNamed() ? box.name() : "?"))
                .append("</b><br/>");
        table.append(escape(Costs.of(facts.cost()).brief())).append("</td></tr>");
        for (int row = 0; row < Math.max(box.inputs().size(), box.outputs().size()); row++) {
            table.append("<tr>")
                    .append(cell(box.inputs(), row, "in", "left"))
                    .append(cell(box.outputs(), row, "out", "right"))
                    .append("</tr>");
        }
        lines.add("  box" + index + " [label=<" + table + "</table>>];");
    }

    private static String cell(List<Box.Port> ports, int row, String side, String alignment) {
        return row < ports.size()
                ? "<td port=\"" + side + row + "\" align=\"" + alignment + "\">"
                        + escape(ports.get(row).name()) + "</td>"
                : "<td></td>";
    }

    private void addWire(NetworkFacts.Wire wire, long heaviest) {
        SizedValue value = new SizedValue(query.output(wire.output()).type(), wire.sizes());
        boolean overBudget = query.program().network().budgets().stream()
                .anyMatch(
                        budget -> budget.port().isPresent() && budget.covers(wire.output()) && network.exceeds(budget));
        List<String> label = new ArrayList<>(List.of(value.type()));
        label.addAll(value.limits());
        label.add(Costs.of(wire.cost()).brief() + (overBudget ? ", over budget" : ""));
        boolean bounded = wire.cost().stack().constant().isPresent()
                && wire.cost().heap().constant().isPresent();
        double width = 1 + (THICKEST - 1) * wire.cost().heap().constant().orElse(heaviest) / heaviest;
        String style = String.format(Locale.ROOT, "penwidth=%.1f", width)
                + (bounded && !overBudget ? "" : ", style=dashed, color=firebrick");
        String from = "box" + wire.output().box() + ":out" + wire.output().port() + ":e";
        List<String> targets = new ArrayList<>(wire.inputs().stream()
                .map(input -> "box" + input.box() + ":in" + input.port() + ":w")
                .toList());
        if (targets.isEmpty()) {
            targets.add("unread" + wire.output().box() + "_" + wire.output().port());
            lines.add("  " + targets.get(0) + " [shape=point];");
        }
        String text = ", label=<" + label.stream().map(DotReport::escape).collect(Collectors.joining("<br/>")) + ">";
        for (String target : targets) {
            lines.add(
                    "  " + from + " -> " + target + " [" + style + (target.equals(targets.get(0)) ? text : "") + "];");
        }
    }

    /** Graphviz expands sequences such as a backslash and G even inside HTML labels. */
    private static String escape(String text) {
        return Style.printable(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("\\", "\\\\");
    }
}
