package hume.parser.tree;

/** The UTF-16 indexes from {@code start} up to, but not including, {@code end}. */
public record Span(int start, int end) {
    /** Adding a declaration's start turns a span in its tree into a span in the file. */
    public Span shift(int distance) {
        return new Span(start + distance, end + distance);
    }

    /** The smallest span that holds both. */
    public Span cover(Span other) {
        return new Span(Math.min(start, other.start), Math.max(end, other.end));
    }

    public boolean contains(int offset) {
        return start <= offset && offset < end;
    }

    /** Whether a cursor at this offset is inside the span or at either end of it. */
    public boolean touches(int offset) {
        return start <= offset && offset <= end;
    }

    public int length() {
        return end - start;
    }
}
