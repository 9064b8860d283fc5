package hume.server.lsp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A real server process, driven with raw JSON-RPC. JSON is given in Gson's lenient form, with single quotes. */
final class Editor implements AutoCloseable {
    private static final int PATIENCE_SECONDS = 60;
    private static final String LENGTH_HEADER = "Content-Length: ";

    private final Path log = Files.createTempFile("hume-server", ".log");
    private final Process process;
    private final BlockingQueue<JsonObject> inbox = new LinkedBlockingQueue<>();
    private final List<JsonObject> received = new ArrayList<>();
    private int lastId;

    private final Map<JsonElement, JsonObject> replies = new HashMap<>();

    Editor(String... javaOptions) throws IOException {
        this(List.of(javaOptions), "hume.server.cli.Main", "lsp", "--stdio");
    }

    Editor(List<String> javaOptions, String... mainClassAndArguments) throws IOException {
        process = java(javaOptions, mainClassAndArguments)
                .redirectError(log.toFile())
                .start();
        Thread reader = new Thread(() -> readFrames(process.getInputStream()));
        reader.setDaemon(true);
        reader.start();
    }

    static ProcessBuilder java(List<String> options, String... mainClassAndArguments) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-Dfile.encoding=US-ASCII",
                "-cp",
                System.getProperty("java.class.path")));
        command.addAll(options);
        command.addAll(List.of(mainClassAndArguments));
        return new ProcessBuilder(command);
    }

    JsonElement initialize(String capabilities) throws Exception {
        JsonElement result =
                request("initialize", "{'processId': null, 'rootUri': null, 'capabilities': " + capabilities + "}");
        notify("initialized", "{}");
        return result;
    }

    void open(String uri, String text) throws IOException {
        notify(
                "textDocument/didOpen",
                "{'textDocument': {'uri': '" + uri + "', 'languageId': 'hume', 'version': 1, 'text': "
                        + new JsonPrimitive(text) + "}}");
    }

    void change(String uri, int version, String... changes) throws IOException {
        write(changeFrame(uri, version, changes));
    }

    static String changeFrame(String uri, int version, String... changes) {
        return frame(strict(
                "{'jsonrpc': '2.0', 'method': 'textDocument/didChange', 'params': {'textDocument': {'uri': '" + uri
                        + "', 'version': " + version + "}, 'contentChanges': [" + String.join(",", changes) + "]}}"));
    }

    void close(String uri) throws IOException {
        notify("textDocument/didClose", document(uri));
    }

    static String whole(String text) {
        return "{'text': " + new JsonPrimitive(text) + "}";
    }

    static String edit(int line, int from, int to, String text) {
        return "{'range': " + range(line, from, line, to) + ", 'text': " + new JsonPrimitive(text) + "}";
    }

    static String range(int line, int column, int endLine, int endColumn) {
        return "{'start': " + position(line, column) + ", 'end': " + position(endLine, endColumn) + "}";
    }

    static String position(int line, int column) {
        return "{'line': " + line + ", 'character': " + column + "}";
    }

    static String document(String uri, String... members) {
        return "{'textDocument': {'uri': '" + uri + "'}"
                + Stream.of(members).map(member -> ", " + member).collect(Collectors.joining()) + "}";
    }

    JsonElement hover(String uri, int line, int column) throws Exception {
        return request("textDocument/hover", document(uri, "'position': " + position(line, column)));
    }

    JsonElement hints(String uri) throws Exception {
        return request("textDocument/inlayHint", document(uri, "'range': " + range(0, 0, 1_000_000, 0)));
    }

    /** Returns once the server has read, and written its reaction to, all that was sent before. */
    void catchUp() throws Exception {
        errorCode("$/nothing", "{}");
    }

    void notify(String method, String parameters) throws IOException {
        send("{'jsonrpc': '2.0', 'method': '" + method + "', 'params': " + parameters + "}");
    }

    /** Sends a request without waiting. The id is JSON. */
    void ask(String id, String method, String parameters) throws IOException {
        send("{'jsonrpc': '2.0', 'id': " + id + ", 'method': '" + method + "', 'params': " + parameters + "}");
    }

    JsonObject replyTo(String id) throws InterruptedException {
        JsonElement wanted = JsonParser.parseString(id);
        return await(message -> !message.has("method") && wanted.equals(message.get("id")));
    }

    /** The requests or notifications of that method so far. */
    List<JsonObject> sent(String method) {
        return received.stream()
                .filter(message -> Json.text(message, "method").equals(method))
                .toList();
    }

    /** Waits for the server's request or notification of that method, counting from 1. */
    JsonObject awaitSent(String method, int ordinal) throws InterruptedException {
        while (sent(method).size() < ordinal) {
            receive();
        }
        return sent(method).get(ordinal - 1);
    }

    void accept(JsonObject request) throws IOException {
        send("{'jsonrpc': '2.0', 'id': " + request.get("id") + ", 'result': null}");
    }

    List<JsonObject> received() {
        return List.copyOf(received);
    }

    JsonElement request(String method, String parameters) throws Exception {
        JsonObject reply = reply(method, parameters);
        assertTrue(reply.has("result"), reply::toString);
        return reply.get("result");
    }

    int errorCode(String method, String parameters) throws Exception {
        return reply(method, parameters).getAsJsonObject("error").get("code").getAsInt();
    }

    JsonObject reply(String method, String parameters) throws Exception {
        String id = Integer.toString(++lastId);
        ask(id, method, parameters);
        return replyTo(id);
    }

    /** Waits for the list of diagnostics to be, at that version, exactly these: {@code code line:column-line:column}. */
    void awaitDiagnostics(String uri, int version, String... expected) throws InterruptedException {
        String wanted = version + " " + List.of(expected);
        await(message -> summary(message, uri).filter(wanted::equals).isPresent());
    }

    /** The kind of each progress notification so far. */
    List<String> progress() {
        return received.stream()
                .filter(message -> message.has("method")
                        && message.get("method").getAsString().equals("$/progress"))
                .map(message -> message.getAsJsonObject("params")
                        .getAsJsonObject("value")
                        .get("kind")
                        .getAsString())
                .toList();
    }

    /** Every list published so far, as {@code version [diagnostics]}; version 0 stands for none. */
    List<String> published(String uri) {
        return received.stream()
                .flatMap(message -> summary(message, uri).stream())
                .toList();
    }

    private static Optional<String> summary(JsonObject message, String uri) {
        JsonObject parameters = message.getAsJsonObject("params");
        if (!Json.text(message, "method").equals("textDocument/publishDiagnostics")
                || !new JsonPrimitive(uri).equals(parameters.get("uri"))) {
            return Optional.empty();
        }
        List<String> diagnostics = parameters.getAsJsonArray("diagnostics").asList().stream()
                .map(JsonElement::getAsJsonObject)
                .map(diagnostic -> diagnostic.get("code").getAsString() + " " + end(diagnostic, "start") + "-"
                        + end(diagnostic, "end"))
                .toList();
        return Optional.of(
                (parameters.has("version") ? parameters.get("version").getAsInt() : 0) + " " + diagnostics);
    }

    private static String end(JsonObject diagnostic, String which) {
        JsonObject position = diagnostic.getAsJsonObject("range").getAsJsonObject(which);
        return position.get("line") + ":" + position.get("character");
    }

    JsonObject await(Predicate<JsonObject> wanted) throws InterruptedException {
        for (int index = 0; ; index++) {
            if (index == received.size()) {
                receive();
            }
            if (wanted.test(received.get(index))) {
                return received.get(index);
            }
        }
    }

    private void receive() throws InterruptedException {
        JsonObject message = inbox.poll(PATIENCE_SECONDS, TimeUnit.SECONDS);
        assertTrue(message != null && message.has("jsonrpc"), () -> "got " + message + " after " + lastReceived());
        if (!message.has("method") && !message.get("id").isJsonNull()) {
            assertNull(replies.put(message.get("id"), message), "a request is answered once");
        }
        received.add(message);
    }

    private String lastReceived() {
        String all = received.toString();
        return all.substring(Math.max(0, all.length() - 2_000));
    }

    /** Reads to the end of the output, which must come between two frames. */
    void awaitEndOfOutput() throws InterruptedException {
        JsonObject next = inbox.poll(PATIENCE_SECONDS, TimeUnit.SECONDS);
        while (next != null && next.has("jsonrpc")) {
            received.add(next);
            next = inbox.poll(PATIENCE_SECONDS, TimeUnit.SECONDS);
        }
        assertEquals("{\"ended\":\"\"}", String.valueOf(next));
    }

    void send(String lenientJson) throws IOException {
        write(frame(strict(lenientJson)));
    }

    static String strict(String lenientJson) {
        return JsonParser.parseString(lenientJson).toString();
    }

    static String frame(String body) {
        return LENGTH_HEADER + body.getBytes(UTF_8).length + "\r\n\r\n" + body;
    }

    void write(String raw) throws IOException {
        process.getOutputStream().write(raw.getBytes(UTF_8));
        process.getOutputStream().flush();
    }

    /** Any byte outside a well-formed frame ends up in the inbox as something that is no message. */
    private void readFrames(InputStream input) {
        JsonObject fault = new JsonObject();
        try {
            StringBuilder header = new StringBuilder();
            for (int next = input.read(); next >= 0; next = input.read()) {
                if (header.append((char) next).indexOf("\r\n\r\n") >= 0) {
                    int length = Integer.parseInt(header.toString()
                            .replaceFirst("^" + LENGTH_HEADER, "")
                            .strip());
                    inbox.add(JsonParser.parseString(new String(input.readNBytes(length), UTF_8))
                            .getAsJsonObject());
                    header.setLength(0);
                }
            }
            fault.addProperty("ended", header.toString());
        } catch (IOException | RuntimeException failure) {
            fault.addProperty("fault", failure.toString());
        }
        inbox.add(fault);
    }

    void closeInput() throws IOException {
        process.getOutputStream().close();
    }

    int exitStatus() throws InterruptedException {
        assertTrue(process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS), "the server is still running");
        return process.exitValue();
    }

    String log() throws IOException {
        return Files.readString(log);
    }

    @Override
    public void close() throws IOException {
        process.destroyForcibly().onExit().join();
        Files.delete(log);
    }
}
