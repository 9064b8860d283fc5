package hume.server.lsp;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertFalse;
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
import java.util.List;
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

    Editor() throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        process = new ProcessBuilder(
                        java,
                        "-XX:TieredStopAtLevel=1",
                        "-Dfile.encoding=US-ASCII",
                        "-cp",
                        System.getProperty("java.class.path"),
                        "hume.server.cli.Main",
                        "lsp",
                        "--stdio",
                        "--clientProcessId=1")
                .redirectError(log.toFile())
                .start();
        Thread reader = new Thread(() -> readFrames(process.getInputStream()));
        reader.setDaemon(true);
        reader.start();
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
        notify(
                "textDocument/didChange",
                "{'textDocument': {'uri': '" + uri + "', 'version': " + version + "}, 'contentChanges': ["
                        + String.join(",", changes) + "]}");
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

    void notify(String method, String parameters) throws IOException {
        send("{'jsonrpc': '2.0', 'method': '" + method + "', 'params': " + parameters + "}");
    }

    /** Sends a request without waiting. The id is JSON. */
    void ask(String id, String method, String parameters) throws IOException {
        send("{'jsonrpc': '2.0', 'id': " + id + ", 'method': '" + method + "', 'params': " + parameters + "}");
    }

    JsonObject replyTo(String id) throws InterruptedException {
        return await(message -> JsonParser.parseString(id).equals(message.get("id")));
    }

    JsonElement request(String method, String parameters) throws Exception {
        JsonObject reply = reply(method, parameters);
        assertTrue(reply.has("result"), reply::toString);
        return reply.get("result");
    }

    int errorCode(String method, String parameters) throws Exception {
        return reply(method, parameters).getAsJsonObject("error").get("code").getAsInt();
    }

    private JsonObject reply(String method, String parameters) throws Exception {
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
        if (parameters == null || !new JsonPrimitive(uri).equals(parameters.get("uri"))) {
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

    private JsonObject await(Predicate<JsonObject> wanted) throws InterruptedException {
        while (received.stream().noneMatch(wanted)) {
            JsonObject message = inbox.poll(PATIENCE_SECONDS, TimeUnit.SECONDS);
            assertTrue(message != null && message.has("jsonrpc"), () -> "got " + message + " after " + received);
            assertFalse(message.has("id") && message.has("method"), "the server asks the client nothing");
            received.add(message);
        }
        return received.stream().filter(wanted).findFirst().orElseThrow();
    }

    private void send(String lenientJson) throws IOException {
        byte[] body = JsonParser.parseString(lenientJson).toString().getBytes(UTF_8);
        process.getOutputStream().write((LENGTH_HEADER + body.length + "\r\n\r\n").getBytes(US_ASCII));
        process.getOutputStream().write(body);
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
