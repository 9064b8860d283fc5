package hume.server.lsp;

import hume.parser.tree.Span;
import hume.server.features.LineIndex;
import hume.server.features.hover.Note;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;

/** Converts between offsets and plain records on one side and LSP's types on the other. */
final class Protocol {
    private Protocol() {}

    static int offset(Position position, LineIndex lines) {
        return lines.offset(position.getLine(), position.getCharacter());
    }

    static Span span(Range range, LineIndex lines) {
        int start = offset(range.getStart(), lines);
        int end = offset(range.getEnd(), lines);
        return new Span(Math.min(start, end), Math.max(start, end));
    }

    /**
     * The first change, and those after it that each lie wholly before the last, so that one text measures them all.
     * That is how editors send the thousands of edits of a formatting, and the text is then copied only once.
     */
    static List<Splice> backwardRun(List<TextDocumentContentChangeEvent> changes, LineIndex lines) {
        List<Splice> run = new ArrayList<>();
        for (TextDocumentContentChangeEvent change : changes) {
            Splice splice = splice(change, lines);
            if (!run.isEmpty()
                    && (change.getRange() == null
                            || splice.end() >= run.get(run.size() - 1).start())) {
                break;
            }
            run.add(splice);
        }
        return run;
    }

    private static Splice splice(TextDocumentContentChangeEvent change, LineIndex lines) {
        if (change.getRange() == null) {
            return Splice.between(lines.text(), change.getText(), Splice.Margins.UNKNOWN);
        }
        Span span = span(change.getRange(), lines);
        return new Splice(span.start(), span.end(), change.getText());
    }

    static Position position(int offset, LineIndex lines) {
        return new Position(lines.line(offset), lines.column(offset));
    }

    static Range range(Span span, LineIndex lines) {
        return new Range(position(span.start(), lines), position(span.end(), lines));
    }

    static MarkupContent markup(Note note, boolean markdown) {
        return markdown
                ? new MarkupContent(MarkupKind.MARKDOWN, note.markdown())
                : new MarkupContent(MarkupKind.PLAINTEXT, note.plainText());
    }
}
