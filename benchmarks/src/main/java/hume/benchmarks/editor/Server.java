package hume.benchmarks.editor;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;

/** One {@code hume lsp} process, spoken to over its standard input and output. */
final class Server implements AutoCloseable {
    static final Path ROOT = Path.of(System.getProperty("hume.root", "."));

    private static final Gson GSON = new Gson();
    private static final String LENGTH = "Content-Length: ";
    private static final int PATIENCE_MINUTES = 10;

    private final Process process;
    private final Map<Integer, CompletableFuture<JsonElement>> waiting = new ConcurrentHashMap<>();
    private final CompletableFuture<JsonElement> ended = new CompletableFuture<>();
    private int requests;
    private int documents;

    private Server(Process process) {
        this.process = process;
    }

    /** Runs {@code ./hume}, or what the variable {@code HUME} names, and adds the options to {@code HUME_JAVA_OPTS}. */
    static Server start(String... javaOptions) {
        ProcessBuilder builder = new ProcessBuilder(
                        Objects.requireNonNullElse(
                                System.getenv("HUME"), ROOT.resolve("hume").toString()),
                        "lsp")
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        builder.environment().merge("HUME_JAVA_OPTS", String.join(" ", javaOptions), (own, more) -> own + " " + more);
        Server server;
        try {
            server = new Server(builder.start());
        } catch (IOException failure) {
            throw new UncheckedIOException("Cannot start the server; HUME may name its command", failure);
        }
        Thread reader = new Thread(server::readAnswers, "answers");
        reader.setDaemon(true);
        reader.start();
        server.ask("initialize", Map.of("capabilities", Map.of())).join();
        server.tell("initialized", Map.of());
        return server;
    }

    /** Each document has an address of its own, so nothing is cached for it. */
    Document open(String text) {
        return Document.open(this, "untitled:benchmark-" + ++documents + ".hume", text);
    }

    /** The launcher replaces itself by the JVM, so this is the JVM's id. */
    long processId() {
        return process.pid();
    }

    CompletableFuture<JsonElement> ask(String method, Map<String, ?> parameters) {
        CompletableFuture<JsonElement> answer = new CompletableFuture<>();
        waiting.put(++requests, answer);
        send(Map.of("jsonrpc", "2.0", "id", requests, "method", method, "params", parameters));
        if (ended.isDone()) {
            return ended;
        }
        return answer.orTimeout(PATIENCE_MINUTES, TimeUnit.MINUTES);
    }

    void tell(String method, Map<String, ?> parameters) {
        send(Map.of("jsonrpc", "2.0", "method", method, "params", parameters));
    }

    private void send(Map<String, ?> message) {
        byte[] body = GSON.toJson(message).getBytes(UTF_8);
        try {
            OutputStream output = process.getOutputStream();
            output.write((LENGTH + body.length + "\r\n\r\n").getBytes(UTF_8));
            output.write(body);
            output.flush();
        } catch (IOException failure) {
            throw new UncheckedIOException("The server has ended", failure);
        }
    }

    private void readAnswers() {
        try {
            while (true) {
                deliver(read(process.getInputStream()));
            }
        } catch (IOException failure) {
            ended.completeExceptionally(failure);
            waiting.values().forEach(answer -> answer.completeExceptionally(failure));
        }
    }

    private void deliver(JsonObject message) {
        CompletableFuture<JsonElement> answer = message.has("method") || !message.has("id")
                ? null
                : waiting.remove(message.get("id").getAsInt());
        if (answer != null && message.has("error")) {
            answer.completeExceptionally(new IllegalStateException("The server answered " + message.get("error")));
        } else if (answer != null) {
            answer.complete(message.get("result"));
        }
    }

    private static JsonObject read(InputStream input) throws IOException {
        int length = 0;
        for (String header = line(input); !header.isEmpty(); header = line(input)) {
            if (header.startsWith(LENGTH)) {
                length = Integer.parseInt(header.substring(LENGTH.length()));
            }
        }
        byte[] body = input.readNBytes(length);
        if (body.length < length) {
            throw new EOFException("The server ended in the middle of a message");
        }
        return JsonParser.parseString(new String(body, UTF_8)).getAsJsonObject();
    }

    private static String line(InputStream input) throws IOException {
        StringBuilder line = new StringBuilder();
        for (int next = input.read(); next != '\n'; next = input.read()) {
            if (next < 0) {
                throw new EOFException("The server has ended");
            }
            line.append((char) next);
        }
        return line.toString().strip();
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
