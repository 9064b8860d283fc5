package hume.server.files;

import hume.parser.Characters;
import hume.parser.Limits;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;

/**
 * A file's text, however it was saved, and the way back to its bytes. A byte that cannot be decoded is kept as
 * {@link Characters#UNDECODED_BYTE} says: it does no harm in a comment, and elsewhere the parser reports it.
 */
public final class SourceText {
    /** No encoding takes more than four bytes for a character, so a file that is cut short here is past its limit. */
    private static final int MOST_BYTES = 4 * (Limits.FILE + 2);

    private static final byte CONTROL_Z = 0x1A;

    private final byte[] bytes;
    private final Charset charset;
    private final String text;

    /** The bytes outside these are marks, and no part of the text. */
    private final int start;

    private final int end;

    private SourceText(byte[] bytes, Charset charset) {
        this.bytes = bytes;
        this.charset = charset;
        start = Encoding.lengthOfMark(bytes, charset);
        // DOS tools append Ctrl-Z as one byte, even where a character takes more.
        boolean loneEndMark = bytes.length % " ".getBytes(charset).length == 1 && bytes[bytes.length - 1] == CONTROL_Z;
        end = bytes.length - (loneEndMark ? 1 : 0);
        text = decode(ByteBuffer.wrap(bytes, start, end - start), charset.newDecoder());
    }

    public static SourceText read(Path file) throws IOException {
        try (InputStream stream = Files.newInputStream(file)) {
            return read(stream);
        }
    }

    /** Stops once the text is past {@link Limits#FILE}, so the stream may be endless. */
    public static SourceText read(InputStream stream) throws IOException {
        byte[] bytes = stream.readNBytes(MOST_BYTES);
        Optional<Charset> evident = Encoding.evident(bytes);
        SourceText unicode = new SourceText(bytes, evident.orElse(StandardCharsets.UTF_8));
        return evident.isEmpty() && Encoding.isWestern(unicode.text)
                ? new SourceText(bytes, Encoding.WINDOWS_1252)
                : unicode;
    }

    /** Without any byte order mark. */
    public String text() {
        return text;
    }

    /** Whether the text holds all that the file does. */
    public boolean isComplete() {
        return text.length() <= Limits.FILE && text.codePoints().noneMatch(Characters::isUndecodedByte);
    }

    /** Another text as this one was saved. Fails unless this one would come back byte for byte. */
    public byte[] encode(String replacement) throws IOException {
        if (!Arrays.equals(bytes, encoded(text))) {
            throw new IOException("some of its bytes would be lost; save it as UTF-8");
        }
        return encoded(replacement);
    }

    private byte[] encoded(String content) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.write(bytes, 0, start);
        StringBuilder run = new StringBuilder();
        content.codePoints().forEach(character -> {
            if (Characters.isUndecodedByte(character)) {
                out.writeBytes(run.toString().getBytes(charset));
                out.write(character - Characters.UNDECODED_BYTE);
                run.setLength(0);
            } else {
                run.appendCodePoint(character);
            }
        });
        out.writeBytes(run.toString().getBytes(charset));
        out.write(bytes, end, bytes.length - end);
        return out.toByteArray();
    }

    private static String decode(ByteBuffer in, CharsetDecoder decoder) {
        // There is room to pass the limit, even with a character of two units.
        CharBuffer out = CharBuffer.allocate(Math.min(in.remaining(), Limits.FILE) + 2);
        CoderResult result = decoder.decode(in, out, true);
        while (result.isError() && out.hasRemaining()) {
            for (int count = Math.min(result.length(), out.remaining()); count > 0; count--) {
                out.put((char) (Characters.UNDECODED_BYTE + Byte.toUnsignedInt(in.get())));
            }
            result = decoder.decode(in, out, true);
        }
        return out.flip().toString();
    }
}
