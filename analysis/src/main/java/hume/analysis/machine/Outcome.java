package hume.analysis.machine;

import hume.analysis.core.Site;

/** How a run ended, and the words it had needed by then. */
public sealed interface Outcome {
    long stack();

    long heap();

    record Returned(Value value, long stack, long heap) implements Outcome {}

    /** The message is a sentence in plain text. */
    record Failed(Cause cause, String message, Site site, long stack, long heap) implements Outcome {}

    enum Cause {
        NO_MATCH,
        /** Overflow or division by zero. */
        ARITHMETIC,
        FREED_CELL,
        /** A function was called that has an error. */
        BROKEN_FUNCTION,
        STEP_LIMIT,
        MEMORY_LIMIT
    }
}
