package hume.server.files;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Turns a file's bytes into text, however the editor saved it. A byte order mark is not part of the text. */
public final class SourceText {
    private static final int BYTES_SAMPLED = 512;
    private static final String BYTE_ORDER_MARK = "\uFEFF";

    private SourceText() {}

    public static String decode(byte[] bytes) {
        String text = new String(bytes, charsetOf(bytes));
        return text.startsWith(BYTE_ORDER_MARK) ? text.substring(1) : text;
    }

    /** A text in the encoding of the original, with a byte order mark if that had one. Fails rather than lose a byte. */
    public static byte[] encodeLike(byte[] original, String text) throws IOException {
        Charset charset = charsetOf(original);
        for (String mark : List.of("", BYTE_ORDER_MARK)) {
            if (Arrays.equals(original, (mark + decode(original)).getBytes(charset))) {
                return (mark + text).getBytes(charset);
            }
        }
        throw new IOException("some of its bytes are not valid " + charset.name() + ", and would be lost");
    }

    private static Charset charsetOf(byte[] bytes) {
        if (startsWith(bytes, 0xFF, 0xFE, 0, 0)) {
            return Charset.forName("UTF-32LE");
        }
        if (startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
            return Charset.forName("UTF-32BE");
        }
        if (startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
            return StandardCharsets.UTF_8;
        }
        if (startsWith(bytes, 0xFE, 0xFF) || (!startsWith(bytes, 0xFF, 0xFE) && mostlyZero(bytes, 0))) {
            return StandardCharsets.UTF_16BE;
        }
        if (startsWith(bytes, 0xFF, 0xFE) || mostlyZero(bytes, 1)) {
            return StandardCharsets.UTF_16LE;
        }
        try {
            StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes));
            return StandardCharsets.UTF_8;
        } catch (CharacterCodingException notUtf8) {
            return Charset.forName("windows-1252");
        }
    }

    private static boolean startsWith(byte[] bytes, int... mark) {
        return bytes.length >= mark.length
                && IntStream.range(0, mark.length).allMatch(index -> Byte.toUnsignedInt(bytes[index]) == mark[index]);
    }

    /** UTF-16 without a mark shows itself by the zero half of each ASCII character. */
    private static boolean mostlyZero(byte[] bytes, int half) {
        int pairs = Math.min(bytes.length, BYTES_SAMPLED) / 2;
        return 4
                        * IntStream.range(0, pairs)
                                .filter(pair -> bytes[2 * pair + half] == 0)
                                .count()
                > pairs;
    }
}
