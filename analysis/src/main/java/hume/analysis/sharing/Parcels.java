package hume.analysis.sharing;

import hume.analysis.math.Allowance;
import hume.analysis.sharing.Freeing.Alias;
import hume.analysis.sharing.Freeing.Condition;
import hume.analysis.sharing.Freeing.Spot;
import hume.analysis.types.Constructor;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;

/**
 * The sets of cells that one function's body handles, numbered as they arise. Whenever two parcels have a cell in
 * common, the condition recorded between them holds; a parcel's condition with itself is for having one cell twice.
 */
final class Parcels {
    /** @param origins the places of the arguments that its cells may have come from */
    private record Parcel(PlaceGraph.Node node, Set<Spot> origins, Map<Integer, Condition> overlaps) {}

    private final List<Parcel> parcels = new ArrayList<>();

    /** Any two places of the arguments may overlap, on the condition that they do. */
    List<Reach> arguments(List<PlaceGraph> graphs) {
        List<Reach> arguments = new ArrayList<>();
        Map<Integer, Spot> spots = new LinkedHashMap<>();
        for (PlaceGraph graph : graphs) {
            Reach argument = new Reach(graph);
            for (PlaceGraph.Node node : graph.nodes()) {
                int parcel = fresh(node);
                Spot spot = new Spot(arguments.size(), node.index());
                argument.at(node).set(parcel);
                parcels.get(parcel).origins().add(spot);
                spots.put(parcel, spot);
                spots.forEach((earlier, other) ->
                        relate(earlier, parcel, new Condition(false, Set.of(new Alias(other, spot)))));
            }
            arguments.add(argument);
        }
        return arguments;
    }

    /** New cells, which overlap nothing. */
    int fresh(PlaceGraph.Node node) {
        parcels.add(new Parcel(node, new LinkedHashSet<>(), new LinkedHashMap<>()));
        return parcels.size() - 1;
    }

    /**
     * Values with a new parcel at each place.
     *
     * @param sources the parcels that the cells at a spot come from, unless they are new
     * @param among when two spots of the new values overlap
     */
    List<Reach> derive(
            List<PlaceGraph> graphs,
            java.util.function.Function<Spot, BitSet> sources,
            BiFunction<Spot, Spot, Condition> among) {
        int firstNew = parcels.size();
        List<Reach> values = new ArrayList<>();
        Map<Integer, Spot> spots = new LinkedHashMap<>();
        for (PlaceGraph graph : graphs) {
            Reach value = new Reach(graph);
            for (PlaceGraph.Node node : graph.nodes()) {
                Spot spot = new Spot(values.size(), node.index());
                int parcel = inherit(node, sources.apply(spot), firstNew);
                value.at(node).set(parcel);
                spots.put(parcel, spot);
                spots.forEach((earlier, other) -> {
                    if (node.canAlias(parcels.get(earlier).node())) {
                        relate(earlier, parcel, among.apply(other, spot));
                    }
                });
            }
            values.add(value);
        }
        return values;
    }

    /** Parcels from {@code firstNew} on come from the same sources, but need not have the same cells of them. */
    private int inherit(PlaceGraph.Node node, BitSet sources, int firstNew) {
        int parcel = fresh(node);
        parcels.get(parcel).origins().addAll(origins(sources));
        overlapping(sources).forEach((other, condition) -> {
            if (other < firstNew) {
                relate(other, parcel, condition);
            }
        });
        return parcel;
    }

    private void relate(int one, int other, Condition condition) {
        Allowance.charge(1L + condition.aliases().size());
        if (!condition.isNever()
                && parcels.get(one).node().canAlias(parcels.get(other).node())) {
            parcels.get(one).overlaps().merge(other, condition, Condition::or);
            parcels.get(other).overlaps().merge(one, condition, Condition::or);
        }
    }

    /** A value that is one of several. */
    Reach either(PlaceGraph graph, List<Reach> alternatives) {
        List<Reach> all = alternatives.stream().map(each -> each.as(graph)).toList();
        if (all.size() == 1) {
            return all.get(0);
        }
        return derive(
                        List.of(graph),
                        spot -> {
                            BitSet sources = new BitSet();
                            all.forEach(each -> sources.or(at(List.of(each), List.of(spot))));
                            return sources;
                        },
                        (one, other) -> all.stream()
                                .map(each -> between(List.of(each), List.of(one), List.of(other)))
                                .reduce(Condition.NEVER, Condition::or))
                .get(0);
    }

    /** Takes a value apart. No value contains itself, so its own cell overlaps none of its fields. */
    Reach.Parts split(Reach whole, List<Constructor> constructors, List<PlaceGraph> fieldGraphs) {
        Reach.Parts known = whole.parts();
        if (known != null && known.constructors().equals(constructors)) {
            return known;
        }
        PlaceGraph.Node root = whole.graph().nodes().get(0);
        Map<Spot, List<Spot>> inWhole = new LinkedHashMap<>();
        for (int field = 0; field < fieldGraphs.size(); field++) {
            PlaceGraph.Node place = root.field(new Place.Step(constructors.get(0), field));
            for (PlaceGraph.Pair pair :
                    PlaceGraph.align(place, fieldGraphs.get(field).root())) {
                inWhole.computeIfAbsent(new Spot(field, pair.right().index()), unused -> new ArrayList<>())
                        .add(new Spot(0, pair.left().index()));
            }
        }
        int firstNew = parcels.size();
        List<Reach> source = List.of(whole);
        List<Reach> fields = derive(
                fieldGraphs,
                spot -> at(source, inWhole.getOrDefault(spot, List.of())),
                (one, other) ->
                        between(source, inWhole.getOrDefault(one, List.of()), inWhole.getOrDefault(other, List.of())));
        return new Reach.Parts(constructors, inherit(root, whole.at(root), firstNew), fields);
    }

    /** The parcels at some spots of the values. */
    static BitSet at(List<Reach> values, List<Spot> spots) {
        BitSet all = new BitSet();
        spots.forEach(spot -> all.or(values.get(spot.argument()).at(node(values, spot))));
        return all;
    }

    private static PlaceGraph.Node node(List<Reach> values, Spot spot) {
        return values.get(spot.argument()).graph().nodes().get(spot.place());
    }

    /** When two different routes into the values, one to each list of spots, may lead to one cell. */
    Condition between(List<Reach> values, List<Spot> some, List<Spot> others) {
        Condition condition = Condition.NEVER;
        for (Spot one : some) {
            for (Spot other : others) {
                if (node(values, one).canAlias(node(values, other))) {
                    condition = condition.or(between(values, one, other));
                }
            }
        }
        return condition;
    }

    private Condition between(List<Reach> values, Spot one, Spot other) {
        BitSet left = values.get(one.argument()).at(node(values, one));
        BitSet right = values.get(other.argument()).at(node(values, other));
        if (one.equals(other) ? values.get(one.argument()).repeatsAt(node(values, one)) : left.intersects(right)) {
            return Condition.ALWAYS;
        }
        Condition condition = Condition.NEVER;
        for (int parcel : left.stream().toArray()) {
            Allowance.charge(1L + parcels.get(parcel).overlaps().size());
            for (Map.Entry<Integer, Condition> overlap :
                    parcels.get(parcel).overlaps().entrySet()) {
                if (right.get(overlap.getKey())) {
                    condition = condition.or(overlap.getValue());
                }
            }
        }
        return condition;
    }

    /** Every parcel so far that may have a cell of these, and when. */
    Map<Integer, Condition> overlapping(BitSet some) {
        Map<Integer, Condition> all = new LinkedHashMap<>();
        some.stream().forEach(parcel -> {
            Allowance.charge(1L + parcels.get(parcel).overlaps().size());
            all.put(parcel, Condition.ALWAYS);
            parcels.get(parcel).overlaps().forEach((other, condition) -> all.merge(other, condition, Condition::or));
        });
        return all;
    }

    Set<Spot> origins(BitSet some) {
        Set<Spot> all = new LinkedHashSet<>();
        some.stream().forEach(parcel -> all.addAll(parcels.get(parcel).origins()));
        return all;
    }
}
