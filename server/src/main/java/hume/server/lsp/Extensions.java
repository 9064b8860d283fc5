package hume.server.lsp;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import hume.analysis.machine.Console;
import hume.server.features.Query;
import hume.server.report.ExplanationJson;
import hume.server.report.JsonReport;
import hume.server.report.NetworkJson;
import hume.server.report.Profiling;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;

/** The {@code hume/} requests. */
record Extensions(Session session) {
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
            return textDocument == null ? "" : Objects.requireNonNullElse(textDocument.getUri(), "");
        }
    }

    void offer() {
        offer("hume/boxCosts", (query, parameters) -> NetworkJson.boxCosts(query));
        offer("hume/report", (query, parameters) -> JsonReport.file(parameters.uri(), query));
        offer("hume/explain", Extensions::explain);
        offer("hume/profile", this::profile);
    }

    private void offer(String method, BiFunction<Query, Parameters, JsonObject> answer) {
        session.router().onRequest(method, Parameters.class, parameters -> {
            Document document = session.documents().get(parameters.uri());
            if (document == null) {
                throw Router.error(ResponseErrorCode.InvalidParams, method + " needs a textDocument that is open.");
            }
            return document.ask(method, query -> answer.apply(query, parameters));
        });
    }

    private static JsonObject explain(Query query, Parameters parameters) {
        OptionalInt rule = parameters.rule == null ? OptionalInt.empty() : OptionalInt.of(parameters.rule);
        return ExplanationJson.of(query, Objects.requireNonNullElse(parameters.wire, ""), rule);
    }

    private JsonObject profile(Query query, Parameters parameters) {
        if (query.program().hasErrors()) {
            return Profiling.refusal("The program was not run, because it has errors.");
        }
        long cycles = Math.max(0, Objects.requireNonNullElse(parameters.cycles, DEFAULT_CYCLES));
        try (WorkDone progress = new WorkDone(session.client(), parameters.workDoneToken, "Running the boxes", true)) {
            long seed = Objects.requireNonNullElse(parameters.seed, 0L);
            return Profiling.of(
                            query, cycles, seed, Console.NONE, done -> progress.report((int) (100.0 * done / cycles)))
                    .json();
        }
    }
}
