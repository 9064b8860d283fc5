package hume.analysis.elements;

import hume.analysis.math.Linear;
import hume.analysis.types.Constructor;
import hume.analysis.types.Position;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A value in a run on symbols. */
sealed interface Symbolic {
    /** Gives the number at some steps into a value, once for each way in which it can come about. */
    interface Reader {
        Stream<Knowledge.With<Linear>> read(List<Position.Step> steps, Knowledge known);

        default Reader under(Position.Step first) {
            return (steps, known) -> read(new Position(steps).under(first).steps(), known);
        }
    }

    /** An integer, a truth value, or a value of a type variable. */
    record Scalar(Linear value) implements Symbolic {}

    /** A value whose fields are at hand. */
    record Built(Constructor constructor, List<Symbolic> fields) implements Symbolic {}

    /**
     * A list or vector that was made elsewhere.
     *
     * @param elements reads an arbitrary element, a different one each time
     * @param marked an element that it is known to contain
     */
    record Sequence(
            Linear length, Reader elements, @Nullable Mark marked) implements Symbolic {}

    /** The element that has that value at those steps into it. */
    record Mark(List<Position.Step> steps, Linear value) {}

    /** A value of a type that has no leaves. */
    record Unknown() implements Symbolic {}
}
