package hume.analysis.machine;

import hume.analysis.types.DataType;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;

/** Writes a value of any depth as Hume source, or as the text that {@code as string} gives. */
final class ValuePrinter {
    /** A few shared cells can stand for more text than fits in memory. */
    static final int CHARACTER_LIMIT = 20_000_000;

    /** The analysis counts on no float taking more characters than this as text. */
    private static final int FLOAT_CHARACTERS = 24;

    /** Enough to tell any two floats apart. */
    private static final MathContext FLOAT_DIGITS = new MathContext(17);

    /** A constructor's field, which needs parentheses unless it is a single word or brings its own. */
    private record Argument(Value value) {}

    /** What follows an element of a list. */
    private record Tail(Value rest) {}

    private final StringBuilder text = new StringBuilder();
    /** Values, arguments, tails and plain text still to be written, the next on top. */
    private final Deque<Object> pending = new ArrayDeque<>();

    private final boolean asSource;
    private final Consumer<Value> reader;

    private ValuePrinter(boolean asSource, Consumer<Value> reader) {
        this.asSource = asSource;
        this.reader = reader;
    }

    static String source(Value value) {
        return print(value, new ValuePrinter(true, part -> {}));
    }

    /** The reader is shown each part before it is written. */
    static String text(Value value, Consumer<Value> reader) {
        return print(value, new ValuePrinter(false, reader));
    }

    private static String print(Value value, ValuePrinter printer) {
        printer.pending.push(value);
        while (!printer.pending.isEmpty()) {
            if (printer.text.length() > CHARACTER_LIMIT) {
                return printer.text.append("...").toString();
            }
            printer.write(printer.pending.pop());
        }
        return printer.text.toString();
    }

    private void write(Object piece) {
        if (piece instanceof Value value) {
            reader.accept(value);
        }
        if (piece instanceof Argument argument) {
            if (needsParentheses(argument.value())) {
                text.append('(');
                pending.push(")");
            }
            pending.push(argument.value());
        } else if (piece instanceof Tail tail) {
            reader.accept(tail.rest());
            if (tail.rest() instanceof Value.Data cell) {
                writeElements(cell, ",");
            } else {
                text.append(",*]");
            }
        } else if (piece instanceof Value.Data data) {
            writeData(data);
        } else if (piece instanceof Value.Int integer) {
            text.append(integer.value());
        } else if (piece instanceof Value.Real real) {
            text.append(asSource ? decimal(real.value()) : shortDecimal(real.value()));
        } else if (piece instanceof Value.Char character) {
            String single = Character.toString(character.codePoint());
            text.append(asSource ? quoted(single, "'") : single);
        } else if (piece instanceof Value.Text string) {
            text.append(asSource ? quoted(string.value(), "\"") : string.value());
        } else {
            text.append(piece instanceof String plain ? plain : "*");
        }
    }

    private void writeData(Value.Data data) {
        switch (data.constructor().owner().kind()) {
            case LIST -> {
                text.append('[');
                writeElements(data, "");
            }
            case TUPLE -> {
                if (asSource) {
                    writeFields(data, "(", ",", ")");
                } else {
                    writeFields(data, "", "", "");
                }
            }
            case VECTOR -> writeFields(data, "<<", ",", ">>");
            case CLOSURE -> text.append(asSource ? "<function>" : "");
            case BOOL, DECLARED -> {
                text.append(data.constructor().name());
                for (int index = data.fieldCount() - 1; index >= 0; index--) {
                    pending.push(new Argument(data.field(index)));
                    pending.push(" ");
                }
            }
        }
    }

    private void writeFields(Value.Data data, String open, String separator, String close) {
        text.append(open);
        pending.push(close);
        for (int index = data.fieldCount() - 1; index >= 0; index--) {
            pending.push(data.field(index));
            pending.push(index > 0 ? separator : "");
        }
    }

    private void writeElements(Value.Data cell, String separator) {
        if (cell.fieldCount() == 0) {
            text.append(']');
        } else {
            text.append(separator);
            pending.push(new Tail(cell.field(1)));
            pending.push(cell.field(0));
        }
    }

    private static boolean needsParentheses(Value value) {
        if (value instanceof Value.Data data) {
            return data.constructor().owner().kind() == DataType.Kind.DECLARED && data.fieldCount() > 0;
        }
        return (value instanceof Value.Int integer && integer.value() < 0)
                || (value instanceof Value.Real real && real.value() < 0);
    }

    private static String decimal(double number) {
        if (!Double.isFinite(number)) {
            return Double.toString(number);
        }
        String digits = BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
        return digits.contains(".") ? digits : digits + ".0";
    }

    private static String shortDecimal(double number) {
        String plain = decimal(number);
        if (plain.length() <= FLOAT_CHARACTERS) {
            return plain;
        }
        BigDecimal rounded = BigDecimal.valueOf(number).round(FLOAT_DIGITS).stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        return rounded.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
    }

    private static String quoted(String string, String quote) {
        String escaped = string.replace("\\", "\\\\")
                .replace(quote, "\\" + quote)
                .replace("\0", "\\0")
                .replace("\n", "\\n")
                .replace("\r", "\\r")
                .replace("\t", "\\t");
        return quote + escaped + quote;
    }
}
