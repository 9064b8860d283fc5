package hume.analysis.sharing;

import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;

/** For each place of one value, the origins that its cells may have. The caller numbers the origins. */
final class Holdings {
    private final Shape shape;
    private final List<BitSet> origins;

    /** Holds nothing yet. */
    Holdings(Shape shape) {
        this.shape = shape;
        origins = Stream.generate(BitSet::new).limit(shape.nodes().size()).toList();
    }

    Shape shape() {
        return shape;
    }

    BitSet at(Shape.Node node) {
        return origins.get(node.index());
    }

    /** Each pair's left place, in the source, goes to its right place here. */
    void include(Holdings source, List<Shape.Pair> pairs) {
        for (Shape.Pair pair : pairs) {
            at(pair.right()).or(source.at(pair.left()));
        }
    }

    /** This value may be that one. */
    void include(Holdings source) {
        include(source, Shape.align(source.shape.root(), shape.root()));
    }

    /** That field of this value may be the given one. */
    void includeField(Place.Step step, Holdings field) {
        Shape.Node root = shape.root();
        if (root != null) {
            include(field, Shape.align(field.shape.root(), root.field(step)));
        }
    }

    Holdings field(Place.Step step, Shape fieldShape) {
        Holdings field = new Holdings(fieldShape);
        Shape.Node root = shape.root();
        if (root != null) {
            field.include(this, Shape.align(root.field(step), fieldShape.root()));
        }
        return field;
    }

    /** The value's own cell, without its fields. */
    Holdings outermost() {
        Holdings cell = new Holdings(shape);
        Shape.Node root = shape.root();
        if (root != null) {
            cell.at(root).or(at(root));
        }
        return cell;
    }
}
