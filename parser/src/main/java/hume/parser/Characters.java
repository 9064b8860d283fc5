package hume.parser;

import java.util.Locale;

/** Says what is wrong with a character that cannot be read. */
public final class Characters {
    /** Whoever decodes a file adds this to each byte that it cannot decode, which gives a lone surrogate. */
    public static final int UNDECODED_BYTE = 0xDC00;

    private static final int REPLACEMENT = 0xFFFD;

    private Characters() {}

    public static boolean isUndecodedByte(int character) {
        return character >= UNDECODED_BYTE && character <= UNDECODED_BYTE + 0xFF;
    }

    /** Whether it stands for text that was lost in decoding, of which not even the length is known. */
    static boolean isLost(int character) {
        return isUndecodedByte(character) || character == REPLACEMENT;
    }

    static String explain(int character) {
        if (isUndecodedByte(character)) {
            return String.format(
                    Locale.ROOT,
                    "The byte 0x%02X cannot be read: the file's encoding is mixed, damaged or not known. Save it as UTF-8.",
                    character - UNDECODED_BYTE);
        }
        if (character == REPLACEMENT) {
            return "The character U+FFFD marks text that was read in the wrong encoding."
                    + " Open the original in its own encoding, and save it as UTF-8.";
        }
        if (Character.isBmpCodePoint(character) && Typography.isLongDash((char) character)) {
            return "The dash " + show(character)
                    + " may mean `-` or the `--` of a comment. Write the one that you mean.";
        }
        return "The character " + show(character) + " has no meaning here." + advice(character);
    }

    private static String advice(int character) {
        return switch (character) {
            case 0 -> " This may not be a text file.";
            case 0x1B -> " It starts a terminal's colour code. Copy the text without colours.";
            case '×', '⋅' -> " To multiply, write `*`.";
            case '÷' -> " To divide, write `/`.";
            case '⇒' -> " An arrow is written `->`.";
            case '«', '»', '≪', '≫' -> " A vector is written `<<1, 2>>`, and a string `\"text\"`.";
            default -> "";
        };
    }

    static String show(int character) {
        String code = String.format(Locale.ROOT, "U+%04X", character);
        return switch (Character.getType(character)) {
            case Character.CONTROL, Character.FORMAT, Character.SURROGATE, Character.UNASSIGNED -> code;
            default -> "`" + Character.toString(character) + "`" + (character < 0x80 ? "" : " (" + code + ")");
        };
    }
}
