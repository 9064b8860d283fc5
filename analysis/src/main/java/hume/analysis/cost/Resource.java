package hume.analysis.cost;

/** What is being counted, in words. */
public enum Resource {
    STACK,
    /** Words allocated less words freed, when the call returns. */
    NET_HEAP,
    /** The highest that this count gets during the call. */
    PEAK_HEAP;

    public String noun() {
        return this == STACK ? "stack" : "heap";
    }
}
