package hume.server.lsp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import org.junit.jupiter.api.Test;

class CodeActionsTest {
    private static final String URI = "untitled:last";
    private static final String TEXT = "last [x] = x ;\nlast (_:xs) = last xs ;";

    @Test
    void anActionCarriesItsEditAndHeedsTheKindsAskedFor() throws Exception {
        try (Editor editor = new Editor()) {
            editor.request(
                    "initialize",
                    "{'capabilities': {'textDocument': {'codeAction': {'codeActionLiteralSupport': {}}}}}");
            editor.open(URI, TEXT);
            JsonElement edit = ask(editor, ", 'only': ['refactor']")
                    .getAsJsonArray()
                    .get(0)
                    .getAsJsonObject()
                    .getAsJsonObject("edit")
                    .getAsJsonObject("changes")
                    .getAsJsonArray(URI)
                    .get(0);
            assertEquals(
                    "{\"line\":1,\"character\":18}",
                    edit.getAsJsonObject().getAsJsonObject("range").get("start").toString());
            assertTrue(ask(editor, ", 'only': ['quickfix']").getAsJsonArray().isEmpty());
        }
    }

    @Test
    void aClientThatTakesOnlyCommandsIsOfferedNothing() throws Exception {
        try (Editor editor = new Editor()) {
            JsonElement reply = editor.request("initialize", "{'capabilities': {}}");
            assertEquals(
                    null,
                    reply.getAsJsonObject().getAsJsonObject("capabilities").get("codeActionProvider"));
            editor.open(URI, TEXT);
            assertTrue(ask(editor, "").isJsonNull());
        }
    }

    private static JsonElement ask(Editor editor, String only) throws Exception {
        return editor.request(
                "textDocument/codeAction",
                "{'textDocument': {'uri': '" + URI + "'}, 'context': {'diagnostics': []" + only
                        + "}, 'range': {'start': {'line': 1, 'character': 0}, 'end': {'line': 1, 'character': 0}}}");
    }
}
