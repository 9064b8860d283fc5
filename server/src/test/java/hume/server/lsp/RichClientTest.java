package hume.server.lsp;

import static hume.server.lsp.Editor.document;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A client that offers everything, and answers the server's requests only where a test says so. */
class RichClientTest {
    private static final String EVERYTHING = """
            {general: {positionEncodings: ['utf-8', 'utf-16']}, window: {workDoneProgress: true},
             workspace: {configuration: true, workspaceFolders: true, symbol: {},
                         didChangeWatchedFiles: {dynamicRegistration: true}, diagnostics: {refreshSupport: true},
                         inlayHint: {refreshSupport: true}, codeLens: {refreshSupport: true},
                         semanticTokens: {refreshSupport: true}},
             textDocument: {diagnostic: {}, codeLens: {}, foldingRange: {rangeLimit: 1},
                            hover: {contentFormat: ['asciidoc', 'markdown']},
                            completion: {completionItem: {documentationFormat: ['plaintext', 'markdown']}},
                            publishDiagnostics: {relatedInformation: true, codeDescriptionSupport: true,
                                                 tagSupport: {valueSet: [1]}}}}""";
    private static final String PULL = "textDocument/diagnostic";
    private static final String PULL_AGAIN = "workspace/diagnostic/refresh";
    private static final String HINTS_AGAIN = "workspace/inlayHint/refresh";
    private static final String NEW_TOKEN = "window/workDoneProgress/create";

    @TempDir
    static Path folder;

    private static Editor editor;
    private static JsonElement capabilities;

    @BeforeAll
    static void start() throws Exception {
        Path docs = Files.createDirectory(folder.resolve("the docs"));
        Files.writeString(docs.resolve("diagnostics.md"), "# Diagnostics");
        editor = new Editor("-Dhume.docs=" + docs);
        capabilities = Json.member(editor.initialize(EVERYTHING), "capabilities");
    }

    @AfterAll
    static void stop() throws Exception {
        try (Editor last = editor) {
            assertTrue(last.request("shutdown", "null").isJsonNull(), "unanswered requests hold nothing up");
            assertEquals("", last.log());
        }
    }

    @Test
    void filesAreWatchedAndNothingWaitsForTheClientToAgree() throws Exception {
        JsonElement registration = Json.member(
                        editor.awaitSent("client/registerCapability", 1), "params", "registrations")
                .getAsJsonArray()
                .get(0);
        assertEquals("workspace/didChangeWatchedFiles", Json.text(registration, "method"));
        assertEquals(
                "[{\"globPattern\":\"**/*.hume\"}]",
                Json.member(registration, "registerOptions", "watchers").toString());
        editor.open("untitled:unanswered", "w = 7 ;");
        assertEquals("markdown", Json.text(editor.hover("untitled:unanswered", 0, 0), "contents", "kind"));
    }

    @Test
    void theClientsPreferencesAreHeeded() throws Exception {
        assertEquals("utf-16", Json.text(capabilities, "positionEncoding"));
        String uri = "untitled:preferences";
        editor.open(uri, ServerTest.slowProgram(3));
        assertEquals(
                1,
                editor.request("textDocument/foldingRange", document(uri))
                        .getAsJsonArray()
                        .size());
        JsonElement item = editor.request("completionItem/resolve", "{'label': 'f0', 'data': '" + uri + "'}");
        assertTrue(Json.text(item, "documentation").contains("stack ≤"), item::toString);
    }

    @Test
    void aCodeLinksToItsSectionAndAProblemToItsOtherPlaces() throws Exception {
        String uri = "untitled:twice";
        editor.open(uri, "data Roof = Flat ;\ndata Roof = Steep ;");
        JsonElement problem = Json.member(editor.request(PULL, document(uri)), "items")
                .getAsJsonArray()
                .get(0);
        assertEquals(
                folder.resolve("the docs/diagnostics.md").toUri() + "#duplicate-name",
                Json.text(problem, "codeDescription", "href"));
        assertEquals(
                uri,
                Json.text(
                        Json.member(problem, "relatedInformation")
                                .getAsJsonArray()
                                .get(0),
                        "location",
                        "uri"));
    }

    @Test
    void thereIsNoLinkToAPageThatIsMissing() throws Exception {
        try (Editor other = new Editor("-Dhume.docs=" + folder)) {
            other.initialize(EVERYTHING);
            other.open("untitled:unlinked", ServerTest.BAD);
            String report = other.request(PULL, document("untitled:unlinked")).toString();
            assertTrue(report.contains("unknown-name") && !report.contains("codeDescription"), report);
        }
    }

    @Test
    void theClientIsToldToPullAgainOnceBoundsAreFound() throws Exception {
        editor.catchUp();
        int before = editor.sent(PULL_AGAIN).size();
        editor.open("untitled:pulled", ServerTest.GROWING);
        assertFalse(editor.awaitSent(PULL_AGAIN, before + 1).has("params"));
        assertTrue(editor.request(PULL, document("untitled:pulled")).toString().contains("unbounded-wire"));
        assertEquals(List.of(), editor.published("untitled:pulled"));
    }

    @Test
    void theFirstHintsAreCompleteSoNoRefreshFollows() throws Exception {
        String uri = "untitled:hints";
        editor.catchUp();
        int before = editor.sent(HINTS_AGAIN).size();
        editor.open(uri, ServerTest.slowProgram());
        assertEquals(200, editor.hints(uri).getAsJsonArray().size());
        editor.change(uri, 2, Editor.edit(0, 0, 0, " "));
        editor.request("hume/report", document(uri));
        assertEquals(before, editor.sent(HINTS_AGAIN).size());
    }

    @Test
    void aChangeInAnImportedFileRefreshesAllThatIsShown() throws Exception {
        String uri = folder.resolve("house.hume").toUri().toString();
        editor.open(uri, "import Roofs ;\ntop = roof ;");
        assertTrue(editor.request(PULL, document(uri)).toString().contains("unknown-name"));
        List<String> methods =
                List.of(PULL_AGAIN, HINTS_AGAIN, "workspace/codeLens/refresh", "workspace/semanticTokens/refresh");
        List<Integer> expected =
                methods.stream().map(method -> editor.sent(method).size() + 1).toList();
        Path module = Files.writeString(folder.resolve("Roofs.hume"), "roof = 1 ;");
        editor.notify("workspace/didChangeWatchedFiles", "{'changes': [{'uri': '" + module.toUri() + "', 'type': 1}]}");
        assertEquals(
                "[]", Json.member(editor.request(PULL, document(uri)), "items").toString());
        assertEquals(
                expected,
                methods.stream().map(method -> editor.sent(method).size()).toList());
    }

    /** The text doubles until its analysis is slow on this machine, however fast that is. */
    @Test
    void slowWorkShowsProgressOnceTheClientTakesTheToken() throws Exception {
        String uri = "untitled:slow";
        for (int functions = 200; editor.sent(NEW_TOKEN).isEmpty(); functions *= 2) {
            editor.open(uri, ServerTest.slowProgram(functions));
            editor.request("hume/report", document(uri));
        }
        assertEquals(List.of(), editor.progress());
        JsonObject creation = editor.awaitSent(NEW_TOKEN, 1);
        editor.accept(creation);
        assertEquals(
                Json.member(creation, "params", "token"),
                Json.member(editor.awaitSent("$/progress", 2), "params", "token"));
        assertEquals(List.of("begin", "end"), editor.progress());
        editor.close(uri);
    }
}
