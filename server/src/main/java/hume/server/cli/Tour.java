package hume.server.cli;

import com.google.gson.JsonPrimitive;
import hume.server.lsp.Connection;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.SequenceInputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/**
 * Uses a little of everything, and prints nothing. The launcher runs it once and has the JVM archive the classes that it
 * loaded (AppCDS), which shortens every later start.
 */
public final class Tour {
    private static final int SECONDS_FOR_ANSWERS = 30;
    private static final String DOCUMENT = "\"textDocument\":{\"uri\":\"untitled:tour.hume\"";
    private static final String START = "{\"line\":11,\"character\":0}";
    private static final String RANGE = "{\"start\":" + START + ",\"end\":{\"line\":99,\"character\":0}}";
    private static final Map<String, String> QUESTIONS = Map.of(
            "textDocument/hover", ",\"position\":" + START,
            "textDocument/inlayHint", ",\"range\":" + RANGE,
            "textDocument/documentSymbol", "",
            "textDocument/codeLens", "",
            "hume/boxCosts", "",
            "hume/report", "");

    private Tour() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        System.exit(run() ? 0 : 1);
    }

    /** Whether the program was checked and each question had its answer. */
    static boolean run() throws IOException, InterruptedException {
        byte[] program;
        try (InputStream resource = Objects.requireNonNull(Tour.class.getResourceAsStream("tour.hume"))) {
            program = resource.readAllBytes();
        }
        PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
        Terminal terminal = new Terminal(new ByteArrayInputStream(program), nowhere, nowhere, false, false);
        return HumeCommand.run(terminal, "check", "-") == ExitStatus.DONE
                && converse(new String(program, StandardCharsets.UTF_8));
    }

    private static boolean converse(String program) throws InterruptedException {
        ByteArrayOutputStream messages = new ByteArrayOutputStream();
        send(messages, "\"id\":0,", "initialize", "\"capabilities\":{}");
        send(messages, "", "initialized", "");
        send(
                messages,
                "",
                "textDocument/didOpen",
                DOCUMENT + ",\"languageId\":\"hume\",\"version\":1,\"text\":" + new JsonPrimitive(program) + "}");
        send(
                messages,
                "",
                "textDocument/didChange",
                DOCUMENT + ",\"version\":2},\"contentChanges\":[{\"range\":{\"start\":" + START + ",\"end\":" + START
                        + "},\"text\":\"\"}]");
        QUESTIONS.forEach(
                (method, rest) -> send(messages, "\"id\":\"" + method + "\",", method, DOCUMENT + "}" + rest));

        Answers answers = new Answers();
        Connection.serve(
                new SequenceInputStream(new ByteArrayInputStream(messages.toByteArray()), answers.endOfInput()),
                answers);
        return answers.awaited.getCount() == 0;
    }

    private static void send(ByteArrayOutputStream messages, String id, String method, String parameters) {
        byte[] body = ("{\"jsonrpc\":\"2.0\"," + id + "\"method\":\"" + method + "\",\"params\":{" + parameters + "}}")
                .getBytes(StandardCharsets.UTF_8);
        messages.writeBytes(("Content-Length: " + body.length + "\r\n\r\n").getBytes(StandardCharsets.US_ASCII));
        messages.writeBytes(body);
    }

    /** Counts the server's results. It flushes after each message. */
    private static final class Answers extends ByteArrayOutputStream {
        final CountDownLatch awaited = new CountDownLatch(1 + QUESTIONS.size());

        @Override
        public synchronized void flush() {
            if (toString(StandardCharsets.UTF_8).contains(",\"result\":")) {
                awaited.countDown();
            }
            reset();
        }

        /** Holds the connection open until the answers are in. */
        @SuppressWarnings("InputStreamSlowMultibyteRead")
        InputStream endOfInput() {
            return new InputStream() {
                @Override
                public int read() throws IOException {
                    try {
                        awaited.await(SECONDS_FOR_ANSWERS, TimeUnit.SECONDS);
                    } catch (InterruptedException interrupted) {
                        throw new IOException(interrupted);
                    }
                    return -1;
                }
            };
        }
    }
}
