package hume.server.lsp;

import static hume.server.lsp.Editor.document;
import static hume.server.lsp.Editor.edit;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One real server process, and a document of its own for each test. */
class ServerTest {
    static final String BAD = "top = roof ;";
    static final String GROWING = """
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
        assertEquals("", log);
    }

    static String slowProgram() {
        return slowProgram(100);
    }

    static String slowProgram(int functions) {
        return IntStream.range(0, functions)
                .mapToObj(index ->
                        "f# [] ys = ys ;\nf# (x:xs) ys = x : f# xs ys ;\n".replace("#", Integer.toString(index)))
                .collect(Collectors.joining());
    }

    @Test
    void columnsCountUtf16Units() throws Exception {
        editor.open("untitled:emoji", "{- 🚀 -} " + BAD);
        editor.awaitDiagnostics("untitled:emoji", 1, "unknown-name 0:15-0:19");
        editor.change("untitled:emoji", 2, edit(0, 15, 19, "1"));
        editor.awaitDiagnostics("untitled:emoji", 2);
    }

    @Test
    void anyLineEndIsOneBreak() throws Exception {
        List<String> starts = List.of(
                "-- tiles\nw = 7 ;\n", "-- tiles\r\nw = 7 ;\r\n", "-- tiles\rw = 7 ;\r", "-- tiles\rw = 7 ;\r\n");
        for (int index = 0; index < starts.size(); index++) {
            editor.open("untitled:ends" + index, starts.get(index) + BAD);
            editor.awaitDiagnostics("untitled:ends" + index, 1, "unknown-name 2:6-2:10");
        }
    }

    @Test
    void aByteOrderMarkDoesNotSpoilTheFirstDeclaration() throws Exception {
        editor.open("untitled:mark", "\uFEFFw = 7 ;\n" + BAD);
        editor.awaitDiagnostics("untitled:mark", 1, "unknown-name 1:6-1:10");
        assertTrue(editor.hover("untitled:mark", 0, 1).toString().contains("w :: Int"));
    }

    @Test
    void anUnsavedTextIsServedLikeAFile() throws Exception {
        List<String> answers = new ArrayList<>();
        for (String uri : List.of("untitled:New-1", "file:///nowhere/saved.hume")) {
            editor.open(uri, GROWING);
            editor.awaitDiagnostics(uri, 1, "unbounded-wire 0:39-0:44", "shared-input 1:18-1:24");
            answers.add(editor.hover(uri, 0, 5) + " " + editor.hints(uri));
        }
        assertTrue(answers.get(0).contains("box diary") && answers.get(0).contains("label"), answers.get(0));
        assertEquals(answers.get(0), answers.get(1));
    }

    @Test
    void theEditorsTextWinsOverTheDisks(@TempDir Path folder) throws Exception {
        Path file = Files.writeString(folder.resolve("roof.hume"), "top = 1 ;");
        String uri = file.toUri().toString();
        editor.open(uri, BAD);
        editor.awaitDiagnostics(uri, 1, "unknown-name 0:6-0:10");
        Files.writeString(file, "top = True ;");
        editor.notify("workspace/didChangeWatchedFiles", "{'changes': [{'uri': '" + uri + "', 'type': 2}]}");
        assertTrue(editor.request("hume/report", document(uri)).toString().contains("unknown-name"));
        assertEquals(List.of("1 [unknown-name 0:6-0:10]"), editor.published(uri));
        editor.close(uri);
        editor.open(uri, Files.readString(file));
        editor.awaitDiagnostics(uri, 1);
        assertTrue(editor.hover(uri, 0, 0).toString().contains("Bool"));
    }

    @Test
    void aRenamedFileLeavesNoProblemBehind() throws Exception {
        editor.open("untitled:before", BAD);
        editor.close("untitled:before");
        editor.open("untitled:after", BAD);
        editor.awaitDiagnostics("untitled:after", 1, "unknown-name 0:6-0:10");
        editor.request("hume/report", document("untitled:after"));
        assertEquals("0 []", last(editor.published("untitled:before")));
    }

    @Test
    void aBurstOfEditsIsNotAnalysedOneByOne() throws Exception {
        String uri = "untitled:burst";
        editor.open(uri, "--@ budget heap total <= 100\n" + GROWING + slowProgram());
        editor.write(IntStream.rangeClosed(101, 200)
                .mapToObj(version -> Editor.changeFrame(uri, version, edit(0, 25, 28, Integer.toString(version))))
                .collect(Collectors.joining()));
        Pattern budget = Pattern.compile("\"message\":\"[^\"]*\\b(1\\d\\d|200)\\b");
        editor.await(message -> message.toString().contains(uri)
                && budget.matcher(message.toString())
                        .results()
                        .anyMatch(found -> found.group(1).equals("200")));
        long analyses = editor.sent("textDocument/publishDiagnostics").stream()
                .map(JsonObject::toString)
                .filter(message -> message.contains(uri))
                .flatMap(message -> budget.matcher(message).results().map(found -> found.group(1)))
                .distinct()
                .count();
        assertTrue(analyses < 50, analyses + " versions had their bounds found");
    }

    @Test
    void oddChangesAreApplied() throws Exception {
        String uri = "untitled:odd";
        editor.change(uri, 1, edit(0, 0, 0, "not open"));
        assertTrue(editor.hover(uri, 0, 0).isJsonNull());
        editor.open(uri, "w = 7 ;");
        editor.open(uri, BAD);
        editor.change(uri, 2, edit(0, 10, 6, "1"));
        editor.awaitDiagnostics(uri, 2);
        editor.change(uri, 3, Editor.whole("\n" + BAD), edit(0, 0, 0, "\n"));
        editor.awaitDiagnostics(uri, 3, "unknown-name 2:6-2:10");
        editor.change(uri, 4);
        editor.awaitDiagnostics(uri, 4, "unknown-name 2:6-2:10");
        editor.change(
                uri, 5, edit(2, 6, 10, "tile"), edit(2, 0, 3, "eaves"), edit(0, 0, 0, "-- "), edit(0, 0, 0, "\n"));
        editor.awaitDiagnostics(uri, 5, "unknown-name 3:8-3:12");
        editor.change(
                uri,
                6,
                "{'range': {'start': {'line': 3, 'character': 8}, 'end': {'line': 3, 'character': 4294967295}}, 'text': '1 ;'}");
        editor.awaitDiagnostics(uri, 6);
    }

    @Test
    void tokensAreSortedAndKeepToOneLine() throws Exception {
        List<String> lines =
                List.of("{- the roof", "", "   and its tiles -} w = 7 ;", "--@ budget heap total <= 9 -- spare");
        editor.open("untitled:tokens", String.join("\r\n", lines));
        JsonArray data = editor.request("textDocument/semanticTokens/full", document("untitled:tokens"))
                .getAsJsonObject()
                .getAsJsonArray("data");
        List<String> texts = new ArrayList<>();
        int line = 0;
        int column = 0;
        int end = 0;
        for (int index = 0; index < data.size(); index += 5) {
            int down = data.get(index).getAsInt();
            line += down;
            column = (down == 0 ? column : 0) + data.get(index + 1).getAsInt();
            assertTrue(down > 0 || (down == 0 && column >= end), data::toString);
            end = column + data.get(index + 2).getAsInt();
            texts.add(lines.get(line).substring(column, end));
        }
        assertEquals(
                List.of(
                        "{- the roof",
                        "   and its tiles -}",
                        "w",
                        "7",
                        "--@",
                        "budget",
                        "heap",
                        "total",
                        "9",
                        "-- spare"),
                texts);
    }

    @Test
    void aUriIsRepeatedExactlyAsSent() throws Exception {
        for (String uri : List.of("file:///d%3A/one.hume", "file:///D:/two.hume", "file:///my%20c++/%C3%BC.hume")) {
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
        editor.close(uri);
        assertTrue(editor.hover(uri, 0, 1).isJsonNull());
        assertEquals("0 []", last(editor.published(uri)));
        editor.open(uri, "\n" + BAD);
        editor.awaitDiagnostics(uri, 1, "unknown-name 1:6-1:10");
    }

    @Test
    void olderResultsNeverReplaceNewerOnes() throws Exception {
        String uri = "untitled:race";
        editor.open(uri, "");
        editor.change(uri, 2, Editor.whole(slowProgram() + GROWING + BAD));
        editor.ask("'slow'", "hume/report", document(uri));
        editor.change(uri, 3, Editor.whole("w = 7 ;"));
        editor.awaitDiagnostics(uri, 3);
        JsonObject report = editor.replyTo("'slow'").getAsJsonObject("result");
        assertEquals(101, report.getAsJsonArray("functions").size(), "a request sees the text as of its arrival");
        assertEquals("3 []", last(editor.published(uri)));
        List<Character> versions =
                editor.published(uri).stream().map(list -> list.charAt(0)).toList();
        assertEquals(versions.stream().sorted().toList(), versions);
    }

    @Test
    void eachChangeInAMessageSeesTheOneBefore() throws Exception {
        String uri = "untitled:several";
        editor.open(uri, "w = 7 ;");
        editor.change(uri, 2, edit(0, 7, 7, "\n"), edit(1, 0, 0, "h = roof ;"), edit(1, 4, 8, "w"));
        editor.awaitDiagnostics(uri, 2);
        assertTrue(editor.hover(uri, 1, 0).toString().contains("```hume\\nh :: Int"));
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
        int depth = 20_000;
        editor.open("untitled:shallow", "w = 7 ;");
        for (String body : List.of(
                "(".repeat(depth) + "1" + ")".repeat(depth),
                "if x then 1 else ".repeat(depth) + "0",
                "1 : ".repeat(depth) + "[]")) {
            editor.open("untitled:deep", "deep x = " + body + " ;");
            JsonObject report =
                    editor.request("hume/report", document("untitled:deep")).getAsJsonObject();
            assertTrue(
                    report.get("diagnostics").toString().contains("\"limit\"")
                            || report.get("functions").toString().contains("deep"),
                    report::toString);
            assertTrue(editor.hover("untitled:shallow", 0, 0).toString().contains("w :: Int"));
        }
        editor.close("untitled:deep");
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
        for (String id : List.of("7000", "\"8000\"", "\"{x-1}\"", "3000000000")) {
            editor.ask(id, "hume/nope", "{}");
            assertEquals(id, editor.replyTo(id).get("id").toString());
        }
    }

    private static String last(List<String> items) {
        return items.get(items.size() - 1);
    }
}
