package hume.benchmarks.editor;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;

/** A file that is open in the editor. Positions are worked out before the clock starts, as an editor has them at hand. */
final class Document implements AutoCloseable {
    record Position(int line, int character) {}

    /** A stretch within one line that is typed over again and again. */
    final class Field {
        private final Position start;
        private int length;

        private Field(Position start, int length) {
            this.start = start;
            this.length = length;
        }

        void type(String replacement) {
            Position end = new Position(start.line(), start.character() + length);
            length = replacement.length();
            server.tell(
                    "textDocument/didChange",
                    Map.of(
                            "textDocument", Map.of("uri", uri, "version", ++version),
                            "contentChanges",
                                    List.of(Map.of("range", Map.of("start", start, "end", end), "text", replacement))));
        }
    }

    private final Server server;
    private final String uri;
    private final String original;
    private int version;

    private Document(Server server, String uri, String original) {
        this.server = server;
        this.uri = uri;
        this.original = original;
    }

    static Document open(Server server, String uri, String text) {
        server.tell(
                "textDocument/didOpen",
                Map.of("textDocument", Map.of("uri", uri, "languageId", "hume", "version", 0, "text", text)));
        return new Document(server, uri, text);
    }

    /** The first line that starts with these characters. */
    Position lineOf(String start) {
        return positionOf(offsetOf(start));
    }

    /** What follows those characters on their line, up to the closing semicolon. */
    Field after(String start) {
        int offset = offsetOf(start) + start.length();
        return field(offset, original.indexOf(';', offset));
    }

    Field field(int start, int end) {
        return new Field(positionOf(start), end - start);
    }

    private int offsetOf(String start) {
        int offset = ("\n" + original).indexOf("\n" + start);
        if (offset < 0) {
            throw new IllegalArgumentException("No line starts with " + start);
        }
        return offset;
    }

    Position positionOf(int offset) {
        int line = (int)
                original.chars().limit(offset).filter(next -> next == '\n').count();
        return new Position(line, offset - original.lastIndexOf('\n', offset - 1) - 1);
    }

    CompletableFuture<JsonElement> startHover(Position position) {
        return server.ask("textDocument/hover", Map.of("textDocument", Map.of("uri", uri), "position", position));
    }

    /** Fails on an empty hover, whose time would mean nothing. */
    String hover(Position position) {
        JsonElement answer = startHover(position).join();
        if (answer == null || !answer.isJsonObject()) {
            throw new IllegalStateException("There is no hover at " + position);
        }
        return answer.getAsJsonObject().get("contents").toString();
    }

    /** Waits for names and types, but for no bound. */
    void outline() {
        server.ask("textDocument/documentSymbol", Map.of("textDocument", Map.of("uri", uri)))
                .join();
    }

    JsonObject report() {
        return whole("hume/report");
    }

    JsonObject boxCosts() {
        return whole("hume/boxCosts");
    }

    private JsonObject whole(String method) {
        return server.ask(method, Map.of("textDocument", Map.of("uri", uri)))
                .join()
                .getAsJsonObject();
    }

    @Override
    public void close() {
        server.tell("textDocument/didClose", Map.of("textDocument", Map.of("uri", uri)));
    }
}
