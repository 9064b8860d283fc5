package hume.server.lsp;

import static hume.server.lsp.Editor.document;
import static hume.server.lsp.Editor.edit;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** One real server process, and a document of its own for each test. */
class ServerTest {
    private static final String BAD = "bad = nope ;";
    private static final String GROWING = """
            box diary (day :: Int, past :: [Int]) (past' :: [Int])
            match (d, ds) -> (d : ds) ;
            wire diary.past' diary.past ;
            initial diary.past [] ;
            """;

    private static Editor editor;

    @BeforeAll
    static void start() throws Exception {
        editor = new Editor();
        editor.initialize("{'textDocument': {'hover': {'contentFormat': ['markdown', 'plaintext']}}}");
    }

    @AfterAll
    static void stop() throws Exception {
        String log = editor.log();
        editor.close();
        assertFalse(log.contains("\tat "), log);
    }

    static String slowProgram() {
        return IntStream.range(0, 100)
                .mapToObj(index ->
                        "f# [] ys = ys ;\nf# (x:xs) ys = x : f# xs ys ;\n".replace("#", Integer.toString(index)))
                .collect(Collectors.joining());
    }

    @Test
    void columnsCountUtf16Units() throws Exception {
        editor.open("untitled:emoji", "{- 😀 -} " + BAD);
        editor.awaitDiagnostics("untitled:emoji", 1, "unknown-name 0:15-0:19");
        editor.change("untitled:emoji", 2, edit(0, 15, 19, "1"));
        editor.awaitDiagnostics("untitled:emoji", 2);
    }

    @Test
    void anyLineEndAndAByteOrderMarkWork() throws Exception {
        List<String> starts =
                List.of("-- note\na = 1 ;\n", "-- note\r\na = 1 ;\r\n", "-- note\ra = 1 ;\r", "\uFEFFa = 1 ;\r\r\n");
        for (int index = 0; index < starts.size(); index++) {
            editor.open("untitled:ends" + index, starts.get(index) + BAD);
            editor.awaitDiagnostics("untitled:ends" + index, 1, "unknown-name 2:6-2:10");
        }
    }

    @Test
    void aUriIsRepeatedExactlyAsSent() throws Exception {
        for (String uri : List.of("file:///c%3A/a.hume", "file:///C:/b.hume", "file:///p/x%20y+z/%C3%A9.hume")) {
            editor.open(uri, BAD);
            editor.awaitDiagnostics(uri, 1, "unknown-name 0:6-0:10");
            assertEquals(
                    uri,
                    editor.request("hume/report", document(uri))
                            .getAsJsonObject()
                            .get("path")
                            .getAsString());
        }
    }

    @Test
    void closingClearsTheListAndReopeningStartsAfresh() throws Exception {
        String uri = "untitled:closed";
        editor.open(uri, BAD);
        editor.change(uri, 7, edit(0, 0, 0, " "));
        editor.notify("textDocument/didClose", document(uri));
        assertTrue(editor.hover(uri, 0, 1).isJsonNull());
        assertEquals("0 []", last(editor.published(uri)));
        editor.open(uri, "\n" + BAD);
        editor.awaitDiagnostics(uri, 1, "unknown-name 1:6-1:10");
    }

    @Test
    void olderResultsNeverReplaceNewerOnes() throws Exception {
        String uri = "untitled:race";
        editor.open(uri, slowProgram() + GROWING + BAD);
        editor.ask("'slow'", "hume/report", document(uri));
        editor.change(uri, 2, "{'text': 'a = 1 ;'}");
        editor.awaitDiagnostics(uri, 2);
        JsonObject report = editor.replyTo("'slow'").getAsJsonObject("result");
        assertEquals(101, report.getAsJsonArray("functions").size(), "a request sees the text as of its arrival");
        assertEquals("2 []", last(editor.published(uri)));
    }

    @Test
    void eachChangeInAMessageSeesTheOneBefore() throws Exception {
        String uri = "untitled:several";
        editor.open(uri, "a = 1 ;");
        editor.change(uri, 2, edit(0, 7, 7, "\n"), edit(1, 0, 0, "b = nope ;"), edit(1, 4, 8, "a"));
        editor.awaitDiagnostics(uri, 2);
        assertTrue(editor.hover(uri, 1, 0).toString().contains("```hume\\nb :: Int"));
    }

    @Test
    void positionsPastTheEndAreClamped() throws Exception {
        String uri = "untitled:past";
        editor.open(uri, "a x = 1 ;\n" + BAD);
        assertTrue(editor.hover(uri, 0, Integer.MAX_VALUE).isJsonNull());
        assertEquals(
                2,
                editor.request("textDocument/inlayHint", document(uri, "'range': " + Editor.range(0, 0, 9999, 0)))
                        .getAsJsonArray()
                        .size());
        editor.change(uri, 2, edit(0, 6, 9999, "2 ;"));
        editor.awaitDiagnostics(uri, 2, "unknown-name 1:6-1:10");
    }

    @Test
    void aCancelledRequestIsStillAnswered() throws Exception {
        String uri = "untitled:cancel";
        editor.open(uri, slowProgram());
        editor.ask("'doomed'", "hume/report", document(uri));
        editor.notify("$/cancelRequest", "{'id': 'doomed'}");
        editor.notify("$/cancelRequest", "{'id': 'never sent'}");
        JsonObject reply = editor.replyTo("'doomed'");
        assertTrue(
                reply.has("result")
                        || reply.getAsJsonObject("error").get("code").getAsInt() == -32800,
                reply::toString);
        assertTrue(
                editor.hover(uri, 0, 0).toString().contains("5n + 1"), "cancelled work leaves nothing broken behind");
    }

    @Test
    void aWarningThatStillHoldsDoesNotFlicker() throws Exception {
        String uri = "untitled:flicker";
        editor.open(uri, GROWING);
        editor.awaitDiagnostics(uri, 1, "unbounded-wire 0:39-0:44", "shared-input 1:18-1:24");
        for (int version = 2; version <= 20; version++) {
            editor.change(uri, version, edit(0, 0, 0, "\n"));
        }
        editor.awaitDiagnostics(uri, 20, "unbounded-wire 19:39-19:44", "shared-input 20:18-20:24");
        assertEquals(
                List.of("1 []"),
                editor.published(uri).stream()
                        .filter(list -> list.endsWith("[]"))
                        .toList());
        editor.change(uri, 21, edit(20, 22, 24, "[]"));
        editor.awaitDiagnostics(uri, 21);
    }

    @Test
    void boxCostsKeepTheirNulls() throws Exception {
        editor.open("untitled:costs", GROWING);
        JsonObject costs =
                editor.request("hume/boxCosts", document("untitled:costs")).getAsJsonObject();
        assertTrue(costs.getAsJsonObject("total").get("heap").isJsonNull());
        JsonObject wire = costs.getAsJsonArray("wires").get(0).getAsJsonObject();
        assertEquals(JsonParser.parseString("{'value': [0, null]}"), wire.get("sizes"));
        assertEquals(JsonParser.parseString(Editor.range(0, 39, 0, 44)), wire.get("range"));
        JsonObject box = costs.getAsJsonArray("boxes").get(0).getAsJsonObject();
        assertEquals(
                List.of(3, 1),
                List.of(
                        box.getAsJsonArray("ports").size(),
                        box.getAsJsonArray("rules").size()));
    }

    @Test
    void veryDeepTextLeavesTheServerAlive() throws Exception {
        String uri = "untitled:deep";
        int depth = 20_000;
        editor.open(
                uri,
                "a = 1 ;\nb = " + "(".repeat(depth) + "1" + ")".repeat(depth) + " ;\nc = " + "1 : ".repeat(depth)
                        + "[] ;\nd x = " + "if x then 1 else ".repeat(depth) + "0 ;");
        assertTrue(editor.hover(uri, 0, 0).toString().contains("a :: Int"));
        editor.notify("textDocument/didClose", document(uri));
    }

    @Test
    void whatIsNotOfferedIsRefused() throws Exception {
        editor.notify("$/setTrace", "{'value': 'verbose'}");
        editor.notify("$/nope", "{}");
        editor.notify("workspace/didChangeWatchedFiles", "{'changes': []}");
        for (String method : List.of("$/nope", "hume/nope", "textDocument/moniker")) {
            assertEquals(-32601, editor.errorCode(method, "{}"), method);
        }
        assertEquals(-32602, editor.errorCode("hume/report", document("untitled:never-opened")));
        assertEquals(-32602, editor.errorCode("hume/report", "{}"));
    }

    @Test
    void idsKeepTheirType() throws Exception {
        for (String id : List.of("7000", "\"8000\"", "\"{a-b}\"")) {
            editor.ask(id, "hume/nope", "{}");
            assertEquals(id, editor.replyTo(id).get("id").toString());
        }
    }

    private static String last(List<String> items) {
        return items.get(items.size() - 1);
    }
}
