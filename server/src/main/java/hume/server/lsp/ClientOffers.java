package hume.server.lsp;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import hume.server.features.Hints;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;

/**
 * What the client says it can take. Read from plain JSON, because binding all of LSP's capability classes slows the
 * start, and one member of an unexpected shape would fail the whole {@code initialize}.
 */
record ClientOffers(
        boolean markdownHover,
        boolean relatedInformation,
        boolean refreshesHints,
        boolean refreshesLenses,
        boolean watchesFiles,
        boolean actionLiterals,
        boolean showsBoxCosts) {
    static final String SHOW_BOX_COSTS = "hume.showBoxCosts";
    static final ClientOffers NOTHING = new ClientOffers(false, false, false, false, false, false, false);

    static ClientOffers of(JsonObject initializeParams) {
        JsonElement document = member(initializeParams, "capabilities", "textDocument");
        JsonElement formats = member(document, "hover", "contentFormat");
        // The formats come in order of preference.
        boolean markdown = formats.isJsonArray()
                && !formats.getAsJsonArray().isEmpty()
                && formats.getAsJsonArray().get(0).equals(new JsonPrimitive("markdown"));
        return new ClientOffers(
                markdown,
                member(document, "publishDiagnostics", "relatedInformation").equals(new JsonPrimitive(true)),
                member(initializeParams, "capabilities", "workspace", "inlayHint", "refreshSupport")
                        .equals(new JsonPrimitive(true)),
                member(initializeParams, "capabilities", "workspace", "codeLens", "refreshSupport")
                        .equals(new JsonPrimitive(true)),
                member(initializeParams, "capabilities", "workspace", "didChangeWatchedFiles", "dynamicRegistration")
                        .equals(new JsonPrimitive(true)),
                member(document, "codeAction", "codeActionLiteralSupport").isJsonObject(),
                member(initializeParams, "initializationOptions", "commands") instanceof JsonArray commands
                        && commands.contains(new JsonPrimitive(SHOW_BOX_COSTS)));
    }

    /** The kinds of hint that the settings at that path do not turn off. */
    static Set<Hints.Kind> hintKinds(JsonElement root, String... path) {
        Set<Hints.Kind> kinds = EnumSet.allOf(Hints.Kind.class);
        Map.of(
                        "functionTypes",
                        Hints.Kind.FUNCTION_TYPE,
                        "functionBounds",
                        Hints.Kind.FUNCTION_BOUNDS,
                        "portBounds",
                        Hints.Kind.PORT_BOUNDS)
                .forEach((setting, kind) -> {
                    if (member(member(root, path), setting).equals(new JsonPrimitive(false))) {
                        kinds.remove(kind);
                    }
                });
        return kinds;
    }

    static JsonElement member(JsonElement root, String... path) {
        JsonElement reached = root;
        for (String name : path) {
            reached = reached instanceof JsonObject object && object.has(name) ? object.get(name) : JsonNull.INSTANCE;
        }
        return reached;
    }
}
