package hume.server.features;

import java.util.Arrays;

/** Converts between offsets and lines and columns, all from 0 and in UTF-16 units. LF, CRLF and CR each end a line. */
public final class LineIndex {
    private final String text;
    private final int[] starts;

    public LineIndex(String text) {
        int[] found = new int[16];
        int count = 1;
        for (int offset = 0; offset < text.length(); offset++) {
            char unit = text.charAt(offset);
            if (unit == '\n' || (unit == '\r' && !text.startsWith("\n", offset + 1))) {
                if (count == found.length) {
                    found = Arrays.copyOf(found, 2 * count);
                }
                found[count++] = offset + 1;
            }
        }
        this.text = text;
        this.starts = Arrays.copyOf(found, count);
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
