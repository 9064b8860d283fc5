package hume.server.lsp;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonDeserializer;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.jsonrpc.MessageIssueException;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.messages.NotificationMessage;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.validation.ReflectiveMessageValidator;
import org.jspecify.annotations.Nullable;

/** Reads plain JSON, and turns it into LSP4J's classes and back. */
final class Json {
    /** Made at first use, since the answer to {@code initialize} does not need it. */
    private static final class Binding {
        static final Gson GSON = new MessageJsonHandler(
                        Map.of(),
                        gson -> gson.registerTypeAdapter(Position.class, (JsonDeserializer<Position>)
                                (json, type, context) -> new Position(count(json, "line"), count(json, "character"))))
                .getGson();
    }

    private Json() {}

    /** JSON's null if there is nothing at that path. */
    static JsonElement member(JsonElement root, String... path) {
        JsonElement reached = root;
        for (String name : path) {
            reached = reached instanceof JsonObject object && object.has(name) ? object.get(name) : JsonNull.INSTANCE;
        }
        return reached;
    }

    /** Empty if there is no string at that path. */
    static String text(JsonElement root, String... path) {
        return member(root, path) instanceof JsonPrimitive value && value.isString() ? value.getAsString() : "";
    }

    static OptionalLong number(JsonElement root, String... path) {
        return member(root, path) instanceof JsonPrimitive value && value.isNumber()
                ? OptionalLong.of((long) value.getAsDouble())
                : OptionalLong.empty();
    }

    static JsonObject object(String name, JsonElement value) {
        JsonObject object = new JsonObject();
        object.add(name, value);
        return object;
    }

    static JsonArray array(List<String> texts) {
        JsonArray array = new JsonArray();
        texts.forEach(array::add);
        return array;
    }

    /** Plain JSON keeps its null members, which in the {@code hume/} requests mean "no bound found". */
    static String write(@Nullable Object value) {
        return value == null || value instanceof JsonElement ? String.valueOf(value) : Binding.GSON.toJson(value);
    }

    /** @throws ResponseErrorException if the parameters lack a member that the protocol requires, or have the wrong shape */
    static <P> P bind(JsonElement parameters, Class<P> type) {
        if (!(parameters instanceof JsonObject object)) {
            throw invalid("they must be an object.");
        }
        if (type.isInstance(object)) {
            return type.cast(object);
        }
        object.asMap().forEach((name, value) -> {
            if (value instanceof JsonArray list && list.contains(JsonNull.INSTANCE)) {
                throw invalid(name + " holds a null.");
            }
        });
        try {
            P bound = Binding.GSON.fromJson(object, type);
            NotificationMessage carrier = new NotificationMessage();
            carrier.setMethod(type.getSimpleName());
            carrier.setParams(bound);
            new ReflectiveMessageValidator().consume(carrier);
            return bound;
        } catch (JsonParseException | MessageIssueException | IllegalArgumentException | ClassCastException wrong) {
            throw invalid(String.valueOf(wrong.getMessage()).lines().findFirst().orElse(""));
        }
    }

    private static ResponseErrorException invalid(String why) {
        return Router.error(ResponseErrorCode.InvalidParams, "The parameters are not valid: " + why);
    }

    /** Some clients write "the end" as 2³² − 1, which must not wrap round to the start. */
    private static int count(JsonElement position, String name) {
        long count = number(position, name)
                .orElseThrow(() -> new JsonParseException("a position needs a number as its " + name + "."));
        return (int) Math.max(0, Math.min(count, Integer.MAX_VALUE));
    }
}
