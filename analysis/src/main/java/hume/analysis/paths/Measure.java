package hume.analysis.paths;

import hume.analysis.math.Interval;
import hume.analysis.types.Constructor;

/** Whether a declared measure gives each value exactly one size. A faulty one is never used. */
public sealed interface Measure {
    /** The range holds the size of every value. */
    record Sound(Interval range) implements Measure {}

    /** The fault is a clause about the constructor, such as "gives it no size when its second field has size 0" */
    record Faulty(Constructor constructor, String fault) implements Measure {}
}
