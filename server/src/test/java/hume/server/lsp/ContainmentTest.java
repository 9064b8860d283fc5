package hume.server.lsp;

import static hume.server.lsp.Editor.document;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A failure of the server's own costs one answer, and is logged. */
class ContainmentTest {
    /** The real server, with some more methods that fail. */
    static final class FaultyServer {
        private static final Map<String, Supplier<Object>> FAULTS = Map.of(
                "bug", () -> Optional.empty().orElseThrow(),
                "recursion", () -> deeper(0),
                "memory", () -> new long[Integer.MAX_VALUE - 16]);

        private FaultyServer() {}

        public static void main(String[] arguments) throws InterruptedException {
            Connection connection = new Connection(System.in, System.out);
            Router router = connection.router;
            FAULTS.forEach((name, fault) -> {
                router.onRequest(
                        "reader/" + name, JsonObject.class, unused -> CompletableFuture.completedFuture(fault.get()));
                router.onRequest(
                        "worker/" + name,
                        JsonObject.class,
                        unused -> connection.tasks.start(name, check -> fault.get()));
                router.onNotification("notification/" + name, () -> System.err.println(fault.get()));
            });
            // Gson may not look inside a thread.
            router.onRequest(
                    "writer/bug",
                    JsonObject.class,
                    unused -> CompletableFuture.completedFuture(Thread.currentThread()));
            System.exit(connection.serve());
        }

        /** A real overflow of the server's deep stacks would fill half a gigabyte first. */
        private static int deeper(int depth) {
            throw new StackOverflowError("at depth " + depth);
        }
    }

    @Test
    void aFailureOnAnyThreadIsAnsweredAndLogged() throws Exception {
        try (Editor editor = new Editor(List.of("-Xmx128m"), FaultyServer.class.getName())) {
            editor.initialize("{}");
            editor.open("untitled:survivor", "w = 7 ;");
            for (String fault : List.of("bug", "recursion", "memory")) {
                assertEquals(-32603, editor.errorCode("reader/" + fault, "{}"));
                assertEquals(-32603, editor.errorCode("worker/" + fault, "{}"));
                editor.notify("notification/" + fault, "{}");
            }
            assertEquals(-32603, editor.errorCode("writer/bug", "{}"));
            assertTrue(editor.hover("untitled:survivor", 0, 0).toString().contains("w :: Int"));
            assertEquals(
                    10,
                    editor.sent("window/logMessage").stream()
                            .filter(entry ->
                                    Json.member(entry, "params", "type").getAsInt() == 1)
                            .count());
            String log = editor.log();
            assertTrue(
                    Stream.of("NoSuchElementException", "StackOverflowError", "OutOfMemoryError", "\tat ")
                            .allMatch(log::contains),
                    log);
        }
    }

    @Test
    void aFileThatExhaustsTheMemoryIsSaidToBeUnchecked() throws Exception {
        try (Editor editor = new Editor("-Xmx24m")) {
            editor.initialize("{}");
            editor.open("untitled:small", "w = 7 ;");
            assertTrue(editor.hover("untitled:small", 0, 0).toString().contains("w :: Int"));
            editor.open("untitled:greedy", "rows = [" + "([1], [2], [3]), ".repeat(30_000) + "([], [], [])] ;");
            editor.awaitDiagnostics("untitled:greedy", 1, "internal-error 0:0-0:0");
            assertTrue(editor.request("textDocument/diagnostic", document("untitled:greedy"))
                    .toString()
                    .contains("ran out of memory"));
            assertTrue(editor.hover("untitled:small", 0, 0).toString().contains("w :: Int"));
            editor.change("untitled:greedy", 2, Editor.whole(ServerTest.BAD));
            editor.awaitDiagnostics("untitled:greedy", 2, "unknown-name 0:6-0:10");
        }
    }
}
