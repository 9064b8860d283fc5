package hume.analysis.machine;

import hume.analysis.core.Site;
import org.jspecify.annotations.Nullable;

/** How a run ended, and the words it had needed by then. */
public sealed interface Outcome {
    long stack();

    long heap();

    /** A run with a result. {@code netHeap} is the words allocated less those freed; {@code heap} is its peak. */
    record Returned(Value value, long stack, long heap, long netHeap) implements Outcome {}

    /**
     * A run without a result.
     *
     * @param message a sentence in plain text
     * @param raised null unless the cause is an exception, which a box could handle
     */
    record Failed(
            Cause cause,
            String message,
            Site site,
            long stack,
            long heap,
            @Nullable Raised raised) implements Outcome {}

    record Raised(String exception, @Nullable Value payload) {}

    /** The same ending with other counts. */
    default Outcome needing(long otherStack, long otherHeap) {
        return this instanceof Failed failed
                ? new Failed(failed.cause(), failed.message(), failed.site(), otherStack, otherHeap, failed.raised())
                : new Returned(((Returned) this).value(), otherStack, otherHeap, ((Returned) this).netHeap());
    }

    enum Cause {
        NO_MATCH,
        /** Overflow or division by zero. */
        ARITHMETIC,
        /** Any other exception. */
        EXCEPTION,
        /** The program looked at {@code *}. */
        NO_VALUE,
        /** A function was called that is written in another language. */
        FOREIGN_FUNCTION,
        FREED_CELL,
        /** A function was called that has an error. */
        BROKEN_FUNCTION,
        STEP_LIMIT,
        MEMORY_LIMIT
    }
}
