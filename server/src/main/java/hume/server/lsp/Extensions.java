package hume.server.lsp;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import hume.analysis.machine.Console;
import hume.server.features.Query;
import hume.server.report.ExplanationJson;
import hume.server.report.JsonReport;
import hume.server.report.NetworkJson;
import hume.server.report.Profiling;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.Endpoint;
import org.jspecify.annotations.Nullable;

/** The {@code hume/} requests. */
final class Extensions {
    private static final long DEFAULT_CYCLES = 10_000;

    /** The parameters of all of them; each uses some. */
    static final class Parameters {
        @Nullable
        TextDocumentIdentifier textDocument;

        @Nullable
        String wire;

        @Nullable
        Integer rule;

        @Nullable
        Long cycles;

        @Nullable
        Long seed;

        @Nullable
        JsonElement workDoneToken;

        String uri() {
            return textDocument == null ? "" : textDocument.getUri();
        }
    }

    private Extensions() {}

    static Map<String, BiFunction<Query, Parameters, JsonObject>> all(Endpoint client) {
        return Map.of(
                "hume/boxCosts", (query, parameters) -> NetworkJson.boxCosts(query),
                "hume/report", (query, parameters) -> JsonReport.file(parameters.uri(), query),
                "hume/explain", Extensions::explain,
                "hume/profile", (query, parameters) -> profile(query, parameters, client));
    }

    private static JsonObject explain(Query query, Parameters parameters) {
        OptionalInt rule = parameters.rule == null ? OptionalInt.empty() : OptionalInt.of(parameters.rule);
        return ExplanationJson.of(query, Objects.requireNonNullElse(parameters.wire, ""), rule);
    }

    private static JsonObject profile(Query query, Parameters parameters, Endpoint client) {
        if (query.program().hasErrors()) {
            return Profiling.refusal("The program was not run, because it has errors.");
        }
        long cycles = Math.max(0, Objects.requireNonNullElse(parameters.cycles, DEFAULT_CYCLES));
        try (WorkDone progress = new WorkDone(client, parameters.workDoneToken, "Running the boxes", true)) {
            long seed = Objects.requireNonNullElse(parameters.seed, 0L);
            return Profiling.of(
                            query, cycles, seed, Console.NONE, done -> progress.report((int) (100.0 * done / cycles)))
                    .json();
        }
    }
}
