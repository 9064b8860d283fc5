package hume.server.report;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import hume.analysis.core.Network;
import hume.analysis.core.Site;
import hume.analysis.facts.Explanation;
import hume.analysis.facts.NetworkFacts;
import hume.server.features.Query;
import java.util.Optional;
import java.util.OptionalInt;

/** The answer to {@code hume/explain}. */
public final class ExplanationJson {
    private ExplanationJson() {}

    /** Both members are null for a wire that is not there, as after an edit that the client has not yet drawn. */
    public static JsonObject of(Query query, String wire, OptionalInt rule) {
        Optional<Network.End> output = query.network().wires().stream()
                .map(NetworkFacts.Wire::output)
                .filter(end -> query.outputName(end).equals(wire))
                .findFirst();
        JsonObject json = new JsonObject();
        for (boolean heap : new boolean[] {false, true}) {
            Optional<Explanation> why = output.flatMap(end -> query.explain(end, rule, heap));
            json.add(
                    heap ? "heap" : "stack",
                    why.map(explanation -> explanation(query, explanation)).orElse(JsonNull.INSTANCE));
        }
        return json;
    }

    private static JsonElement explanation(Query query, Explanation explanation) {
        JsonObject json = new JsonObject();
        json.addProperty("words", explanation.words().numerator());
        json.addProperty("occasion", explanation.occasion());
        NetworkJson.withRange(json, query, explanation.site());
        json.add("items", Json.array(explanation.items(), item -> {
            JsonObject entry = new JsonObject();
            entry.addProperty("depth", item.depth());
            entry.addProperty("words", item.words().floor().numerator());
            entry.addProperty("text", item.text());
            Site site = item.site();
            return site == null ? entry : NetworkJson.withRange(entry, query, site);
        }));
        return json;
    }
}
