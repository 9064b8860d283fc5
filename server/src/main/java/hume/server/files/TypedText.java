package hume.server.files;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The input of a running program. Someone may be typing it, so unlike a {@link SourceText} it is decoded as it comes: its
 * start tells which form of Unicode it is in, and a byte that is not valid in UTF-8 is read as Windows-1252.
 */
public final class TypedText extends Reader {
    private static final int CAPACITY = 8192;

    private final InputStream stream;
    private final ByteBuffer bytes = ByteBuffer.allocate(CAPACITY).flip();
    private final CharBuffer decoded = CharBuffer.allocate(CAPACITY).flip();
    private @Nullable CharsetDecoder decoder;
    private boolean ended;

    public TypedText(InputStream stream) {
        this.stream = stream;
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        while (!decoded.hasRemaining() && !ended) {
            decodeMore();
        }
        int count = Math.min(length, decoded.remaining());
        decoded.get(buffer, offset, count);
        return count == 0 && length > 0 ? -1 : count;
    }

    private void decodeMore() throws IOException {
        bytes.compact();
        int count = stream.read(bytes.array(), bytes.position(), bytes.remaining());
        ended = count < 0;
        bytes.position(bytes.position() + Math.max(0, count)).flip();
        if (decoder == null) {
            decoder = Encoding.evident(Arrays.copyOf(bytes.array(), bytes.limit()))
                    .orElse(StandardCharsets.UTF_8)
                    .newDecoder();
        }
        decoded.clear();
        for (CoderResult result = decoder.decode(bytes, decoded, ended);
                result.isError();
                result = decoder.decode(bytes, decoded, ended)) {
            decoded.put(new String(new byte[] {bytes.get()}, Encoding.WINDOWS_1252));
        }
        decoded.flip();
    }

    @Override
    public void close() throws IOException {
        stream.close();
    }
}
