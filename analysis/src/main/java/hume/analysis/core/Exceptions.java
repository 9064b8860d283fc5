package hume.analysis.core;

/** The names of the built-in exceptions that evaluation itself raises. */
public final class Exceptions {
    public static final String DIVISION_BY_ZERO = "Div0";
    public static final String OVERFLOW = "Overflow";
    public static final String OUT_OF_BOUNDS = "OutOfBounds";
    public static final String HEAP_OVERFLOW = "HeapOverflow";
    public static final String STACK_OVERFLOW = "StackOverflow";

    private Exceptions() {}
}
