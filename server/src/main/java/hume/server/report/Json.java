package hume.server.report;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import hume.analysis.facts.Bound;
import hume.parser.tree.Span;
import hume.server.features.LineIndex;
import java.util.List;
import java.util.function.Function;

/** The pieces that all JSON reports share. */
public final class Json {
    private static final int SCHEMA = 1;

    private Json() {}

    /** A command's whole output: the schema's number and one list. */
    public static String document(String member, List<JsonObject> entries) {
        JsonObject document = document();
        document.add(member, array(entries, entry -> entry));
        return text(document);
    }

    static JsonObject document() {
        JsonObject document = new JsonObject();
        document.addProperty("schema", SCHEMA);
        return document;
    }

    public static String text(JsonObject document) {
        return new GsonBuilder()
                .serializeNulls()
                .disableHtmlEscaping()
                .setPrettyPrinting()
                .create()
                .toJson(document);
    }

    static <T> JsonArray array(List<T> items, Function<T, JsonElement> convert) {
        JsonArray array = new JsonArray();
        items.forEach(item -> array.add(convert.apply(item)));
        return array;
    }

    /** As in LSP: lines and UTF-16 columns, from 0. */
    static JsonObject range(Span span, LineIndex lines) {
        JsonObject range = new JsonObject();
        range.add("start", position(span.start(), lines));
        range.add("end", position(span.end(), lines));
        return range;
    }

    private static JsonObject position(int offset, LineIndex lines) {
        JsonObject position = new JsonObject();
        position.addProperty("line", lines.line(offset));
        position.addProperty("character", lines.column(offset));
        return position;
    }

    /** Adds, only where they apply, why a bound is missing and that the heap bound counts on reusing freed cells. */
    static void addRemarks(JsonObject json, Bound stack, Bound heap, boolean frees) {
        if (stack instanceof Bound.Unknown unknown) {
            json.addProperty("stackReason", unknown.reason());
        }
        if (heap instanceof Bound.Unknown unknown) {
            json.addProperty("heapReason", unknown.reason());
        } else if (frees) {
            json.addProperty("frees", true);
        }
    }
}
