package hume.server.features.assistance;

import hume.analysis.core.Occurrence;
import hume.analysis.names.Symbol;
import hume.analysis.types.FunctionType;
import hume.analysis.types.Meaning;
import hume.analysis.types.Scope;
import hume.parser.Piece;
import hume.parser.SourceToken;
import hume.parser.tree.Declaration;
import hume.parser.tree.Expr;
import hume.parser.tree.Name;
import hume.parser.tree.Pattern;
import hume.parser.tree.Rule;
import hume.parser.tree.Span;
import hume.server.features.LineIndex;
import hume.server.features.Nodes;
import hume.server.features.Query;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * What stands before a cursor. It is read from tokens, since the declaration being typed seldom parses.
 *
 * @param word the part of a word before the cursor; empty if there is none
 * @param before the tokens of the same declaration or annotation before that word, without comments
 * @param inText whether the cursor is in a comment, a string or a number
 */
record Caret(Span word, List<SourceToken> before, Optional<Piece> piece, boolean inText) {
    static Caret at(Query query, int offset) {
        LineIndex lines = query.lines();
        List<SourceToken> earlier = SourceToken.near(query.program().file(), offset).stream()
                .filter(token -> token.span().start() < offset)
                .toList();
        SourceToken last = earlier.isEmpty() ? null : earlier.get(earlier.size() - 1);
        int start = last != null && last.isWord() && last.span().touches(offset)
                ? last.span().start()
                : offset;
        Optional<Piece> piece = query.program().file().pieces().stream()
                .filter(each -> each.start() <= start)
                .reduce((first, second) -> second)
                .filter(each -> start < each.end() || !each.parsed().text().endsWith(";"))
                .filter(each -> start < each.end() || lines.column(start) > 0);
        int from = piece.map(Piece::start).orElse(start);
        List<SourceToken> before = new ArrayList<>();
        int annotationEnd = -1;
        for (SourceToken token : earlier) {
            int place = token.span().start();
            if (token.kind() == SourceToken.Kind.ANNOTATION_MARK) {
                if (lines.line(place) == lines.line(offset)) {
                    before.clear();
                    from = place;
                } else {
                    annotationEnd = lines.endOf(lines.line(place));
                }
            }
            if (from <= place && annotationEnd < place && place < start && token.kind() != SourceToken.Kind.COMMENT) {
                before.add(token);
            }
        }
        return new Caret(new Span(start, offset), before, piece, last != null && holds(last, offset));
    }

    private static boolean holds(SourceToken token, int offset) {
        return switch (token.kind()) {
            case COMMENT ->
                (token.text().startsWith("{-") && token.text().endsWith("-}"))
                        ? token.span().contains(offset)
                        : token.span().touches(offset);
            case STRING, NUMBER -> token.span().touches(offset);
            default -> false;
        };
    }

    /** The text of the token that many places back, from 1; empty if there is none. */
    String back(int distance) {
        return distance <= before.size() ? before.get(before.size() - distance).text() : "";
    }

    /** The variables in scope, each with its type where the checker found one. An inner one hides an outer. */
    Map<String, Optional<FunctionType>> locals(Query query) {
        Map<String, Optional<FunctionType>> locals = new LinkedHashMap<>();
        if (piece.isEmpty() || before.isEmpty()) {
            return locals;
        }
        Map<String, Meaning> globals = query.program().namesIn(Scope.Namespace.VALUE);
        if (piece.get().tree() instanceof Declaration.Broken) {
            // With no tree, any earlier lower-case name that is not a top-level one may be a variable.
            before.stream()
                    .skip(1)
                    .filter(token -> token.kind() == SourceToken.Kind.NAME && !globals.containsKey(token.text()))
                    .filter(token -> !Character.isUpperCase(token.text().codePointAt(0)))
                    .forEach(token -> locals.put(token.text(), Optional.empty()));
            return locals;
        }
        int reached = before.get(before.size() - 1).span().end();
        List<Nodes.Node> nodes = Nodes.of(piece.get());
        List<Span> binders = nodes.stream()
                .filter(node ->
                        node.span().start() < reached && reached <= node.span().end())
                .flatMap(node ->
                        bindersOf(node.tree(), word.start() - piece.get().start()))
                .map(piece.get()::absolute)
                .toList();
        SortedMap<Integer, String> written = new TreeMap<>();
        for (Nodes.Node node : nodes) {
            if (node.tree() instanceof Name name && node.span().end() <= reached) {
                written.put(node.span().start(), name.text());
            }
        }
        Map<Integer, Occurrence> checked = query.names();
        for (Span binder : binders) {
            written.subMap(binder.start(), binder.end()).forEach((start, name) -> {
                Meaning global = globals.get(name);
                if (global == null || global.kind() != Symbol.Kind.CONSTRUCTOR) {
                    locals.put(name, Optional.ofNullable(checked.get(start)).map(Occurrence::type));
                }
            });
        }
        return locals;
    }

    /** The patterns and names that a node binds for a place inside it. */
    private static Stream<Span> bindersOf(Object tree, int place) {
        if (tree instanceof Declaration.Equation equation) {
            return equation.parameters().stream().map(Pattern::span);
        } else if (tree instanceof Expr.Lambda lambda) {
            return lambda.parameters().stream().map(Pattern::span);
        } else if (tree instanceof Expr.Binding binding) {
            return binding.parameters().stream().map(Pattern::span);
        } else if (tree instanceof Expr.Let let) {
            return let.bindings().stream()
                    .filter(binding -> binding.span().end() < place
                            || !binding.parameters().isEmpty())
                    .map(binding -> binding.name().span());
        }
        return tree instanceof Rule rule ? Stream.of(rule.pattern().span()) : Stream.empty();
    }
}
