package hume.server.lsp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** From start to exit, each test with a process of its own. */
class LifeCycleTest {
    private static final String URI = "file:///a.hume";

    @Test
    void aBareClientIsServedFromStartToEnd() throws Exception {
        try (Editor editor = new Editor()) {
            assertEquals(-32002, editor.errorCode("hume/report", Editor.document(URI)));
            assertEquals(-32002, editor.errorCode("shutdown", "null"));
            editor.open("untitled:early", ServerTest.BAD);
            assertEquals(-32602, editor.errorCode("initialize", "null"));
            assertEquals(
                    JsonParser.parseString("""
                            {positionEncoding: 'utf-16', textDocumentSync: {openClose: true, change: 2},
                             hoverProvider: true, inlayHintProvider: true, documentFormattingProvider: true,
                             definitionProvider: true, typeDefinitionProvider: true, referencesProvider: true,
                             documentHighlightProvider: true, callHierarchyProvider: true, renameProvider: true}"""),
                    editor.initialize("{}").getAsJsonObject().get("capabilities"));
            assertEquals(-32600, editor.errorCode("initialize", "{'capabilities': {}}"));
            assertTrue(editor.hover("untitled:early", 0, 0).isJsonNull());

            editor.open(URI, "one = 2 ;\ngröße = ( « ;\nw = 7 ;\nbox w");
            editor.change(URI, 2, Editor.edit(0, 6, 7, "1"));
            assertEquals(
                    "{\"kind\":\"plaintext\",\"value\":\"one :: Int^1\\n\\nstack ≤ 1 word\\nheap  ≤ 0 words\"}",
                    editor.hover(URI, 0, 1).getAsJsonObject().get("contents").toString());
            editor.change(URI, 3, Editor.whole(ServerTest.GROWING + "idle = 1 ;"));
            editor.awaitDiagnostics(URI, 3, "unbounded-wire 0:39-0:44", "shared-input 1:18-1:24");

            assertTrue(editor.request("shutdown", "null").isJsonNull());
            assertEquals(-32600, editor.errorCode("hume/report", Editor.document(URI)));
            editor.open("untitled:late", ServerTest.BAD);
            editor.notify("exit", "null");
            assertEquals(0, editor.exitStatus());
            editor.awaitEndOfOutput();
            String all = editor.received().toString();
            assertFalse(
                    Stream.of("early", "late\"", "relatedInformation", "tags", "codeDescription")
                            .anyMatch(all::contains),
                    all);
            assertEquals(
                    List.of("textDocument/publishDiagnostics"),
                    editor.received().stream()
                            .filter(message -> message.has("method"))
                            .map(message -> Json.text(message, "method"))
                            .distinct()
                            .toList());
        }
    }

    @Test
    void noFolderIsNeeded() throws Exception {
        for (String folders : List.of("", ", 'workspaceFolders': null")) {
            try (Editor editor = new Editor()) {
                editor.request("initialize", "{'capabilities': {}, 'rootUri': null" + folders + "}");
                editor.open(URI, ServerTest.BAD);
                editor.awaitDiagnostics(URI, 1, "unknown-name 0:6-0:10");
            }
        }
    }

    @Test
    void aRequestUnderWayAtTheExitIsAnswered() throws Exception {
        try (Editor editor = new Editor()) {
            editor.initialize("{}");
            editor.open(
                    URI,
                    "box tick (n :: Int) (n' :: Int) match (n) -> (1 - n) ;\nwire tick.n' tick.n ;\ninitial tick.n 0 ;");
            editor.ask("'endless'", "hume/profile", Editor.document(URI, "'cycles': 1000000000"));
            editor.request("shutdown", "null");
            editor.notify("exit", "null");
            assertEquals(
                    "-32800",
                    Json.member(editor.replyTo("'endless'"), "error", "code").toString());
            assertEquals(0, editor.exitStatus());
        }
    }

    /** Stands in for the editor's process, and lives until its input ends. */
    static final class Parent {
        public static void main(String[] arguments) throws IOException {
            System.in.readAllBytes();
        }

        private Parent() {}
    }

    @Test
    void theServerEndsWithTheEditorsProcess() throws Exception {
        Process parent = Editor.java(List.of(), Parent.class.getName()).start();
        try (Editor told = new Editor()) {
            told.request("initialize", "{'capabilities': {}, 'processId': " + parent.pid() + "}");

            parent.getOutputStream().close();
            assertEquals(1, told.exitStatus());
        } finally {
            parent.destroyForcibly();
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
