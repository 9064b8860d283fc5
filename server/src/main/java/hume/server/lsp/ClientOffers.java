package hume.server.lsp;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.stream.Stream;

/**
 * What the client says it can take. Read from plain JSON, because binding all of LSP's capability classes slows the
 * start, and one member of an unexpected shape would fail the whole {@code initialize}.
 */
record ClientOffers(JsonObject initializeParams) {
    private static final JsonPrimitive UNNECESSARY = new JsonPrimitive(1);

    JsonElement capability(String... path) {
        return Json.member(Json.member(initializeParams, "capabilities"), path);
    }

    /** Whether there is an object of capabilities at that path, however empty. */
    boolean names(String... path) {
        return capability(path).isJsonObject();
    }

    boolean supports(String... path) {
        return capability(path).equals(new JsonPrimitive(true));
    }

    /** The list at that path is in order of preference. */
    boolean prefersMarkdown(String... path) {
        return capability(path) instanceof JsonArray formats
                && formats.asList().stream()
                        .map(Json::text)
                        .filter(format -> format.equals("markdown") || format.equals("plaintext"))
                        .limit(1)
                        .anyMatch("markdown"::equals);
    }

    /** Whether it can be told to ask again, for {@code inlayHint} or {@code codeLens} say. */
    boolean refreshes(String feature) {
        return supports("workspace", feature, "refreshSupport");
    }

    boolean pullsDiagnostics() {
        return names("textDocument", "diagnostic");
    }

    /** Whether its diagnostics can have that part, as declared for either way of getting them. */
    boolean diagnosticsHave(String part) {
        return ofDiagnostics(part).anyMatch(new JsonPrimitive(true)::equals);
    }

    boolean greysOut() {
        return ofDiagnostics("tagSupport")
                .anyMatch(support ->
                        Json.member(support, "valueSet") instanceof JsonArray tags && tags.contains(UNNECESSARY));
    }

    private Stream<JsonElement> ofDiagnostics(String part) {
        return Stream.of("publishDiagnostics", "diagnostic").map(way -> capability("textDocument", way, part));
    }

    JsonElement settings() {
        return Json.member(initializeParams, "initializationOptions");
    }

    boolean hasCommand(String command) {
        return Json.member(settings(), "commands") instanceof JsonArray commands
                && commands.contains(new JsonPrimitive(command));
    }
}
