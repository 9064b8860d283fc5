package hume.server.report;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import hume.analysis.core.Box;
import hume.analysis.core.Network;
import hume.analysis.core.Site;
import hume.analysis.facts.Bound;
import hume.analysis.facts.NetworkFacts;
import hume.analysis.math.Interval;
import hume.analysis.math.Rational;
import hume.analysis.types.TypePrinter;
import hume.parser.Problem;
import hume.server.features.Query;
import hume.server.features.SizedValue;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** Boxes and wires as JSON. */
public final class NetworkJson {
    private NetworkJson() {}

    /** The answer to {@code hume/boxCosts}. */
    public static JsonObject boxCosts(Query query) {
        NetworkFacts network = query.network();
        JsonObject json = new JsonObject();
        json.add("boxes", Json.array(network.boxes(), box -> box(query, box)));
        json.add("wires", Json.array(network.wires(), wire -> drawnWire(query, wire)));
        json.add("budgets", Json.array(query.program().network().budgets(), budget -> budget(query, budget)));
        json.add("total", withCost(new JsonObject(), network.total()));
        json.addProperty(
                "errors",
                query.program().problems().stream()
                        .filter(problem -> problem.severity() == Problem.Severity.ERROR)
                        .count());
        return json;
    }

    private static JsonObject drawnWire(Query query, NetworkFacts.Wire wire) {
        Box.Port port = query.output(wire.output());
        SizedValue value = new SizedValue(port.type(), wire.sizes());
        JsonObject json = withRange(wire(query, wire), query, port.site());
        json.addProperty("type", value.type());
        json.add("limits", Json.array(value.limits(), JsonPrimitive::new));
        return json;
    }

    private static JsonObject budget(Query query, Network.Budget budget) {
        JsonObject json = new JsonObject();
        json.addProperty("subject", query.program().network().subjectOf(budget));
        json.addProperty("resource", budget.heap() ? "heap" : "stack");
        json.addProperty("words", budget.words());
        json.addProperty("exceeded", query.network().exceeds(budget));
        return withRange(json, query, budget.site());
    }

    static JsonObject wire(Query query, NetworkFacts.Wire wire) {
        JsonObject sizes = new JsonObject();
        for (NetworkFacts.Range range : wire.sizes()) {
            if (!range.position().isTag()) {
                sizes.add("value" + range.position(), ends(range.values()));
            }
        }
        JsonObject json = new JsonObject();
        json.addProperty("from", query.outputName(wire.output()));
        JsonArray readers = Json.array(wire.inputs(), input -> new JsonPrimitive(query.inputName(input)));
        query.program()
                .network()
                .surroundings()
                .destinationsOf(wire.output())
                .forEach(each -> readers.add(each.device()));
        json.add("to", readers);
        json.add("sizes", sizes);
        Json.addRemarks(
                withCost(json, wire.cost()),
                fitted(wire.cost().stack()),
                fitted(wire.cost().heap()),
                wire.frees());
        return json;
    }

    /** Sizes are whole numbers, so a fractional end is rounded inward. */
    private static JsonArray ends(Interval values) {
        Rational low = values.low();
        Rational high = values.high();
        JsonArray ends = new JsonArray();
        ends.add(low == null ? null : low.ceiling().numerator());
        ends.add(high == null ? null : high.floor().numerator());
        return ends;
    }

    private static JsonObject box(Query query, NetworkFacts.BoxFacts facts) {
        Box box = facts.box();
        JsonArray ports = Json.array(box.inputs(), port -> port(query, port, "in"));
        ports.addAll(Json.array(box.outputs(), port -> port(query, port, "out")));
        JsonArray rules = new JsonArray();
        for (int index = 0; index < facts.rules().size(); index++) {
            rules.add(withCost(
                    withRange(new JsonObject(), query, box.rules().get(index).site()),
                    facts.rules().get(index)));
        }
        JsonObject json = new JsonObject();
        json.addProperty("name", box.name());
        withRange(json, query, box.site()).add("ports", ports);
        json.add("extent", Json.range(query.program().declarationOf(box.site()), query.lines()));
        withCost(json, facts.cost()).add("rules", rules);
        return json;
    }

    private static JsonObject port(Query query, Box.Port port, String direction) {
        JsonObject json = new JsonObject();
        json.addProperty("name", port.name());
        json.addProperty("direction", direction);
        json.addProperty("type", TypePrinter.print(port.type()));
        return withRange(json, query, port.site());
    }

    static JsonObject withRange(JsonObject json, Query query, Site site) {
        json.add("range", Json.range(query.program().spanOf(site), query.lines()));
        return json;
    }

    static JsonObject withCost(JsonObject json, NetworkFacts.Cost cost) {
        json.addProperty("stack", words(cost.stack()));
        json.addProperty("heap", words(cost.heap()));
        return json;
    }

    /** Readers of the JSON may count on 64 bits. */
    private static Bound fitted(Bound bound) {
        return bound instanceof Bound.AtMost && bound.constant().isEmpty()
                ? new Bound.Unknown("the bound does not fit in 64 bits")
                : bound;
    }

    private static @Nullable Long words(Bound bound) {
        OptionalLong words = bound.constant();
        return words.isPresent() ? words.getAsLong() : null;
    }
}
