package hume.server.lsp;

import com.google.gson.JsonObject;
import hume.parser.Formatter;
import hume.server.features.Query;
import java.util.List;
import java.util.Optional;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.TextEdit;

/** Answers {@code textDocument/formatting}. There is one style, so the client's options are not read. */
final class Formatting {
    private Formatting() {}

    static void offer(Server server) {
        server.feature(
                "textDocument/formatting",
                DocumentFormattingParams.class,
                DocumentFormattingParams::getTextDocument,
                (query, parameters) -> Optional.of(edits(query)));
    }

    static void announce(JsonObject capabilities) {
        capabilities.addProperty("documentFormattingProvider", true);
    }

    private static List<TextEdit> edits(Query query) {
        return Formatter.edits(query.snapshot().file()).stream()
                .map(edit -> new TextEdit(Protocol.range(edit.span(), query.lines()), edit.text()))
                .toList();
    }
}
