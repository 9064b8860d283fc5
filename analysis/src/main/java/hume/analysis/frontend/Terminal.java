package hume.analysis.frontend;

/** Where a wire can end: at a port or at a device. */
interface Terminal {
    /** Whether it is an input or a destination. */
    boolean receives();

    String text();
}
