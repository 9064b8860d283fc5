package hume.analysis.sharing;

import hume.analysis.types.Type;
import java.util.HashMap;
import java.util.Map;

/** Works out each type's graph once. */
final class PlaceGraphs {
    private final Map<Type, PlaceGraph> known = new HashMap<>();

    PlaceGraph of(Type type) {
        return known.computeIfAbsent(type, PlaceGraph::new);
    }
}
