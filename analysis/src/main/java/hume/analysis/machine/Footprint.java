package hume.analysis.machine;

/**
 * Estimates the Java memory that a run holds, so that it is stopped at the same point on every computer. The heap
 * count cannot serve for this: it includes the garbage, which Java reclaims.
 */
final class Footprint {
    private static final int REFERENCE_BYTES = 4;

    private final WordStack stack;
    private final long limit;
    /** The bytes of the values that were live at the last count, and of all made since. */
    private long valueBytes;

    Footprint(WordStack stack, int megabytes) {
        this.stack = stack;
        limit = megabytes * 1_000_000L;
    }

    void add(Value value) {
        valueBytes += bytes(value);
    }

    boolean exceedsLimit() {
        long stackBytes = REFERENCE_BYTES * stack.capacity();
        // The margin keeps a run that stays just under the limit from being counted again and again.
        if (stackBytes + valueBytes <= limit + limit / 8) {
            return false;
        }
        valueBytes = Reachable.sum(stack::values, Footprint::bytes);
        return stackBytes + valueBytes > limit;
    }

    private static long bytes(Value value) {
        if (value instanceof Value.Data data) {
            return data.fieldCount() <= 2 ? 32 : 64 + (long) REFERENCE_BYTES * data.fieldCount();
        }
        return value instanceof Value.Text text ? 24 + 2L * text.value().length() : 24;
    }
}
