package hume.analysis.core;

import hume.analysis.types.Constructor;

/** The heap words that one cell takes. */
public final class Words {
    public static final int FLOAT = 2;

    /** A string takes this and one more for each character. */
    public static final int EMPTY_STRING = 1;

    private Words() {}

    public static int of(Constructor constructor, boolean unboxedEnumerations) {
        return unboxedEnumerations && constructor.owner().isEnumeration()
                ? 0
                : 1 + constructor.fields().size();
    }
}
