package hume.server.report;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import hume.analysis.core.DefinedFunction;
import hume.analysis.facts.Bound;
import hume.analysis.facts.FunctionFacts;
import hume.parser.Problem;
import hume.server.features.Diagnostics;
import hume.server.features.LineIndex;
import hume.server.features.Notation;
import hume.server.features.Query;
import hume.server.features.SizeNames;
import java.util.Objects;

/** Results for programs. The shapes are public and may only grow; {@code docs/command-line.md} describes them. */
public final class JsonReport {
    private JsonReport() {}

    /** One file's entry in {@code hume check}. */
    public static JsonObject file(String path, Query query) {
        JsonObject file = new JsonObject();
        file.addProperty("path", path);
        file.add("diagnostics", Json.array(Diagnostics.all(query), problem -> diagnostic(problem, query.lines())));
        file.add(
                "functions",
                Json.array(query.analysed(query.program().functions()), function -> function(query, function)));
        file.add("wires", Json.array(query.network().wires(), wire -> NetworkJson.wire(query, wire)));
        file.add("total", NetworkJson.withCost(new JsonObject(), query.network().total()));
        return file;
    }

    private static JsonObject diagnostic(Problem problem, LineIndex lines) {
        JsonObject json = new JsonObject();
        json.addProperty("code", problem.code().id());
        json.addProperty("severity", problem.severity().id());
        json.addProperty("message", problem.message());
        json.add("range", Json.range(problem.span(), lines));
        if (!problem.related().isEmpty()) {
            json.add("related", Json.array(problem.related(), label -> {
                JsonObject related = new JsonObject();
                related.addProperty("message", label.message());
                related.add("range", Json.range(label.span(), lines));
                return related;
            }));
        }
        return json;
    }

    private static JsonObject function(Query query, DefinedFunction function) {
        FunctionFacts facts = query.function(function.name());
        SizeNames names = SizeNames.of(query, function, facts);
        Notation notation = Notation.forPrograms(names::name);
        JsonObject sizes = new JsonObject();
        names.variables()
                .forEach(variable -> sizes.addProperty(
                        names.name(variable), position(facts.sizes().get(variable))));

        JsonObject json = new JsonObject();
        json.addProperty("name", function.name());
        json.addProperty("type", Objects.toString(function.type(), null));
        json.add("sizes", sizes);
        json.add("relation", Json.array(facts.relation(), fact -> new JsonPrimitive(notation.fact(fact))));
        json.add("stack", formula(facts.stack(), notation));
        json.add("heap", formula(facts.heap(), notation));
        Json.addRemarks(json, facts.stack(), facts.heap(), facts.frees());
        return json;
    }

    private static JsonElement formula(Bound bound, Notation notation) {
        return bound instanceof Bound.AtMost atMost
                ? new JsonPrimitive(notation.formula(atMost.words()))
                : JsonNull.INSTANCE;
    }

    private static String position(FunctionFacts.Size size) {
        return (size.argument() == FunctionFacts.Size.RESULT ? "result" : "arg" + (size.argument() + 1))
                + size.position();
    }
}
