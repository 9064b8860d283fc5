package hume.analysis.paths;

import hume.analysis.math.Linear;
import hume.analysis.types.Constructor;
import hume.analysis.types.DataType;
import hume.analysis.types.Type;
import java.util.Comparator;
import java.util.List;
import java.util.Set;

/**
 * Gives sizes to {@code *}. No run can look at it, so any value of its type may stand in. That must be a value that
 * exists: sizes that none has would rule out the paths on which the rest of a tuple is counted.
 */
final class Silence {
    private Silence() {}

    /** Those of a small value, which disturbs a bound least. */
    static List<Linear> sizes(Type type, Shapes shapes, Trail trail) {
        Shape shape = shapes.of(type);
        if (shape.slots().isEmpty()
                || !(type instanceof Type.Data data)
                || data.definition().kind() == DataType.Kind.VECTOR) {
            return shape.slots().stream()
                    .map(slot -> Linear.constant(slot.range().nearestToZero()))
                    .toList();
        }
        Constructor smallest = data.definition().constructors().stream()
                .filter(constructor -> constructor.fields().stream()
                        .noneMatch(field -> Definitions.mentions(field, Set.of(data.definition()))))
                .min(Comparator.comparingInt(constructor -> constructor.fields().size()))
                .orElse(null);
        if (smallest == null) {
            return trail.anyValue(shape);
        }
        List<List<Linear>> fields = data.fieldsOf(smallest).stream()
                .map(field -> sizes(field, shapes, trail))
                .toList();
        return shape.build(smallest, fields, trail);
    }
}
