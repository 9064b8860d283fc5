package hume.server.lsp;

import hume.parser.Problem;
import hume.parser.tree.Span;
import hume.server.features.Hints;
import hume.server.features.Hovers;
import hume.server.features.LineIndex;
import java.util.List;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticRelatedInformation;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DiagnosticTag;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.InlayHintKind;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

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

    static Splice splice(TextDocumentContentChangeEvent change, LineIndex lines) {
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

    static Hover hover(Hovers.Hover hover, LineIndex lines, ClientOffers offers) {
        MarkupContent content = offers.markdownHover()
                ? new MarkupContent(MarkupKind.MARKDOWN, hover.note().markdown())
                : new MarkupContent(MarkupKind.PLAINTEXT, hover.note().plainText());
        return new Hover(content, range(hover.span(), lines));
    }

    static InlayHint hint(Hints.Hint hint, LineIndex lines) {
        InlayHint converted = new InlayHint(position(hint.offset(), lines), Either.forLeft(hint.label()));
        converted.setPaddingLeft(true);
        if (!hint.tooltip().isEmpty()) {
            converted.setTooltip(hint.tooltip());
        }
        if (hint.kind() == Hints.Kind.FUNCTION_TYPE) {
            converted.setKind(InlayHintKind.Type);
        }
        return converted;
    }

    static Diagnostic diagnostic(Problem problem, String uri, LineIndex lines, ClientOffers offers) {
        Diagnostic diagnostic = new Diagnostic(
                range(problem.span(), lines),
                problem.message(),
                severity(problem),
                "hume",
                problem.code().id());
        if (offers.relatedInformation() && !problem.related().isEmpty()) {
            diagnostic.setRelatedInformation(problem.related().stream()
                    .map(label -> new DiagnosticRelatedInformation(
                            new Location(uri, range(label.span(), lines)), label.message()))
                    .toList());
        }
        if (problem.code() == Problem.Code.UNUSED || problem.code() == Problem.Code.UNREACHABLE) {
            diagnostic.setTags(List.of(DiagnosticTag.Unnecessary));
        }
        return diagnostic;
    }

    private static DiagnosticSeverity severity(Problem problem) {
        return switch (problem.severity()) {
            case ERROR -> DiagnosticSeverity.Error;
            case WARNING -> DiagnosticSeverity.Warning;
            case INFORMATION -> DiagnosticSeverity.Information;
            case HINT -> DiagnosticSeverity.Hint;
        };
    }
}
