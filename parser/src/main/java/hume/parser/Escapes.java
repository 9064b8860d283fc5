package hume.parser;

import java.util.OptionalInt;

/** What a backslash and one more character stand for between quotes. */
public final class Escapes {
    private static final String WRITTEN = "ntr0\\\"'";
    private static final String MEANT = "\n\t\r\0\\\"'";

    /** The message for any other character. */
    static final String UNKNOWN =
            "Unknown escape. A string may hold \\n, \\t, \\r, \\0, \\\", \\' and, for a backslash, \\\\.";

    private Escapes() {}

    public static OptionalInt meaningOf(int afterBackslash) {
        int index = WRITTEN.indexOf(afterBackslash);
        return index < 0 ? OptionalInt.empty() : OptionalInt.of(MEANT.charAt(index));
    }
}
