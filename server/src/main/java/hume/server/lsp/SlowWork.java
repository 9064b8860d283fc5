package hume.server.lsp;

import com.google.gson.JsonObject;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.eclipse.lsp4j.jsonrpc.Endpoint;

/** Shows progress for work that has gone on for a second. The work never waits for the client. */
final class SlowWork {
    private SlowWork() {}

    @SuppressWarnings(
            "FutureReturnValueIgnored") // A client that refuses the token, or never answers, sees no progress.
    static void watch(Endpoint client, CompletableFuture<?> work) {
        CompletableFuture.delayedExecutor(1, TimeUnit.SECONDS).execute(() -> {
            if (!work.isDone()) {
                JsonObject parameters = new JsonObject();
                parameters.addProperty("token", UUID.randomUUID().toString());
                client.request("window/workDoneProgress/create", parameters).thenRun(() -> {
                    WorkDone progress = new WorkDone(client, parameters.get("token"), "Analysing", false);
                    work.whenComplete((result, failure) -> progress.close());
                });
            }
        });
    }
}
