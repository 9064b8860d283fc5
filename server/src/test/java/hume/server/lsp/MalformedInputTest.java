package hume.server.lsp;

import static hume.server.lsp.Editor.document;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Whatever arrives, the server says what is wrong with it and reads on. */
class MalformedInputTest {
    private static Editor editor;

    @BeforeAll
    static void start() throws Exception {
        editor = new Editor();
        // No process has this id, as when the editor runs outside the server's container.
        editor.request("initialize", "{'processId': 2147483647, 'capabilities': {'textDocument': 7, 'window': []}}");
    }

    @AfterAll
    static void stop() throws Exception {
        String log = editor.log();
        editor.close();
        assertFalse(log.contains("\tat "), log);
    }

    @Test
    void textThatIsNotJsonIsAParseError() throws Exception {
        for (String body : List.of("", "{", "hello", "{'a': 1}", "{} {}", "[".repeat(100_000))) {
            assertEquals(List.of("null -32700"), errorsAfter(Editor.frame(body)), body);
        }
        assertEquals(
                List.of("\"cut\" -32700"), errorsAfter(Editor.frame("{\"id\": \"cut\", \"method\": \"shutdown\", ")));
    }

    @Test
    void jsonThatIsNoMessageIsAnInvalidRequest() throws Exception {
        for (String body : List.of(
                "null",
                "7",
                "[]",
                "{}",
                "{'jsonrpc': '2.0', 'method': 7}",
                "{'jsonrpc': '2.0', 'id': {}, 'method': 'shutdown'}")) {
            assertEquals(List.of("null -32600"), errorsAfter(Editor.frame(Editor.strict(body))), body);
        }
        assertEquals(
                List.of("\"old\" -32600"),
                errorsAfter(Editor.frame(Editor.strict("{'jsonrpc': '1.0', 'id': 'old', 'method': 'shutdown'}"))));
    }

    @Test
    void answersAndNotificationsAreNeverAnswered() throws Exception {
        for (String members : List.of(
                "'id': 99, 'result': 1",
                "'id': null, 'error': {}",
                "'method': '$/cancelRequest'",
                "'method': 'textDocument/didClose', 'params': 3",
                "'method': 'shutdown'",
                "'method': '$/setTrace', 'params': {'value': 'verbose'}",
                "'method': '$/unheardOf'",
                "'method': 'workspace/didChangeWorkspaceFolders', 'params': {'event': {'added': [], 'removed': []}}")) {
            assertEquals(
                    List.of(),
                    errorsAfter(Editor.frame(Editor.strict("{'jsonrpc': '2.0', " + members + "}"))),
                    members);
        }
    }

    @Test
    void headersAreReadAsInHttp() throws Exception {
        String body = Editor.strict("{'jsonrpc': '2.0', 'id': 'h#', 'method': 'unknown'}");
        String length = "content-length:" + body.length() + "\r\n";
        String type = "Content-Type: application/vscode-jsonrpc; charset=";
        assertEquals(
                List.of("\"h1\" -32601"),
                errorsAfter("\r\nX-Other: 1\r\n" + length + type + "utf8\r\n\r\n" + body.replace('#', '1')));
        assertEquals(
                List.of("\"h2\" -32600"), errorsAfter(type + "latin1\r\n" + length + "\r\n" + body.replace('#', '2')));
    }

    @Test
    void readingGetsBackInStepAfterAWrongLength() throws Exception {
        for (String header : List.of("Content-Length: many", "Content-Length: -2", "Content-Length: 3", "Length: 9")) {
            assertEquals(
                    List.of("null -32700"),
                    errorsAfter(header + "\r\n\r\n{\"id\": 5, \"text\": \"" + "x".repeat(5_000) + "\"}"),
                    header);
        }
    }

    @Test
    void parametersOfTheWrongShapeAreInvalid() throws Exception {
        String uri = "untitled:shapes";
        editor.open(uri, "w = 7 ;");
        for (String parameters : List.of(
                "null",
                "[]",
                "{}",
                "{'textDocument': 1}",
                document(uri),
                document(uri, "'position': {'line': 0}"),
                document(uri, "'position': 'start'"))) {
            for (String method : List.of("hover", "definition", "completion", "rename", "inlayHint", "codeAction")) {
                assertEquals(-32602, editor.errorCode("textDocument/" + method, parameters), method + parameters);
            }
        }
        assertEquals(-32602, editor.errorCode("textDocument/selectionRange", document(uri, "'positions': [null]")));
        assertEquals(-32602, editor.errorCode("hume/profile", document(uri, "'cycles': 'lots'")));
        assertEquals(-32602, editor.errorCode("hume/report", "{'textDocument': {}}"));
        assertEquals(
                "{\"stack\":null,\"heap\":null}",
                editor.request("hume/explain", document(uri, "'rule': -1")).toString());
    }

    @Test
    void afterALostEditNoBoundIsShownForTheOldText() throws Exception {
        String uri = "untitled:lost";
        editor.open(uri, "w = 7 ;");
        editor.change(uri, 2, "{'range': 'all', 'text': 'w = [7] ;'}");
        editor.awaitDiagnostics(uri, 0, "gave-up 0:0-0:0");
        assertTrue(editor.hover(uri, 0, 0).isJsonNull());
        editor.close(uri);
        editor.awaitDiagnostics(uri, 0);
        editor.open(uri, "w = [7] ;");
        assertTrue(editor.hover(uri, 0, 0).toString().contains("[Int]"));
    }

    @Test
    void aTextPastTheLimitOfAMessageIsSaidToBe() throws Exception {
        editor.write(Editor.frame("{\"params\": {\"textDocument\": {\"text\": \"" + " ".repeat(Frames.MOST_BYTES)
                + "\", \"uri\": \"untitled:vast\"}}, \"method\": \"textDocument/didOpen\"}"));
        editor.awaitDiagnostics("untitled:vast", 0, "limit 0:0-0:0");
    }

    /** The id and code of each answer that the bytes bring, checking that a request after them is still understood. */
    private static List<String> errorsAfter(String raw) throws Exception {
        int before = editor.received().size();
        editor.write(raw);
        assertEquals(-32601, editor.errorCode("unknown", "{}"));
        return editor.received().subList(before, editor.received().size() - 1).stream()
                .filter(message -> !message.has("method"))
                .map(answer -> answer.get("id") + " " + Json.member(answer, "error", "code"))
                .toList();
    }
}
