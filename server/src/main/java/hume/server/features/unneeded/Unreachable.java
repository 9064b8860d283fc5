package hume.server.features.unneeded;

import hume.parser.Piece;
import hume.parser.Problem;
import hume.parser.tree.Declaration;
import hume.parser.tree.Pattern;
import hume.parser.tree.Rule;
import hume.parser.tree.Span;
import hume.server.features.Nodes;
import hume.server.features.Query;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The equations and rules that those before them leave nothing to match. */
final class Unreachable {
    /** Each row is held against all before it, so a long table is searched only this far. */
    private static final int MOST_ROWS = 200;

    private record Row(Span span, List<Coverage.Shape> shapes) {}

    private Unreachable() {}

    static List<Problem> in(Query query) {
        Coverage coverage = new Coverage(query);
        Map<String, List<Row>> functions = new LinkedHashMap<>();
        List<Problem> found = new ArrayList<>();
        for (Piece piece : query.snapshot().file().pieces()) {
            query.cancellationCheck().run();
            Declaration tree = Nodes.content(piece);
            if (tree instanceof Declaration.Equation equation) {
                functions
                        .computeIfAbsent(equation.name().text(), name -> new ArrayList<>())
                        .add(new Row(piece.absolute(equation.span()), coverage.shapes(piece, equation.parameters())));
            } else if (tree instanceof Declaration.Box box && !box.fair()) {
                found.addAll(among(rules(coverage, piece, box), coverage, "rule"));
            }
        }
        functions.values().forEach(rows -> found.addAll(among(rows, coverage, "equation")));
        return found;
    }

    private static List<Row> rules(Coverage coverage, Piece piece, Declaration.Box box) {
        List<Row> rows = new ArrayList<>();
        for (Rule rule : box.rules()) {
            List<Pattern> inputs = box.inputs().size() > 1 && rule.pattern() instanceof Pattern.Tuple tuple
                    ? tuple.components()
                    : List.of(rule.pattern());
            if (inputs.size() == box.inputs().size()) {
                // Even a variable waits for its input, so it does not cover a rule that can fire without one.
                rows.add(new Row(
                        piece.absolute(rule.span()),
                        inputs.stream()
                                .map(input -> input instanceof Pattern.Ignore || input instanceof Pattern.Discard
                                        ? Coverage.ANY
                                        : new Coverage.Shape("an input", List.of(coverage.shape(piece, input))))
                                .toList()));
            }
        }
        return rows;
    }

    private static List<Problem> among(List<Row> rows, Coverage coverage, String what) {
        List<Problem> found = new ArrayList<>();
        List<List<Coverage.Shape>> earlier = new ArrayList<>();
        for (Row row : rows.subList(0, Math.min(rows.size(), MOST_ROWS))) {
            if (coverage.covers(earlier, row.shapes())) {
                found.add(new Problem(
                        Problem.Code.UNREACHABLE,
                        row.span(),
                        "This " + what + " is never chosen: those before it match all that it does."));
            }
            earlier.add(row.shapes());
        }
        return found;
    }
}
