package hume.analysis.sharing;

import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;

/** For each place of one value, the origins that its cells may have. The caller numbers the origins. */
final class Holdings {
    private final PlaceGraph graph;
    private final List<BitSet> origins;

    /** Holds nothing yet. */
    Holdings(PlaceGraph graph) {
        this.graph = graph;
        origins = Stream.generate(BitSet::new).limit(graph.nodes().size()).toList();
    }

    PlaceGraph graph() {
        return graph;
    }

    BitSet at(PlaceGraph.Node node) {
        return origins.get(node.index());
    }

    /** Each pair's left place, in the source, goes to its right place here. */
    void include(Holdings source, List<PlaceGraph.Pair> pairs) {
        for (PlaceGraph.Pair pair : pairs) {
            at(pair.right()).or(source.at(pair.left()));
        }
    }

    /** This value may be that one. */
    void include(Holdings source) {
        include(source, PlaceGraph.align(source.graph.root(), graph.root()));
    }

    /** That field of this value may be the given one. */
    void includeField(Place.Step step, Holdings field) {
        PlaceGraph.Node root = graph.root();
        if (root != null) {
            include(field, PlaceGraph.align(field.graph.root(), root.field(step)));
        }
    }

    Holdings field(Place.Step step, PlaceGraph fieldGraph) {
        Holdings field = new Holdings(fieldGraph);
        PlaceGraph.Node root = graph.root();
        if (root != null) {
            field.include(this, PlaceGraph.align(root.field(step), fieldGraph.root()));
        }
        return field;
    }

    /** The value's own cell, without its fields. */
    Holdings outermost() {
        Holdings cell = new Holdings(graph);
        PlaceGraph.Node root = graph.root();
        if (root != null) {
            cell.at(root).or(at(root));
        }
        return cell;
    }
}
