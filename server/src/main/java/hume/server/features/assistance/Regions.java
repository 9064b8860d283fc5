package hume.server.features.assistance;

import hume.parser.Piece;
import hume.parser.SourceToken;
import hume.parser.tree.Expr;
import hume.parser.tree.Rule;
import hume.parser.tree.Span;
import hume.server.features.LineIndex;
import hume.server.features.Nodes;
import hume.server.features.Query;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;

/** The stretches of a file that can be folded, and those that a selection grows through. */
public final class Regions {
    /** Each step of a selection nests the answer one deeper, and some clients read JSON only 128 deep. */
    private static final int MOST_STEPS = 100;

    /** Whole lines, from 0. */
    public record Fold(int firstLine, int lastLine, boolean isComment) {}

    private Regions() {}

    /** At most one starts on a line: the longest. */
    public static List<Fold> folds(Query query) {
        LineIndex lines = query.lines();
        SortedMap<Integer, Fold> folds = new TreeMap<>();
        BiConsumer<Span, Boolean> add = (span, isComment) -> {
            Fold fold = new Fold(lines.line(span.start()), lines.line(span.end()), isComment);
            if (fold.firstLine() < fold.lastLine()) {
                folds.merge(fold.firstLine(), fold, (one, other) -> one.lastLine() >= other.lastLine() ? one : other);
            }
        };
        Outline.of(query.program()).forEach(entry -> add.accept(entry.span(), false));
        for (Piece piece : query.program().file().pieces()) {
            add.accept(new Span(piece.start(), piece.end()), false);
            Nodes.of(piece).stream()
                    .filter(node -> node.tree() instanceof Rule
                            || node.tree() instanceof Expr.Case
                            || node.tree() instanceof Expr.Binding)
                    .forEach(node -> add.accept(node.span(), false));
        }
        Span run = null;
        int lastLine = -1;
        for (SourceToken token : SourceToken.of(query.program().file())) {
            int line = lines.line(token.span().start());
            if (token.kind() != SourceToken.Kind.COMMENT || line == lastLine) {
                run = null;
            } else {
                run = run != null && lines.line(run.end()) + 1 == line ? run.cover(token.span()) : token.span();
                add.accept(run, true);
            }
            lastLine = lines.line(token.span().end());
        }
        List<Fold> outermost = new ArrayList<>();
        for (Fold fold : folds.values()) {
            Fold last = outermost.isEmpty() ? null : outermost.get(outermost.size() - 1);
            if (last == null || !last.isComment() || last.lastLine() < fold.firstLine()) {
                outermost.add(fold);
            }
        }
        return outermost;
    }

    /** From the innermost out to the whole file; each holds the one before. */
    public static List<Span> around(Query query, int offset) {
        List<Span> spans = new ArrayList<>();
        spans.add(new Span(0, query.lines().text().length()));
        Outline.of(query.program()).forEach(entry -> spans.add(entry.span()));
        query.program().file().pieces().stream()
                .filter(piece -> piece.start() <= offset && offset <= piece.end())
                .forEach(piece -> Nodes.of(piece).forEach(node -> spans.add(node.span())));
        Deque<Span> open = new ArrayDeque<>();
        for (SourceToken token : SourceToken.near(query.program().file(), offset)) {
            if (token.kind() == SourceToken.Kind.OPENING) {
                open.push(token.span());
            } else if (token.kind() == SourceToken.Kind.CLOSING && !open.isEmpty()) {
                spans.add(open.pop().cover(token.span()));
            } else if (token.kind() != SourceToken.Kind.SYMBOL) {
                spans.add(token.span());
            }
        }
        List<Span> chain = new ArrayList<>();
        spans.removeIf(span -> !span.touches(offset));
        spans.sort(Comparator.comparingInt(Span::length));
        for (Span span : spans) {
            Span inner = chain.isEmpty() ? null : chain.get(chain.size() - 1);
            if (inner == null || (!span.equals(inner) && span.cover(inner).equals(span))) {
                chain.add(span);
            }
        }
        if (chain.size() > MOST_STEPS) {
            chain.subList(MOST_STEPS / 2, chain.size() - MOST_STEPS / 2).clear();
        }
        return chain;
    }
}
