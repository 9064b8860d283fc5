package hume.server.lsp;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Progress on one token, from its beginning to its end. With no token, nothing is sent. */
final class WorkDone implements AutoCloseable {
    private final Client client;
    private final @Nullable JsonElement token;
    private int reported;

    WorkDone(Client client, @Nullable JsonElement token, String title, boolean measured) {
        this.client = client;
        this.token = token;
        JsonObject begin = value("begin");
        begin.addProperty("title", title);
        if (measured) {
            begin.addProperty("percentage", 0);
        }
        send(begin);
    }

    /** Shows progress for work that has gone on for a second. A client that refuses the token, or never answers, sees none. */
    @SuppressWarnings("FutureReturnValueIgnored") // The work has a reader of its own.
    static void showIfSlow(Client client, CompletableFuture<?> work) {
        CompletableFuture.delayedExecutor(1, TimeUnit.SECONDS, Runnable::run).execute(() -> {
            if (!work.isDone()) {
                JsonElement token = new JsonPrimitive(UUID.randomUUID().toString());
                client.request("window/workDoneProgress/create", Json.object("token", token), () -> {
                    WorkDone progress = new WorkDone(client, token, "Analysing", false);
                    work.whenComplete((result, failure) -> progress.close());
                });
            }
        });
    }

    void report(int percentage) {
        if (percentage > reported) {
            reported = percentage;
            JsonObject report = value("report");
            report.addProperty("percentage", percentage);
            send(report);
        }
    }

    @Override
    public void close() {
        send(value("end"));
    }

    private static JsonObject value(String kind) {
        JsonObject value = new JsonObject();
        value.addProperty("kind", kind);
        return value;
    }

    private void send(JsonObject value) {
        if (token != null && token.isJsonPrimitive()) {
            JsonObject parameters = new JsonObject();
            parameters.add("token", token);
            parameters.add("value", value);
            client.notify("$/progress", parameters);
        }
    }
}
