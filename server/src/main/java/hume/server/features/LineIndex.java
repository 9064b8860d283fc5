package hume.server.features;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Converts between offsets and lines and columns, all from 0 and in UTF-16 units. LF, CRLF and CR each end a line. */
public final class LineIndex {
    private final String text;
    private final int[] starts;

    public LineIndex(String text) {
        this(
                text,
                IntStream.concat(IntStream.of(0), startsBetween(text, 0, text.length()))
                        .toArray());
    }

    private LineIndex(String text, int[] starts) {
        this.text = text;
        this.starts = starts;
    }

    /** The starts of the lines that follow a break in that stretch. */
    private static IntStream startsBetween(String text, int from, int to) {
        IntStream.Builder found = IntStream.builder();
        for (int offset = from; offset < to; offset++) {
            char unit = text.charAt(offset);
            if (unit == '\n' || (unit == '\r' && !text.startsWith("\n", offset + 1))) {
                found.add(offset + 1);
            }
        }
        return found.build();
    }

    /** The index of the text with the stretch from {@code start} up to {@code end} replaced. Only that stretch is read. */
    public LineIndex edit(int start, int end, String replacement) {
        String edited = text.substring(0, start) + replacement + text.substring(end);
        // The unit before the stretch may be a CR that gains or loses its LF.
        int from = Math.max(0, start - 1);
        int[] fresh = startsBetween(edited, from, start + replacement.length()).toArray();
        int before = line(from) + 1;
        int after = line(end) + 1;
        int[] all = Arrays.copyOf(starts, before + fresh.length + starts.length - after);
        System.arraycopy(fresh, 0, all, before, fresh.length);
        int growth = edited.length() - text.length();
        for (int line = after; line < starts.length; line++) {
            all[line - after + before + fresh.length] = starts[line] + growth;
        }
        return new LineIndex(edited, all);
    }

    public String text() {
        return text;
    }

    public int line(int offset) {
        int found = Arrays.binarySearch(starts, Math.max(0, offset));
        return found >= 0 ? found : -found - 2;
    }

    public int column(int offset) {
        int line = line(offset);
        return Math.min(Math.max(0, offset), endOf(line)) - starts[line];
    }

    /** A column past the end means the end of the line, and a line past the end means the end of the text. */
    public int offset(int line, int column) {
        if (line < 0 || line >= starts.length) {
            return line < 0 ? 0 : text.length();
        }
        return starts[line] + Math.min(Math.max(0, column), endOf(line) - starts[line]);
    }

    /** Where the line's text ends, before its line break. */
    public int endOf(int line) {
        if (line + 1 == starts.length) {
            return text.length();
        }
        int next = starts[line + 1];
        return text.startsWith("\r\n", next - 2) ? next - 2 : next - 1;
    }

    public String textOf(int line) {
        return text.substring(starts[line], endOf(line));
    }
}
