package hume.server.actions;

import hume.analysis.Snapshot;
import hume.parser.Piece;
import hume.parser.Problem;
import hume.parser.tree.Span;
import hume.server.features.Diagnostics;
import hume.server.features.Edit;
import hume.server.features.LineIndex;
import hume.server.features.Query;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Where actions are wanted, and the means to try one out.
 *
 * @param rehearsal analyses another text as if it were this file's
 */
public record ActionRequest(Query query, Span selection, Function<String, Snapshot> rehearsal) {
    /** Each candidate costs an analysis, so a large selection is searched only this far. */
    static final int MOST_CANDIDATES = 8;

    /** The declarations on the selected lines. */
    List<Piece> pieces() {
        return query.snapshot().file().pieces().stream()
                .filter(piece -> isOnSelectedLines(new Span(piece.start(), piece.end())))
                .toList();
    }

    boolean isOnSelectedLines(Span span) {
        LineIndex lines = query.lines();
        return lines.line(span.start()) <= lines.line(selection.end())
                && lines.line(selection.start()) <= lines.line(span.end());
    }

    /** What the bounds show on the selected lines. */
    Stream<Problem> findings(Problem.Code code) {
        return Diagnostics.ofBounds(query).stream()
                .filter(problem -> problem.code() == code && isOnSelectedLines(problem.span()))
                .limit(MOST_CANDIDATES);
    }

    Edit lineAbove(Piece piece, String line) {
        return Edit.insert(piece.absolute(piece.tree().span()).start(), line + lineEnd());
    }

    /** The file's own. */
    String lineEnd() {
        String text = query.lines().text();
        if (text.contains("\r\n")) {
            return "\r\n";
        }
        return text.contains("\r") ? "\r" : "\n";
    }

    /** Goes by the text alone, not by its bounds. */
    boolean addsNoProblem(Action action) {
        return after(action.edits()).program().problems().size()
                <= query.program().problems().size();
    }

    /** The file as it would be after the edits. */
    Query after(List<Edit> edits) {
        query.cancellationCheck().run();
        String text = Edit.apply(edits, query.lines().text());
        return new Query(rehearsal.apply(text), new LineIndex(text), query.cancellationCheck(), query.failures());
    }
}
