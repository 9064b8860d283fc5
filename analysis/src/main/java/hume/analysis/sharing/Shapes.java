package hume.analysis.sharing;

import hume.analysis.types.Type;
import java.util.HashMap;
import java.util.Map;

/** Works out each type's shape once. */
final class Shapes {
    private final Map<Type, Shape> known = new HashMap<>();

    Shape of(Type type) {
        return known.computeIfAbsent(type, Shape::new);
    }
}
