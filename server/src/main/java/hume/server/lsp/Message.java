package hume.server.lsp;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A JSON-RPC message from the client. One that has a fault still has what could be read of it, so that a request gets
 * its answer and a lost edit is noticed.
 */
record Message(JsonObject json, @Nullable Fault fault, String reason) {
    static final String NO_MEMORY = "It does not fit in the memory that is left.";

    private static final Set<String> SALVAGED = Set.of("$.id", "$.method", "$.params.textDocument.uri");
    private static final Set<String> ENTERED = Set.of("$.params", "$.params.textDocument");

    enum Fault {
        NOT_JSON,
        INVALID,
        TOO_LARGE
    }

    static Message parse(byte[] bytes) {
        JsonElement json;
        try {
            JsonReader reader = reader(new ByteArrayInputStream(bytes));
            reader.setStrictness(Strictness.STRICT);
            // Left to itself, the parser reads an empty text as null, and ignores what follows a value.
            json = reader.hasNext() ? JsonParser.parseReader(reader) : JsonNull.INSTANCE;
            if (reader.hasNext()) {
                throw new JsonParseException("more than one value");
            }
        } catch (IOException | JsonParseException | OutOfMemoryError failure) {
            return failure instanceof OutOfMemoryError || failure.getCause() instanceof OutOfMemoryError
                    ? unreadable(new ByteArrayInputStream(bytes), Fault.TOO_LARGE, NO_MEMORY)
                    : unreadable(new ByteArrayInputStream(bytes), Fault.NOT_JSON, "It is not valid JSON.");
        }
        Message message = new Message(json instanceof JsonObject object ? object : new JsonObject(), null, "");
        return message.isWellFormed()
                ? message
                : new Message(message.json, Fault.INVALID, "It is no JSON-RPC 2.0 request, notification or response.");
    }

    /** Picks the id, the method and the document's URI from the bytes, and keeps none of the rest. */
    static Message unreadable(InputStream bytes, Fault fault, String reason) {
        JsonObject json = new JsonObject();
        try {
            salvage(reader(bytes), json);
        } catch (IOException | IllegalStateException | JsonParseException | OutOfMemoryError stopped) {
            // What came before the break is all that there is.
        }
        return new Message(json, fault, reason);
    }

    private static void salvage(JsonReader reader, JsonObject into) throws IOException {
        reader.beginObject();
        while (reader.hasNext()) {
            String name = reader.nextName();
            if (SALVAGED.contains(reader.getPath())) {
                into.add(name, JsonParser.parseReader(reader));
            } else if (ENTERED.contains(reader.getPath()) && reader.peek() == JsonToken.BEGIN_OBJECT) {
                JsonObject inner = new JsonObject();
                into.add(name, inner);
                salvage(reader, inner);
            } else {
                reader.skipValue();
            }
        }
        reader.endObject();
    }

    private static JsonReader reader(InputStream bytes) {
        return new JsonReader(new InputStreamReader(bytes, UTF_8));
    }

    private boolean isWellFormed() {
        return Json.text(json, "jsonrpc").equals("2.0")
                && (isResponse() || (!method().isEmpty() && (isNotification() || !id().isJsonNull())));
    }

    /** A number or a string; otherwise null. */
    JsonElement id() {
        return json.get("id") instanceof JsonPrimitive id && !id.isBoolean() ? id : JsonNull.INSTANCE;
    }

    String method() {
        return Json.text(json, "method");
    }

    JsonElement parameters() {
        return Json.member(json, "params");
    }

    boolean isNotification() {
        return !method().isEmpty() && !json.has("id");
    }

    boolean isResponse() {
        return !json.has("method") && (json.has("result") || json.has("error"));
    }
}
