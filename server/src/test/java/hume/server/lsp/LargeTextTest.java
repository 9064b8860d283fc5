package hume.server.lsp;

import static hume.server.lsp.Editor.document;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Work that grew with the square of this text would run into the editor's patience. */
class LargeTextTest {
    private static final String URI = "untitled:table";
    private static final int ENTRIES = 50_000;

    @Test
    void everyRequestIsAnsweredForALongTableInLittleMemory() throws Exception {
        try (Editor editor = new Editor("-Xmx512m")) {
            editor.initialize(
                    "{textDocument: {codeAction: {codeActionLiteralSupport: {}}, publishDiagnostics: {tagSupport: {valueSet: [1]}}}}");
            editor.open(URI, "table k = [" + "k,".repeat(ENTRIES - 1) + "k] ;");
            String at = "'position': " + Editor.position(0, 11 + ENTRIES);
            assertTrue(editor.hover(URI, 0, 0).toString().contains("^" + ENTRIES));
            assertEquals(2, editor.hints(URI).getAsJsonArray().size());
            assertEquals(
                    ENTRIES + 1,
                    ask(editor, "documentHighlight", at).getAsJsonArray().size());
            assertEquals(
                    ENTRIES,
                    ask(editor, "references", at, "'context': {'includeDeclaration': false}")
                            .getAsJsonArray()
                            .size());
            assertEquals(
                    ENTRIES + 1,
                    Json.member(ask(editor, "rename", at, "'newName': 'key'"), "changes", URI)
                            .getAsJsonArray()
                            .size());
            assertEquals(
                    5 * (ENTRIES + 2),
                    Json.member(ask(editor, "semanticTokens/full"), "data")
                            .getAsJsonArray()
                            .size());
            assertEquals(
                    "k",
                    Json.text(ask(editor, "completion", at).getAsJsonArray().get(0), "label"));
            assertTrue(ask(editor, "signatureHelp", at).isJsonNull());
            assertEquals("[]", ask(editor, "foldingRange").toString());
            assertEquals(
                    1,
                    ask(editor, "selectionRange", "'positions': [" + Editor.position(0, ENTRIES) + "]")
                            .getAsJsonArray()
                            .size());
            assertTrue(
                    ask(editor, "codeAction", "'range': " + Editor.range(0, 0, 0, 0), "'context': {'diagnostics': []}")
                            .toString()
                            .contains("Add the signature"));
            JsonElement item = ask(editor, "prepareCallHierarchy", "'position': " + Editor.position(0, 0))
                    .getAsJsonArray()
                    .get(0);
            assertEquals(
                    "[]",
                    editor.request("callHierarchy/outgoingCalls", "{'item': " + item + "}")
                            .toString());

            String options = "'options': {'tabSize': 2, 'insertSpaces': true}";
            List<String> changes = new ArrayList<>();
            for (JsonElement edit : ask(editor, "formatting", options).getAsJsonArray()) {
                changes.add(
                        "{'range': " + Json.member(edit, "range") + ", 'text': " + Json.member(edit, "newText") + "}");
            }
            assertTrue(changes.size() >= ENTRIES - 1);
            Collections.reverse(changes);
            editor.change(URI, 2, changes.toArray(String[]::new));
            assertEquals("[]", ask(editor, "formatting", options).toString());
            assertEquals("", editor.log());
        }
    }

    private static JsonElement ask(Editor editor, String feature, String... members) throws Exception {
        return editor.request("textDocument/" + feature, document(URI, members));
    }
}
