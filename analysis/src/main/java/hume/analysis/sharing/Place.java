package hume.analysis.sharing;

import hume.analysis.types.Constructor;
import hume.analysis.types.DataType;
import hume.analysis.types.Type;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * A set of cells in a value, named by the shortest route to them through its type. Where a definition mentions itself
 * the route folds back, so a list has two places: its whole spine, and its elements.
 *
 * @param includesBelow whether it also stands for every cell under those that the route reaches. So it is at a type
 *     variable, where a definition mentions itself with other arguments, and deep in a type with hundreds of places
 */
public record Place(List<Step> steps, boolean includesBelow) {
    /** Into a field, counted from 0. The elements of a long vector share one step, and so one place, as a list's do. */
    public record Step(Constructor constructor, int field) {
        private static final int LONG_VECTOR = 1024;

        public Step {
            field = isShared(constructor) ? 0 : field;
        }

        public static boolean isShared(Constructor constructor) {
            return constructor.owner().kind() == DataType.Kind.VECTOR
                    && constructor.fields().size() > LONG_VECTOR;
        }

        @Override
        public String toString() {
            return "." + constructor.name() + "." + (field + 1);
        }
    }

    /** The places of a type that can hold cells, which an {@code Int} cannot, outermost first. */
    public static List<Place> all(Type root) {
        return new PlaceGraph(root).nodes().stream().map(PlaceGraph.Node::place).toList();
    }

    /** For each place of a type, outermost first, the place of each field that can hold cells. */
    public static Map<Place, Map<Step, Place>> fields(Type root) {
        Map<Place, Map<Step, Place>> all = new LinkedHashMap<>();
        for (PlaceGraph.Node node : new PlaceGraph(root).nodes()) {
            Map<Step, Place> fields = new LinkedHashMap<>();
            node.edges().forEach((step, field) -> fields.put(step, field.place()));
            all.put(node.place(), fields);
        }
        return all;
    }

    public Type typeIn(Type root) {
        Type type = root;
        for (Step step : steps) {
            type = step.constructor().fields().get(step.field()).substitute(((Type.Data) type).arguments());
        }
        return type;
    }

    List<Step> stepsThen(Step last) {
        List<Step> longer = new ArrayList<>(steps);
        longer.add(last);
        return List.copyOf(longer);
    }

    @Override
    public String toString() {
        return steps.stream().map(Step::toString).collect(Collectors.joining());
    }
}
