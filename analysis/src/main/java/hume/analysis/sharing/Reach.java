package hume.analysis.sharing;

import hume.analysis.types.Constructor;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The cells that one value reaches: for each of its places, some parcels of a {@link Parcels}. */
final class Reach {
    /** A value seen as its own cell, which is one parcel, and its fields. */
    record Parts(List<Constructor> constructors, int cell, List<Reach> fields) {}

    private final Holdings parcels;
    /** The places that were given one parcel more than once. */
    private final BitSet repeating = new BitSet();

    private @Nullable Parts parts;

    /** Reaches nothing yet. */
    Reach(PlaceGraph graph) {
        parcels = new Holdings(graph);
    }

    static Reach of(PlaceGraph graph, Parts parts) {
        Reach whole = new Reach(graph);
        whole.parts = parts;
        PlaceGraph.Node root = graph.nodes().get(0);
        whole.at(root).set(parts.cell());
        for (int index = 0; index < parts.fields().size(); index++) {
            whole.add(
                    parts.fields().get(index),
                    root.field(new Place.Step(parts.constructors().get(0), index)));
        }
        return whole;
    }

    PlaceGraph graph() {
        return parcels.graph();
    }

    /** Known if the value was built or matched in this function. */
    @Nullable
    Parts parts() {
        return parts;
    }

    BitSet at(PlaceGraph.Node node) {
        return parcels.at(node);
    }

    boolean repeatsAt(PlaceGraph.Node node) {
        return repeating.get(node.index());
    }

    BitSet everywhere() {
        BitSet all = new BitSet();
        graph().nodes().forEach(node -> all.or(at(node)));
        return all;
    }

    /** Puts a value at a place, beside what is there. */
    void add(Reach part, PlaceGraph.@Nullable Node place) {
        for (PlaceGraph.Pair pair : PlaceGraph.align(part.graph().root(), place)) {
            if (part.repeatsAt(pair.left()) || at(pair.right()).intersects(part.at(pair.left()))) {
                repeating.set(pair.right().index());
            }
            at(pair.right()).or(part.at(pair.left()));
        }
    }

    /** The same value at the type that its context gives it. */
    Reach as(PlaceGraph other) {
        if (other.equals(graph())) {
            return this;
        }
        Reach converted = new Reach(other);
        converted.add(this, other.root());
        return converted;
    }
}
