package hume.server.lsp;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import hume.analysis.DeepStack;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;

/**
 * All that the server sends. No method waits: one thread does the writing, in the order of the calls, so a client that
 * is slow to read or never answers holds up neither the reader nor an analysis.
 */
final class Client {
    private static final int SECONDS_TO_FLUSH = 1;

    /** Made beforehand, for when there is no memory even to word a failure. */
    private final ResponseErrorException exhausted =
            Router.error(ResponseErrorCode.InternalError, "The server ran out of memory.");

    private final Executor writer = Executors.newSingleThreadExecutor(DeepStack.threads("hume-writer"));
    private final Map<JsonElement, Runnable> awaited = new ConcurrentHashMap<>();
    private final AtomicInteger lastId = new AtomicInteger();
    private final OutputStream output;
    private final Runnable onBroken;

    Client(OutputStream output, Runnable onBroken) {
        this.output = output;
        this.onBroken = onBroken;
    }

    void notify(String method, Object parameters) {
        send(method, () -> call(method, parameters), failure -> {});
    }

    /** A request whose answer does not matter. */
    void request(String method, @Nullable Object parameters) {
        request(new JsonPrimitive(lastId.incrementAndGet()), method, parameters);
    }

    /** What follows is run only if the client answers, and not with an error. */
    void request(String method, Object parameters, Runnable onSuccess) {
        JsonPrimitive id = new JsonPrimitive(lastId.incrementAndGet());
        awaited.put(id, onSuccess);
        request(id, method, parameters);
    }

    private void request(JsonPrimitive id, String method, @Nullable Object parameters) {
        send(method, () -> "\"id\":" + id + "," + call(method, parameters), failure -> {});
    }

    /** JSON-RPC lets parameters be left out, but not be null. */
    private static String call(String method, @Nullable Object parameters) {
        return "\"method\":\"" + method + "\"" + (parameters == null ? "" : ",\"params\":" + Json.write(parameters));
    }

    void responded(Message response) {
        Runnable onSuccess = awaited.remove(response.id());
        if (onSuccess != null && Json.member(response.json(), "error").isJsonNull()) {
            onSuccess.run();
        }
    }

    void answer(JsonElement id, @Nullable Object result) {
        send("an answer", () -> "\"id\":" + id + ",\"result\":" + Json.write(result), failure -> refuse(id, failure));
    }

    void refuse(JsonElement id, ResponseErrorException refusal) {
        JsonObject error = new JsonObject();
        error.addProperty("code", refusal.getResponseError().getCode());
        error.addProperty("message", refusal.getResponseError().getMessage());
        send("a refusal", () -> "\"id\":" + id + ",\"error\":" + error, failure -> {});
    }

    /** Logs a failure of the server's own, and returns it as the answer to a request. */
    ResponseErrorException crashed(String purpose, Throwable crash) {
        try {
            String message = crash instanceof OutOfMemoryError
                    ? "The server ran out of memory in " + purpose + ". HUME_JAVA_OPTS=-Xmx... can give it more."
                    : "Internal error in " + purpose + ": " + crash;
            log(MessageType.Error, message);
            crash.printStackTrace(System.err);
            return Router.error(ResponseErrorCode.InternalError, message);
        } catch (OutOfMemoryError again) {
            return exhausted;
        }
    }

    void log(MessageType type, String message) {
        System.err.println(message);
        JsonObject entry = Json.object("type", new JsonPrimitive(type.getValue()));
        entry.addProperty("message", message);
        notify("window/logMessage", entry);
    }

    /** Whether all that was sent got written in good time. */
    boolean flush() throws InterruptedException {
        CountDownLatch flushed = new CountDownLatch(1);
        writer.execute(flushed::countDown);
        return flushed.await(SECONDS_TO_FLUSH, TimeUnit.SECONDS);
    }

    private void send(String what, Supplier<String> members, Consumer<ResponseErrorException> onFailure) {
        writer.execute(() -> {
            try {
                Frames.write("{\"jsonrpc\":\"2.0\"," + members.get() + "}", output);
            } catch (IOException closed) {
                onBroken.run();
            } catch (RuntimeException | Error crash) {
                onFailure.accept(crashed("writing " + what, crash));
            }
        });
    }
}
