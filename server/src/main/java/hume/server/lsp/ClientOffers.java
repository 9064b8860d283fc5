package hume.server.lsp;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;

/**
 * What the client says it can take. Read from plain JSON, because binding all of LSP's capability classes slows the
 * start, and one member of an unexpected shape would fail the whole {@code initialize}.
 */
record ClientOffers(boolean markdownHover, boolean relatedInformation) {
    static final ClientOffers NOTHING = new ClientOffers(false, false);

    static ClientOffers of(JsonObject initializeParams) {
        JsonElement document = member(initializeParams, "capabilities", "textDocument");
        JsonElement formats = member(document, "hover", "contentFormat");
        // The formats come in order of preference.
        boolean markdown = formats.isJsonArray()
                && !formats.getAsJsonArray().isEmpty()
                && formats.getAsJsonArray().get(0).equals(new JsonPrimitive("markdown"));
        return new ClientOffers(
                markdown,
                member(document, "publishDiagnostics", "relatedInformation").equals(new JsonPrimitive(true)));
    }

    private static JsonElement member(JsonElement root, String... path) {
        JsonElement reached = root;
        for (String name : path) {
            reached = reached instanceof JsonObject object && object.has(name) ? object.get(name) : JsonNull.INSTANCE;
        }
        return reached;
    }
}
