package hume.parser;

import java.util.Locale;

/**
 * How large a text may be. Past one of these it gets a {@code limit} problem, so that no later pass runs out of stack or
 * memory. Characters are counted in UTF-16 units.
 */
public final class Limits {
    /** Characters in a file. */
    public static final int FILE = 10_000_000;

    /** Names, literals and symbols in a file. Each character of an annotation counts as one. */
    public static final int TOKENS = 2_000_000;

    /** Declarations in a file. Each equation of a function is one. */
    public static final int DECLARATIONS = 200_000;

    /** Brackets, conditions, {@code then} branches and rules inside one another. */
    public static final int NESTING = 1_000;

    /** Links in a chain ({@code a : b : ...}, {@code else if}, {@code let ... in}), with those of the chains around it. */
    public static final int CHAIN = 100_000;

    /** Characters in a name or a number. */
    public static final int WORD = 1_000;

    /** Characters between the quotes of a string. */
    public static final int STRING = 1_000_000;

    private Limits() {}

    /** A limit as messages write it. */
    static String show(int limit) {
        return String.format(Locale.ROOT, "%,d", limit);
    }
}
