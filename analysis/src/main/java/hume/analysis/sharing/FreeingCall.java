package hume.analysis.sharing;

import hume.analysis.sharing.Freeing.Alias;
import hume.analysis.sharing.Freeing.Condition;
import hume.analysis.sharing.Freeing.Spot;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Applies a callee's summary, which is in terms of its own types, to the arguments of one call. */
final class FreeingCall {
    /** A place of the actual result, and a declared place of an argument that flows to it. */
    private record Inflow(int place, Spot declared) {}

    private final Freeing callee;
    private final List<Reach> arguments;
    private final Parcels parcels;
    private final PlaceGraphs graphs;

    FreeingCall(Freeing callee, List<Reach> arguments, Parcels parcels, PlaceGraphs graphs) {
        this.callee = callee;
        this.arguments = arguments;
        this.parcels = parcels;
        this.graphs = graphs;
    }

    /** When the arguments fail to meet a need. */
    Condition breaks(Alias need) {
        return parcels.between(arguments, actual(need.first()), actual(need.second()));
    }

    BitSet freed() {
        return Parcels.at(
                arguments,
                callee.frees().stream().flatMap(spot -> actual(spot).stream()).toList());
    }

    Reach result(PlaceGraph graph) {
        Map<Inflow, List<Spot>> inflows = new HashMap<>();
        Map<Integer, List<Spot>> sources = new HashMap<>();
        for (Sharing.Flow flow : callee.sharing().flows()) {
            int argument = flow.argument();
            Spot declared =
                    new Spot(argument, parameter(argument).node(flow.from()).index());
            for (PlaceGraph.Pair route : CallTransfer.routes(
                    callee.sharing(), flow, arguments.get(argument).graph(), graph, graphs)) {
                Spot source = new Spot(argument, route.left().index());
                int target = route.right().index();
                inflows.computeIfAbsent(new Inflow(target, declared), unused -> new ArrayList<>())
                        .add(source);
                sources.computeIfAbsent(target, unused -> new ArrayList<>()).add(source);
            }
        }
        Map<Alias, Condition> overlaps = new LinkedHashMap<>();
        PlaceGraph declared = graphs.of(callee.sharing().result());
        callee.overlaps().forEach((places, condition) -> {
            List<Spot> others = instances(places.second(), declared, graph);
            for (Spot one : instances(places.first(), declared, graph)) {
                for (Spot other : others) {
                    Condition here = translate(condition, one.place(), other.place(), inflows);
                    overlaps.merge(new Alias(one, other), here, Condition::or);
                    overlaps.merge(new Alias(other, one), here, Condition::or);
                }
            }
        });
        return parcels.derive(
                        List.of(graph),
                        spot -> Parcels.at(arguments, sources.getOrDefault(spot.place(), List.of())),
                        (one, other) -> overlaps.getOrDefault(new Alias(one, other), Condition.NEVER))
                .get(0);
    }

    /** An alias of the arguments matters to two places of the result only as far as it flows to them. */
    private Condition translate(Condition condition, int one, int other, Map<Inflow, List<Spot>> inflows) {
        Condition here = condition.always() ? Condition.ALWAYS : Condition.NEVER;
        for (Alias alias : condition.aliases()) {
            for (Alias turned : List.of(alias, alias.turned())) {
                here = here.or(parcels.between(
                        arguments,
                        inflows.getOrDefault(new Inflow(one, turned.first()), List.of()),
                        inflows.getOrDefault(new Inflow(other, turned.second()), List.of())));
            }
        }
        return here;
    }

    private PlaceGraph parameter(int argument) {
        return graphs.of(callee.sharing().parameters().get(argument));
    }

    private List<Spot> actual(Spot declared) {
        return instances(
                declared,
                parameter(declared.argument()),
                arguments.get(declared.argument()).graph());
    }

    private static List<Spot> instances(Spot spot, PlaceGraph declared, PlaceGraph actual) {
        return CallTransfer.instances(declared.nodes().get(spot.place()).place(), declared, actual, true).stream()
                .map(node -> new Spot(spot.argument(), node.index()))
                .toList();
    }
}
