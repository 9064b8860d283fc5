package hume.server.files;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import hume.parser.Characters;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Tells from a text's bytes how it was saved. */
final class Encoding {
    static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

    private static final Charset UTF_32LE = Charset.forName("UTF-32LE");
    private static final Charset UTF_32BE = Charset.forName("UTF-32BE");

    /** Even a text in Chinese has a space or a line end in this many characters. */
    private static final int CHARACTERS_PER_ASCII = 50;

    private static final int NO_BREAK_SPACE = 0xA0;

    /** Unused or all but unused in Windows-1252, and the first byte of most characters in Shift JIS. */
    private static final List<Integer> UNLIKELY = List.of(0x81, 0x83, 0x8D, 0x8F, 0x90, 0x9D);

    private Encoding() {}

    /** The form of Unicode that a byte order mark shows, or the zero bytes of ASCII characters. */
    static Optional<Charset> evident(byte[] bytes) {
        // The mark of UTF-32LE starts with that of UTF-16LE.
        for (Charset charset : List.of(UTF_32LE, UTF_32BE, UTF_8, UTF_16LE, UTF_16BE)) {
            if (lengthOfMark(bytes, charset) > 0) {
                return Optional.of(charset);
            }
        }
        if (bytes.length >= 4 && bytes[1] == 0 && bytes[2] == 0 && (bytes[0] == 0) != (bytes[3] == 0)) {
            return Optional.of(bytes[0] == 0 ? UTF_32BE : UTF_32LE);
        }
        long moreZerosAtOdd = 0;
        for (int index = 0; index + 1 < bytes.length; index += 2) {
            moreZerosAtOdd += (bytes[index + 1] == 0 ? 1 : 0) - (bytes[index] == 0 ? 1 : 0);
        }
        return Math.abs(moreZerosAtOdd) * CHARACTERS_PER_ASCII > bytes.length / 2
                ? Optional.of(moreZerosAtOdd > 0 ? UTF_16LE : UTF_16BE)
                : Optional.empty();
    }

    /** The bytes that a byte order mark takes at the start; 0 if there is none. */
    static int lengthOfMark(byte[] bytes, Charset charset) {
        byte[] mark = (charset.equals(WINDOWS_1252) ? "" : "\uFEFF").getBytes(charset);
        return bytes.length >= mark.length && Arrays.equals(bytes, 0, mark.length, mark, 0, mark.length)
                ? mark.length
                : 0;
    }

    /**
     * Whether a text that was decoded as UTF-8 is Windows-1252 (or Latin-1) instead: none of it beyond ASCII could be
     * decoded, and those bytes mostly stand alone or as a pair within a word. In other scripts they come in long runs, and
     * to guess there would give a string the wrong length.
     */
    static boolean isWestern(String text) {
        int evidence = 0;
        boolean anyUndecoded = false;
        int run = 0;
        for (int index = 0; index <= text.length(); index++) {
            char unit = index < text.length() ? text.charAt(index) : ' ';
            boolean undecoded = Characters.isUndecodedByte(unit);
            if (unit >= 0x80 && !undecoded) {
                return false;
            }
            anyUndecoded |= undecoded;
            if (undecoded && unit - Characters.UNDECODED_BYTE != NO_BREAK_SPACE) {
                run++;
            } else if (run > 0) {
                evidence += isWesternRun(text, index - run, index) ? run : -run;
                run = 0;
            }
        }
        return anyUndecoded && evidence >= 0;
    }

    private static boolean isWesternRun(String text, int start, int end) {
        boolean inWord = (start > 0 && Character.isLetter(text.charAt(start - 1)))
                || (end < text.length() && Character.isLetter(text.charAt(end)));
        return end - start <= (inWord ? 2 : 1) && !UNLIKELY.contains(text.charAt(start) - Characters.UNDECODED_BYTE);
    }
}
