package hume.server.lsp;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The base protocol: headers, an empty line, and as many bytes of JSON as the headers say. */
final class Frames {
    /** A longer message is never held in memory. */
    static final int MOST_BYTES = 32 << 20;

    private static final int MOST_HEADER_BYTES = 256;
    /** It may start anywhere in a line, which is how reading gets back in step after a wrong length. */
    private static final Pattern LENGTH = Pattern.compile("(?i)content-length\\s*:\\s*(\\d{1,18})$");

    private static final Pattern CHARSET = Pattern.compile("(?i)^content-type\\s*:.*charset=\"?([\\w-]+)");

    private final InputStream input;

    Frames(InputStream input) {
        this.input = new BufferedInputStream(input);
    }

    static void write(String json, OutputStream output) throws IOException {
        byte[] body = json.getBytes(UTF_8);
        output.write(("Content-Length: " + body.length + "\r\n\r\n").getBytes(US_ASCII));
        output.write(body);
        output.flush();
    }

    /** @throws EOFException when the client has closed its end */
    Message next() throws IOException {
        String line = line();
        while (line.isEmpty()) {
            line = line();
        }
        long length = -1;
        String charset = "utf-8";
        for (; !line.isEmpty(); line = line()) {
            Matcher number = LENGTH.matcher(line);
            length = number.find() ? Long.parseLong(number.group(1)) : length;
            Matcher name = CHARSET.matcher(line);
            charset = name.find() ? name.group(1) : charset;
        }
        if (length < 0) {
            return Message.unreadable(
                    InputStream.nullInputStream(), Message.Fault.NOT_JSON, "It has no valid Content-Length header.");
        }
        try (Body body = new Body(length)) {
            return read(body, charset);
        }
    }

    private static Message read(Body body, String charset) throws IOException {
        if (!charset.matches("(?i)utf-?8")) {
            return Message.unreadable(body, Message.Fault.INVALID, "It must be in UTF-8, not " + charset + ".");
        }
        if (body.left > MOST_BYTES) {
            return Message.unreadable(
                    body, Message.Fault.TOO_LARGE, "It is over the limit of " + (MOST_BYTES >> 20) + " MB.");
        }
        byte[] bytes;
        try {
            bytes = new byte[(int) body.left];
        } catch (OutOfMemoryError full) {
            return Message.unreadable(body, Message.Fault.TOO_LARGE, Message.NO_MEMORY);
        }
        if (body.readNBytes(bytes, 0, bytes.length) < bytes.length) {
            throw new EOFException();
        }
        return Message.parse(bytes);
    }

    /** Only the end of a long line is kept. */
    private String line() throws IOException {
        StringBuilder line = new StringBuilder();
        for (int next = input.read(); next != '\n'; next = input.read()) {
            if (next < 0) {
                throw new EOFException();
            }
            if (line.append((char) next).length() > 2 * MOST_HEADER_BYTES) {
                line.delete(0, MOST_HEADER_BYTES);
            }
        }
        return line.toString().strip();
    }

    /** The bytes of one message. Closing it passes over those that were not read. */
    private final class Body extends InputStream {
        private long left;

        Body(long length) {
            left = length;
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
        }

        @Override
        public int read(byte[] into, int offset, int most) throws IOException {
            int count = left == 0 ? -1 : input.read(into, offset, (int) Math.min(most, left));
            left -= Math.max(0, count);
            return count;
        }

        @Override
        public void close() throws IOException {
            if (left > 0) {
                transferTo(OutputStream.nullOutputStream());
            }
        }
    }
}
