package hume.server.features.hover;

import hume.analysis.core.Box;
import hume.analysis.core.Network;
import hume.analysis.core.Occurrence;
import hume.analysis.facts.NetworkFacts;
import hume.analysis.names.Symbol;
import hume.parser.Piece;
import hume.parser.tree.Declaration;
import hume.parser.tree.Span;
import hume.server.features.Query;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A template takes no memory itself, so its hovers list the boxes that are made from it. */
final class TemplateHover {
    private TemplateHover() {}

    static Optional<Note> of(Query query, String name) {
        return find(query, name).map(template -> {
            List<CostRow> rows = query.network().boxes().stream()
                    .filter(facts -> isMadeFrom(template, facts.box(), query))
                    .map(facts -> new CostRow(facts.box().name(), facts.cost()))
                    .toList();
            Note note = new Note().source("template " + name);
            return rows.isEmpty()
                    ? note.prose("No box is made from it, so it takes no memory.")
                    : note.figures(CostRow.table("box", rows));
        });
    }

    static Optional<Note> ofPort(Query query, Occurrence port) {
        Symbol symbol = port.symbol();
        boolean isInput = symbol.kind() == Symbol.Kind.INPUT;
        return find(query, symbol.scope()).map(template -> {
            List<CostRow> rows = new ArrayList<>();
            for (NetworkFacts.Wire wire : query.network().wires()) {
                for (Network.End end : isInput ? wire.inputs() : List.of(wire.output())) {
                    Box box = query.box(end);
                    String name = (isInput ? box.inputs() : box.outputs())
                            .get(end.port())
                            .name();
                    if (name.equals(symbol.name()) && isMadeFrom(template, box, query)) {
                        rows.add(new CostRow(box.name() + "." + name, wire.cost()));
                    }
                }
            }
            return new Note()
                    .source(symbol.scope() + "." + symbol.name() + (port.type() == null ? "" : " :: " + port.type()))
                    .prose((isInput ? "An input" : "An output") + " of a template.")
                    .figures(rows.isEmpty() ? List.of() : CostRow.table(isInput ? "wire to" : "wire from", rows));
        });
    }

    private static Optional<Piece> find(Query query, String name) {
        return query.program().file().pieces().stream()
                .filter(piece -> piece.tree() instanceof Declaration.Template template
                        && template.box().name().text().equals(name))
                .findFirst();
    }

    /** A box's ports stand in the text that it is made from. */
    private static boolean isMadeFrom(Piece template, Box box, Query query) {
        return Stream.concat(box.inputs().stream(), box.outputs().stream())
                .limit(1)
                .map(port -> query.program().spanOf(port.site()).start())
                .anyMatch(new Span(template.start(), template.end())::contains);
    }
}
