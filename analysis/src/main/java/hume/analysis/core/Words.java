package hume.analysis.core;

import hume.analysis.types.Constructor;
import hume.analysis.types.DataType;

/** The heap words that one cell takes. */
public final class Words {
    public static final int FLOAT = 2;

    /** A string takes this and one more for each character. */
    public static final int EMPTY_STRING = 1;

    /** A function value that holds arguments takes this and one more for each. One that holds none takes nothing. */
    private static final int CLOSURE = 2;

    private Words() {}

    public static int of(Constructor constructor, boolean unboxedEnumerations) {
        if (constructor.owner().kind() == DataType.Kind.CLOSURE) {
            return constructor.fields().isEmpty()
                    ? 0
                    : CLOSURE + constructor.fields().size();
        }
        return unboxedEnumerations && constructor.owner().isEnumeration()
                ? 0
                : 1 + constructor.fields().size();
    }
}
