package hume.server.features.unneeded;

import hume.analysis.core.Occurrence;
import hume.analysis.names.Symbol;
import hume.analysis.types.Constructor;
import hume.parser.Piece;
import hume.parser.tree.Pattern;
import hume.server.features.Query;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Whether earlier patterns leave nothing for a later one, after Maranget, "Warnings for pattern matching". In doubt,
 * or when its steps run out, the answer is no.
 */
final class Coverage {
    /** A constructor with its fields. Only {@link #ANY} has an empty head. */
    record Shape(String head, List<Shape> fields) {}

    static final Shape ANY = new Shape("", List.of());
    private static final String TUPLE = "(,)";
    private static final int STEPS = 20_000;
    private static final int COLUMNS_PER_STEP = 64;

    private final Map<Integer, Occurrence> names;
    /** The sets of heads that make up a whole type. */
    private final List<List<String>> families = new ArrayList<>(
            List.of(List.of(TUPLE), List.of("[]", ":"), List.of("True", "False"), List.of("true", "false")));

    private long stepsLeft;

    Coverage(Query query) {
        names = query.names();
        query.program()
                .types()
                .forEach(type -> families.add(type.definition().constructors().stream()
                        .map(Constructor::name)
                        .toList()));
    }

    Shape shape(Piece piece, Pattern pattern) {
        if (pattern instanceof Pattern.Named named) {
            Occurrence occurrence =
                    names.get(piece.absolute(named.name().span()).start());
            return occurrence != null && occurrence.symbol().kind() == Symbol.Kind.VARIABLE
                    ? ANY
                    : new Shape(named.name().text(), shapes(piece, named.fields()));
        } else if (pattern instanceof Pattern.Constant constant) {
            return new Shape(constant.value().toString(), List.of());
        } else if (pattern instanceof Pattern.Tuple tuple) {
            return new Shape(TUPLE, shapes(piece, tuple.components()));
        } else if (pattern instanceof Pattern.VectorOf vector) {
            return new Shape(TUPLE, shapes(piece, vector.elements()));
        } else if (pattern instanceof Pattern.Cons cons) {
            return new Shape(":", shapes(piece, List.of(cons.head(), cons.tail())));
        } else if (pattern instanceof Pattern.ListOf list) {
            Shape rest = new Shape("[]", List.of());
            for (int index = list.elements().size() - 1; index >= 0; index--) {
                rest = new Shape(":", List.of(shape(piece, list.elements().get(index)), rest));
            }
            return rest;
        }
        return pattern instanceof Pattern.Alias alias ? shape(piece, alias.pattern()) : ANY;
    }

    List<Shape> shapes(Piece piece, List<Pattern> patterns) {
        return patterns.stream().map(pattern -> shape(piece, pattern)).toList();
    }

    boolean covers(List<List<Shape>> earlier, List<Shape> row) {
        stepsLeft = STEPS;
        return earlier.stream().allMatch(other -> other.size() == row.size()) && isCovered(earlier, row);
    }

    private boolean isCovered(List<List<Shape>> earlier, List<Shape> row) {
        stepsLeft -= (long) earlier.size() * (1 + row.size() / COLUMNS_PER_STEP);
        if (earlier.isEmpty() || stepsLeft < 0) {
            return false;
        } else if (row.isEmpty()) {
            return true;
        } else if (!row.get(0).equals(ANY)) {
            return isCoveredUnder(row.get(0), earlier, row);
        }
        Map<String, Shape> heads = new LinkedHashMap<>();
        earlier.stream()
                .map(other -> other.get(0))
                .filter(first -> !first.equals(ANY))
                .forEach(first -> heads.put(first.head(), first));
        return families.stream().anyMatch(family -> heads.keySet().containsAll(family))
                ? heads.values().stream().allMatch(head -> isCoveredUnder(head, earlier, row))
                : isCoveredUnder(ANY, earlier, row);
    }

    /** Looks only at the values whose first column has that head. */
    private boolean isCoveredUnder(Shape head, List<List<Shape>> earlier, List<Shape> row) {
        return isCovered(
                earlier.stream()
                        .filter(other ->
                                other.get(0).equals(ANY) || other.get(0).head().equals(head.head()))
                        .map(other -> opened(other, head))
                        .toList(),
                opened(row, head));
    }

    private static List<Shape> opened(List<Shape> row, Shape head) {
        List<Shape> fields = row.get(0).equals(ANY)
                ? Collections.nCopies(head.fields().size(), ANY)
                : row.get(0).fields();
        return Stream.concat(fields.stream(), row.stream().skip(1)).toList();
    }
}
