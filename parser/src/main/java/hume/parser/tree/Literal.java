package hume.parser.tree;

/** The value of a literal. A minus sign straight before a number is part of it. */
public sealed interface Literal {
    record IntValue(long value) implements Literal {}

    record FloatValue(double value) implements Literal {}

    /** Escapes are already decoded. */
    record StringValue(String value) implements Literal {}

    record CharValue(int codePoint) implements Literal {}

    /** {@code 5ms} */
    record TimeValue(long nanoseconds) implements Literal {}

    /** {@code 2KB} */
    record SizeValue(long bytes) implements Literal {
        private static final int BYTES_IN_WORD = 4;

        public long words() {
            return bytes / BYTES_IN_WORD;
        }
    }
}
