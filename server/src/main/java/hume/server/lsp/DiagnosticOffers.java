package hume.server.lsp;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import hume.parser.Problem;
import hume.server.features.Diagnostics;
import hume.server.features.Query;
import hume.server.features.Unneeded;
import java.util.List;
import java.util.stream.Stream;

/** How the client wants to hear of problems, costs and slow work. */
record DiagnosticOffers(
        boolean pulls, boolean refreshes, boolean greysOut, boolean showsProgress, boolean showsLenses) {
    static final DiagnosticOffers NOTHING = new DiagnosticOffers(false, false, false, false, false);
    private static final JsonPrimitive YES = new JsonPrimitive(true);
    private static final JsonPrimitive UNNECESSARY = new JsonPrimitive(1);

    static DiagnosticOffers of(JsonObject initializeParams) {
        JsonElement all = ClientOffers.member(initializeParams, "capabilities");
        JsonElement document = ClientOffers.member(all, "textDocument");
        return new DiagnosticOffers(
                ClientOffers.member(document, "diagnostic").isJsonObject(),
                ClientOffers.member(all, "workspace", "diagnostics", "refreshSupport")
                        .equals(YES),
                Stream.of("publishDiagnostics", "diagnostic")
                        .anyMatch(way ->
                                ClientOffers.member(document, way, "tagSupport", "valueSet") instanceof JsonArray tags
                                        && tags.contains(UNNECESSARY)),
                ClientOffers.member(all, "window", "workDoneProgress").equals(YES),
                ClientOffers.member(document, "codeLens").isJsonObject());
    }

    void addCapabilities(JsonObject capabilities) {
        if (showsLenses) {
            capabilities.add("codeLensProvider", new JsonObject());
        }
        if (pulls) {
            JsonObject options = new JsonObject();
            options.addProperty("interFileDependencies", true);
            options.addProperty("workspaceDiagnostics", false);
            capabilities.add("diagnosticProvider", options);
        }
    }

    /** The slower stage of a file's diagnostics. */
    List<Problem> findings(Query query) {
        return Diagnostics.merge(Diagnostics.ofBounds(query), greysOut ? Unneeded.in(query) : List.of());
    }
}
