package hume.parser;

import java.text.Normalizer;
import java.util.Map;

/**
 * The plain spelling of what word processors, PDF files and input methods make of a program. It applies to names, numbers
 * and symbols, and never to the inside of a string, whose length is part of a bound.
 */
public final class Typography {
    private static final int FULL_WIDTH_OFFSET = '！' - '!';
    private static final Map<Character, String> SEVERAL = Map.ofEntries(
            Map.entry('→', "->"),
            Map.entry('⟶', "->"),
            Map.entry('≤', "<="),
            Map.entry('⩽', "<="),
            Map.entry('≥', ">="),
            Map.entry('⩾', ">="),
            Map.entry('≠', "!="),
            Map.entry('∷', "::"),
            Map.entry('∧', "&&"),
            Map.entry('∨', "||"),
            Map.entry('″', "''"),
            Map.entry('‴', "'''"),
            Map.entry('ﬀ', "ff"),
            Map.entry('ﬁ', "fi"),
            Map.entry('ﬂ', "fl"),
            Map.entry('ﬃ', "ffi"),
            Map.entry('ﬄ', "ffl"),
            Map.entry('ﬅ', "st"),
            Map.entry('ﬆ', "st"));

    private Typography() {}

    /** Two ways to write one name or symbol give the same text, which is in Unicode's composed form (NFC). */
    public static String plain(String written) {
        if (isAscii(written)) {
            return written;
        }
        StringBuilder plain = new StringBuilder();
        String composed = Normalizer.normalize(written, Normalizer.Form.NFC);
        for (int index = 0; index < composed.length(); index++) {
            char character = composed.charAt(index);
            if (SEVERAL.containsKey(character)) {
                plain.append(SEVERAL.get(character));
            } else if (!isInvisible(character)) {
                plain.append(plain(character));
            }
        }
        // An accent may now stand beside its letter.
        return Normalizer.normalize(plain, Normalizer.Form.NFC);
    }

    /** The ASCII character that this one stands for, or else itself. */
    static char plain(char character) {
        if (character < 0x80) {
            return character;
        }
        return switch (character) {
            case '\u2010', '\u2011', '\u2212', '\uFE63' -> '-';
            case '‘', '’', '‚', '′', '″', '‴', '´', '\u02B9', '\u02BC' -> '\'';
            case '“', '”', '„' -> '"';
            case '\u2217' -> '*';
            case '\u2044', '\u2215' -> '/';
            case '\u2223' -> '|';
            case '\u2236' -> ':';
            case '\u02C6' -> '^';
            case '\u02DC', '\u223C' -> '~';
            default -> {
                if (character >= '！' && character <= '～') {
                    yield (char) (character - FULL_WIDTH_OFFSET);
                }
                yield isLongDash(character) ? '-' : character;
            }
        };
    }

    /** Whether it is a space of any width, a line end, or invisible. */
    public static boolean isBlank(int character) {
        return Character.isWhitespace(character) || Character.isSpaceChar(character) || isInvisible(character);
    }

    /** TeX makes one of these from {@code --}, and a word processor from {@code -}, so alone it may mean either. */
    static boolean isLongDash(char character) {
        return character >= '\u2012' && character <= '\u2015';
    }

    /**
     * Soft hyphens, zero-width spaces, byte order marks and the like. The two overrides of direction are not among them,
     * since they make code look other than it reads.
     */
    static boolean isInvisible(int character) {
        return character >= 0x80
                && Character.getType(character) == Character.FORMAT
                && character != 0x202D
                && character != 0x202E;
    }

    private static boolean isAscii(String text) {
        for (int index = 0; index < text.length(); index++) {
            if (text.charAt(index) >= 0x80) {
                return false;
            }
        }
        return true;
    }
}
