package hume.analysis.paths;

import hume.analysis.math.Constraint;
import hume.analysis.math.Interval;
import hume.analysis.math.Linear;
import hume.analysis.math.Rational;
import hume.analysis.types.Constructor;
import hume.analysis.types.Position;
import hume.analysis.types.Type;
import java.util.List;

/** A list has one size, its length. An element that is taken out may have any size. */
final class ListShape implements Shape {
    private final Type.Data type;
    private final Shapes shapes;
    private final List<Slot> slots;

    ListShape(Type.Data type, Shapes shapes) {
        this.type = type;
        this.shapes = shapes;
        this.slots = List.of(new Slot(Position.WHOLE, type, Interval.of(Rational.ZERO, null), List.of()));
    }

    @Override
    public List<Slot> slots() {
        return slots;
    }

    @Override
    public List<Linear> build(Constructor constructor, List<List<Linear>> fields, Trail trail) {
        return List.of(fields.isEmpty() ? Linear.ZERO : fields.get(1).get(0).plus(1));
    }

    @Override
    public List<List<Linear>> match(Constructor constructor, List<Linear> sizes, Trail trail) {
        Linear length = sizes.get(0);
        if (constructor.fields().isEmpty()) {
            trail.assume(Constraint.equal(length, Linear.ZERO));
            return List.of();
        }
        trail.assume(Constraint.atLeast(length, Linear.constant(1)));
        return List.of(trail.anyValue(shapes.of(type.arguments().get(0))), List.of(length.plus(-1)));
    }
}
