package hume.server.lsp;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import org.eclipse.lsp4j.jsonrpc.Endpoint;
import org.jspecify.annotations.Nullable;

/** Progress on one token, from its beginning to its end. With no token, nothing is sent. */
final class WorkDone implements AutoCloseable {
    private final Endpoint client;
    private final @Nullable JsonElement token;
    private int reported;

    WorkDone(Endpoint client, @Nullable JsonElement token, String title, boolean measured) {
        this.client = client;
        this.token = token;
        JsonObject begin = value("begin");
        begin.addProperty("title", title);
        if (measured) {
            begin.addProperty("percentage", 0);
        }
        send(begin);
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
