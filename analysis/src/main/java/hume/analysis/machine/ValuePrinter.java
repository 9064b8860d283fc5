package hume.analysis.machine;

import hume.analysis.types.DataType;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.Deque;

/** Writes a value of any depth as Hume source. */
final class ValuePrinter {
    /** A few shared cells can stand for more text than fits in memory. */
    private static final int CHARACTER_LIMIT = 20_000_000;

    /** A constructor's field, which needs parentheses unless it is a single word or brings its own. */
    private record Argument(Value value) {}

    /** What follows an element of a list. */
    private record Tail(Value.Data cell) {}

    private final StringBuilder text = new StringBuilder();
    /** Values, arguments, tails and plain text still to be written, the next on top. */
    private final Deque<Object> pending = new ArrayDeque<>();

    private ValuePrinter() {}

    static String print(Value value) {
        ValuePrinter printer = new ValuePrinter();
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
        if (piece instanceof Argument argument) {
            if (needsParentheses(argument.value())) {
                text.append('(');
                pending.push(")");
            }
            pending.push(argument.value());
        } else if (piece instanceof Tail tail) {
            writeElements(tail.cell(), ",");
        } else if (piece instanceof Value.Data data) {
            writeData(data);
        } else if (piece instanceof Value.Int integer) {
            text.append(integer.value());
        } else if (piece instanceof Value.Real real) {
            text.append(decimal(real.value()));
        } else if (piece instanceof Value.Text string) {
            text.append(quoted(string.value()));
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
                text.append('(');
                pending.push(")");
                for (int index = data.fieldCount() - 1; index >= 0; index--) {
                    pending.push(data.field(index));
                    pending.push(index > 0 ? "," : "");
                }
            }
            case BOOL, DECLARED -> {
                text.append(data.constructor().name());
                for (int index = data.fieldCount() - 1; index >= 0; index--) {
                    pending.push(new Argument(data.field(index)));
                    pending.push(" ");
                }
            }
        }
    }

    private void writeElements(Value.Data cell, String separator) {
        if (cell.fieldCount() == 0) {
            text.append(']');
        } else {
            text.append(separator);
            pending.push(new Tail((Value.Data) cell.field(1)));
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

    private static String quoted(String string) {
        String escaped = string.replace("\\", "\\\\")
                .replace("\"", "\\\"")
                .replace("\n", "\\n")
                .replace("\r", "\\r")
                .replace("\t", "\\t");
        return '"' + escaped + '"';
    }
}
