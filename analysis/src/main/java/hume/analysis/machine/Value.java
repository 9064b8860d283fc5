package hume.analysis.machine;

import hume.analysis.core.Words;
import hume.analysis.types.Constructor;
import hume.analysis.types.DataType;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A value of a running program. Each heap cell is one object, so values are compared by identity, and a value must not
 * be used by two runs at once.
 */
public abstract sealed class Value {
    /** What the output {@code *} gives, and what an empty wire holds. */
    public static final Value ABSENT = new Absent();

    /** Set only while {@link Reachable} is at work. */
    boolean visited;

    private Value() {}

    /** The heap words of this value's own cell, without those of its fields. */
    public abstract int words(boolean unboxesEnumerations);

    /** The value as Hume source. Past twenty million characters it is cut short with {@code ...}. */
    @Override
    public final String toString() {
        return ValuePrinter.source(this);
    }

    /** The value as {@code as string} writes it, cut short in the same way. */
    public final String asText() {
        return ValuePrinter.text(this, part -> {});
    }

    public static final class Char extends Value {
        private final int codePoint;

        public Char(int codePoint) {
            this.codePoint = codePoint;
        }

        public int codePoint() {
            return codePoint;
        }

        @Override
        public int words(boolean unboxesEnumerations) {
            return 0;
        }
    }

    public static final class Int extends Value {
        private final long value;

        public Int(long value) {
            this.value = value;
        }

        public long value() {
            return value;
        }

        @Override
        public int words(boolean unboxesEnumerations) {
            return 0;
        }
    }

    /** A {@code Float}. */
    public static final class Real extends Value {
        private final double value;

        public Real(double value) {
            this.value = value;
        }

        public double value() {
            return value;
        }

        @Override
        public int words(boolean unboxesEnumerations) {
            return 2;
        }
    }

    /** A string. */
    public static final class Text extends Value {
        private final String value;

        public Text(String value) {
            this.value = value;
        }

        public String value() {
            return value;
        }

        public int length() {
            return value.codePointCount(0, value.length());
        }

        @Override
        public int words(boolean unboxesEnumerations) {
            return 1 + length();
        }
    }

    /** A constructor with its fields. */
    public static final class Data extends Value {
        private final Constructor constructor;
        // Two fields lie in the object itself, which lets lists of millions fit in a small Java heap.
        private final @Nullable Value first;
        private final @Nullable Value second;
        private final List<Value> others;
        private boolean freed;

        public Data(Constructor constructor, Value... fields) {
            if (fields.length != constructor.fields().size()) {
                throw new IllegalArgumentException(constructor.name() + " was given " + fields.length + " fields");
            }
            this.constructor = constructor;
            first = fields.length > 0 ? fields[0] : null;
            second = fields.length > 1 ? fields[1] : null;
            others = fields.length > 2 ? List.copyOf(List.of(fields).subList(2, fields.length)) : List.of();
        }

        public static Data bool(boolean truth) {
            return new Data(DataType.BOOL.constructors().get(truth ? 1 : 0));
        }

        public static Data list(List<? extends Value> elements) {
            Data list = new Data(DataType.LIST.constructors().get(0));
            for (int index = elements.size() - 1; index >= 0; index--) {
                list = new Data(DataType.LIST.constructors().get(1), elements.get(index), list);
            }
            return list;
        }

        public Constructor constructor() {
            return constructor;
        }

        public int fieldCount() {
            return constructor.fields().size();
        }

        public Value field(int index) {
            return index < 2 ? Objects.requireNonNull(index == 0 ? first : second) : others.get(index - 2);
        }

        public List<Value> fields() {
            return IntStream.range(0, fieldCount()).mapToObj(this::field).toList();
        }

        /** Whether {@code case!} or {@code if!} has freed this cell, so that the program may no longer read it. */
        public boolean isFreed() {
            return freed;
        }

        void free() {
            freed = true;
        }

        @Override
        public int words(boolean unboxesEnumerations) {
            return Words.of(constructor, unboxesEnumerations);
        }
    }

    private static final class Absent extends Value {
        @Override
        public int words(boolean unboxesEnumerations) {
            return 0;
        }
    }
}
