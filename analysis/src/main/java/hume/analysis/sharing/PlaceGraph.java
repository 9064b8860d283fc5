package hume.analysis.sharing;

import hume.analysis.math.Allowance;
import hume.analysis.types.Constructor;
import hume.analysis.types.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The places of one type as a graph, whose edges say at which place each field of a cell lies. */
final class PlaceGraph {
    /** Mutually recursive types can have exponentially many routes. Past this many, places are not divided further. */
    private static final int PLACE_LIMIT = 256;

    /** A type as it is written: in the definition being unfolded at {@code scope}, or else as the root. */
    private record Written(Type type, @Nullable Node scope) {
        /** Looks up the parameters of definitions, which leaves only the root's own variables. */
        Written resolved() {
            return type instanceof Type.Variable variable && scope != null
                    ? scope.arguments.get(variable.index())
                    : this;
        }

        List<Written> arguments() {
            return type instanceof Type.Data data
                    ? data.arguments().stream()
                            .map(each -> new Written(each, scope).resolved())
                            .toList()
                    : List.of();
        }
    }

    static final class Node {
        private final int index;
        private final Place place;
        private final Type type;
        private final Written written;
        private final List<Written> arguments;
        /** Fields of type {@code Int} or {@code char} have no edge. */
        private final Map<Place.Step, Node> edges = new LinkedHashMap<>();

        private Node(int index, Place place, Type type, Written written) {
            this.index = index;
            this.place = place;
            this.type = type;
            this.written = written;
            arguments = written.arguments();
        }

        int index() {
            return index;
        }

        Place place() {
            return place;
        }

        Map<Place.Step, Node> edges() {
            return edges;
        }

        boolean isVariable() {
            return type instanceof Type.Variable;
        }

        /** Where that field lies; null if it has no cells. */
        @Nullable
        Node field(Place.Step step) {
            return place.includesBelow() ? this : edges.get(step);
        }

        /** Whether the types allow one cell to be at both places. */
        boolean canShareWith(Node other) {
            return mixesTypes() || other.mixesTypes() || type.equals(other.type);
        }

        /** Whether a cell that can be freed may be at both places, whatever the type variables stand for. */
        boolean canAlias(Node other) {
            return !(type instanceof Type.Scalar || other.type instanceof Type.Scalar)
                    && (place.includesBelow() || other.place.includesBelow() || canBeEqual(type, other.type));
        }

        private static boolean canBeEqual(Type one, Type other) {
            if (one instanceof Type.Data left && other instanceof Type.Data right) {
                return left.definition().equals(right.definition())
                        && IntStream.range(0, left.arguments().size())
                                .allMatch(index -> canBeEqual(
                                        left.arguments().get(index),
                                        right.arguments().get(index)));
            }
            return one instanceof Type.Variable || other instanceof Type.Variable || one.equals(other);
        }

        private boolean mixesTypes() {
            return place.includesBelow() && !isVariable();
        }
    }

    /** Two places, of two graphs, that one route leads to. */
    record Pair(Node left, Node right) {}

    private final List<Node> nodes = new ArrayList<>();
    private final Map<Place, Node> byPlace = new HashMap<>();

    PlaceGraph(Type root) {
        nodeFor(List.of(), root, new Written(root, null));
        for (int next = 0; next < nodes.size(); next++) {
            Node node = nodes.get(next);
            if (node.type instanceof Type.Data data && !node.place.includesBelow()) {
                data.definition().constructors().forEach(constructor -> addFields(node, data, constructor));
            }
        }
    }

    private void addFields(Node node, Type.Data type, Constructor constructor) {
        List<Type> fieldTypes = type.fieldsOf(constructor);
        for (int field = 0; field < (Place.Step.isShared(constructor) ? 1 : fieldTypes.size()); field++) {
            Place.Step step = new Place.Step(constructor, field);
            Written written = new Written(constructor.fields().get(field), node).resolved();
            Node target = nodeFor(node.place.stepsThen(step), fieldTypes.get(field), written);
            if (target != null) {
                node.edges.put(step, target);
            }
        }
    }

    private @Nullable Node nodeFor(List<Place.Step> route, Type type, Written written) {
        if (type == Type.Scalar.INT || type == Type.Scalar.CHAR) {
            return null;
        }
        Node unfolding = enclosingUnfolding(written);
        if (unfolding != null && unfolding.arguments.equals(written.arguments())) {
            return unfolding;
        }
        boolean undivided = type instanceof Type.Data && (unfolding != null || nodes.size() >= PLACE_LIMIT);
        Node node = new Node(nodes.size(), new Place(route, undivided || type instanceof Type.Variable), type, written);
        nodes.add(node);
        byPlace.put(node.place, node);
        return node;
    }

    /**
     * The place whose definition, directly or through others, mentions itself here. Going by where a type is written
     * keeps a list's spine apart from any lists in its elements, even those of the very same type.
     */
    private static @Nullable Node enclosingUnfolding(Written written) {
        if (written.type() instanceof Type.Data data) {
            for (Node scope = written.scope(); scope != null; scope = scope.written.scope()) {
                if (((Type.Data) scope.type).definition().equals(data.definition())) {
                    return scope;
                }
            }
        }
        return null;
    }

    List<Node> nodes() {
        return nodes;
    }

    /** Null for {@code Int} and {@code char}. */
    @Nullable
    Node root() {
        return nodes.isEmpty() ? null : nodes.get(0);
    }

    Node node(Place place) {
        return Objects.requireNonNull(byPlace.get(place));
    }

    /** Given two places that hold the same value, the pairs of places that hold the same part of it. */
    static List<Pair> align(@Nullable Node left, @Nullable Node right) {
        return walk(left, right, true);
    }

    /** As {@link #align}, but stops where the left graph is not divided further. */
    static List<Pair> alignDownToLeft(@Nullable Node left, @Nullable Node right) {
        return walk(left, right, false);
    }

    private static List<Pair> walk(@Nullable Node left, @Nullable Node right, boolean belowLeft) {
        if (left == null || right == null) {
            return List.of();
        }
        List<Pair> pairs = new ArrayList<>(List.of(new Pair(left, right)));
        Set<Pair> seen = new LinkedHashSet<>(pairs);
        for (int next = 0; next < pairs.size(); next++) {
            Allowance.charge(1);
            Pair pair = pairs.get(next);
            Node guide = belowLeft && pair.left().place.includesBelow() ? pair.right() : pair.left();
            for (Place.Step step : guide.edges.keySet()) {
                Node leftField = pair.left().field(step);
                Node rightField = pair.right().field(step);
                if (leftField != null && rightField != null && seen.add(new Pair(leftField, rightField))) {
                    pairs.add(new Pair(leftField, rightField));
                }
            }
        }
        return pairs;
    }
}
