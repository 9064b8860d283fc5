package hume.parser;

import hume.parser.tree.Literal;
import java.util.Map;
import java.util.Objects;
import org.antlr.v4.runtime.Token;

/** Times and sizes: a whole number with its unit straight after it. */
final class Amounts {
    private static final Map<String, Long> NANOSECONDS =
            Map.of("ns", 1L, "us", 1_000L, "ms", 1_000_000L, "s", 1_000_000_000L, "min", 60_000_000_000L);
    private static final Map<String, Long> BYTES = Map.of("B", 1L, "KB", 1024L, "MB", 1024L * 1024);

    private Amounts() {}

    static boolean isUnit(String text) {
        return NANOSECONDS.containsKey(text) || BYTES.containsKey(text);
    }

    static Literal value(Token token) {
        String text = token.getText();
        int unitStart = text.length() - 1;
        for (int start = Math.max(1, text.length() - 3); start < unitStart; start++) {
            if (isUnit(text.substring(start))) {
                unitStart = start;
            }
        }
        String unit = text.substring(unitStart);
        String digits = text.substring(0, unitStart);
        try {
            long count = digits.startsWith("0x") ? Long.parseLong(digits.substring(2), 16) : Long.parseLong(digits);
            Long bytes = BYTES.get(unit);
            return bytes != null
                    ? new Literal.SizeValue(Math.multiplyExact(count, bytes))
                    : new Literal.TimeValue(Math.multiplyExact(count, Objects.requireNonNull(NANOSECONDS.get(unit))));
        } catch (NumberFormatException | ArithmeticException tooLarge) {
            throw new Rejection(
                    Problem.Code.LIMIT,
                    Lexeme.spanOf(token),
                    "This amount does not fit in 64 bits when counted in "
                            + (BYTES.containsKey(unit) ? "bytes." : "nanoseconds."));
        }
    }
}
