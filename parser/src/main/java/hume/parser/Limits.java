package hume.parser;

/** How deep a declaration may be. Past these it gets a {@code limit} problem, so no later pass overflows its stack. */
public final class Limits {
    /** Brackets, conditions, {@code then} branches and rules inside one another. */
    public static final int NESTING = 1_000;

    /** Links in a chain ({@code a : b : ...}, {@code else if}, {@code let ... in}), with those of the chains around it. */
    public static final int CHAIN = 20_000;

    private Limits() {}
}
