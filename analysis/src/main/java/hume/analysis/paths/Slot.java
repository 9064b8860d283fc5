package hume.analysis.paths;

import hume.analysis.math.Constraint;
import hume.analysis.math.Interval;
import hume.analysis.math.Linear;
import hume.analysis.math.Rational;
import hume.analysis.types.DataType;
import hume.analysis.types.Position;
import hume.analysis.types.Type;
import java.util.ArrayList;
import java.util.List;

/**
 * One size of a value.
 *
 * @param type the type of the part that is measured
 * @param range what the type alone says of this size
 * @param conditions the constructors that lead to it; if the value was built by another, this size is 0
 */
public record Slot(Position position, Type type, Interval range, List<Condition> conditions) {
    /** Another slot holds the index of this constructor or, if that is negative, a length that is not 0. */
    public record Condition(int slot, int constructor) {
        public static Condition nonEmpty(int length) {
            return new Condition(length, -1);
        }

        /** For a value whose sizes are the variables from {@code first} on. */
        public Constraint at(int first) {
            Linear size = Linear.variable(first + slot);
            return constructor < 0
                    ? Constraint.atLeast(size, Linear.constant(1))
                    : Constraint.equal(size, Linear.constant(constructor));
        }
    }

    /** The constraints that keep a size within a range. */
    public static List<Constraint> within(Linear size, Interval range) {
        List<Constraint> limits = new ArrayList<>(2);
        Rational low = range.low();
        Rational high = range.high();
        if (low != null) {
            limits.add(Constraint.atLeast(size, Linear.constant(low)));
        }
        if (high != null) {
            limits.add(Constraint.atMost(size, Linear.constant(high)));
        }
        return limits;
    }

    /** Whether the size only tells constructors apart, as that of a {@code Bool} does. */
    public boolean isDiscrete() {
        return position.isTag()
                || (type instanceof Type.Data data && data.definition().equals(DataType.BOOL));
    }

    /** Whether many of its values go with no real value's other sizes, as a total of 5 does with a length of 0. */
    public boolean isDerived() {
        return position.isExtreme() || position.steps().contains(new Position.Total());
    }
}
