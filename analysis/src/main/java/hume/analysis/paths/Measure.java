package hume.analysis.paths;

import hume.analysis.math.Interval;
import hume.analysis.types.Constructor;
import java.util.List;

/** Whether a declared measure gives each value exactly one size. A faulty one is never used. */
public sealed interface Measure {
    /**
     * A measure that can be used.
     *
     * @param range holds the size of every value
     * @param increments for each constructor, what it adds to the sum of the sizes of its fields of the same type
     */
    record Sound(Interval range, List<Interval> increments) implements Measure {}

    /** The fault is a clause about the constructor, such as "gives it no size when its second field has size 0". */
    record Faulty(Constructor constructor, String fault) implements Measure {}
}
