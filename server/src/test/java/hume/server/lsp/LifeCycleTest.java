package hume.server.lsp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

/** From start to exit, each test with a process of its own. */
class LifeCycleTest {
    private static final String URI = "file:///a.hume";

    @Test
    void aBareClientIsServedFromStartToEnd() throws Exception {
        try (Editor editor = new Editor()) {
            assertEquals(-32002, editor.errorCode("hume/report", Editor.document(URI)));
            assertEquals(
                    "{\"definitionProvider\":true,\"typeDefinitionProvider\":true,\"referencesProvider\":true,"
                            + "\"documentHighlightProvider\":true,\"callHierarchyProvider\":true,\"renameProvider\":true,"
                            + "\"textDocumentSync\":{\"openClose\":true,\"change\":2},\"hoverProvider\":true,\"inlayHintProvider\":true,\"documentFormattingProvider\":true}",
                    editor.initialize("{}")
                            .getAsJsonObject()
                            .get("capabilities")
                            .toString());
            editor.open(URI, "one = 1 ;");
            assertEquals(
                    "{\"kind\":\"plaintext\",\"value\":\"one :: Int^1\\n\\nstack ≤ 1 word\\nheap  ≤ 0 words\"}",
                    editor.hover(URI, 0, 1).getAsJsonObject().get("contents").toString());
            assertTrue(editor.request("shutdown", "null").isJsonNull());
            assertEquals(-32600, editor.errorCode("hume/report", Editor.document(URI)));
            editor.notify("exit", "null");
            assertEquals(0, editor.exitStatus());
        }
    }

    @Test
    void exitWithoutShutdownIsAFailure() throws Exception {
        try (Editor editor = new Editor()) {
            editor.initialize("{}");
            editor.notify("exit", "null");
            assertEquals(1, editor.exitStatus());
        }
    }

    @Test
    void theServerEndsWithItsInput() throws Exception {
        try (Editor editor = new Editor()) {
            editor.initialize("{}");
            editor.open(URI, ServerTest.slowProgram());
            editor.closeInput();
            assertEquals(1, editor.exitStatus());
        }
    }
}
