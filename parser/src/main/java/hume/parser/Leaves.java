package hume.parser;

import hume.parser.grammar.HumeParser;
import hume.parser.tree.Expr;
import hume.parser.tree.Limit;
import hume.parser.tree.Literal;
import hume.parser.tree.Name;
import hume.parser.tree.Span;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.Supplier;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;

/** What the tree builders of one declaration share: names, literals, the depth of chains, and the first problem. */
final class Leaves {

    private List<Problem> problems = List.of();
    private int links;

    List<Problem> problems() {
        return problems;
    }

    void report(Problem problem) {
        if (problems.isEmpty()) {
            problems = List.of(problem);
        }
    }

    /** Builds a chain, which the grammar reads as a loop but which adds its length to the depth of the tree. */
    <T> T chain(ParserRuleContext context, int length, Supplier<T> builder) {
        links += length;
        if (links > Limits.CHAIN) {
            throw new Rejection(
                    Problem.Code.LIMIT,
                    Lexeme.spanOf(context.getStart()),
                    "The chain that starts here has more than " + Limits.show(Limits.CHAIN)
                            + " links. Split it over several declarations.");
        }
        T result = builder.get();
        links -= length;
        return result;
    }

    /** Empty, with a problem reported, if the literal has no value. */
    Optional<Literal> literal(Token token, boolean negative) {
        try {
            return Optional.of(
                    switch (token.getType()) {
                        case HumeParser.INT -> new Literal.IntValue(integer(token, negative));
                        case HumeParser.FLOAT -> new Literal.FloatValue(negative ? -real(token) : real(token));
                        case HumeParser.AMOUNT -> Amounts.value(token);
                        case HumeParser.CHARACTER -> new Literal.CharValue(character(token));
                        default -> new Literal.StringValue(string(token));
                    });
        } catch (Rejection rejection) {
            report(rejection.problem());
            return Optional.empty();
        }
    }

    static long integer(Token token, boolean negative) {
        String digits = token.getText();
        String sign = negative ? "-" : "";
        try {
            return digits.startsWith("0x")
                    ? Long.parseLong(sign + digits.substring(2), 16)
                    : Long.parseLong(sign + digits);
        } catch (NumberFormatException tooLarge) {
            throw new Rejection(
                    Problem.Code.LIMIT,
                    Lexeme.spanOf(token),
                    "This number does not fit in 64 bits: integers run from " + Long.MIN_VALUE + " to " + Long.MAX_VALUE
                            + ".");
        }
    }

    private static double real(Token token) {
        double value = Double.parseDouble(token.getText());
        if (Double.isInfinite(value)) {
            throw new Rejection(Problem.Code.LIMIT, Lexeme.spanOf(token), "This number is too large for a Float.");
        }
        return value;
    }

    private static int character(Token token) {
        String value = string(token);
        if (value.length() > 1 && value.length() <= Limits.WORD) {
            value = Normalizer.normalize(value, Normalizer.Form.NFC);
        }
        if (value.codePointCount(0, value.length()) != 1) {
            throw new Rejection(
                    Problem.Code.SYNTAX,
                    Lexeme.spanOf(token),
                    "Single quotes hold exactly one character. For text, use double quotes.");
        }
        return value.codePointAt(0);
    }

    static String string(Token token) {
        String quoted = token.getText();
        StringBuilder value = new StringBuilder();
        int index = 1;
        while (index < quoted.length() - 1) {
            int character = quoted.codePointAt(index);
            if (Characters.isLost(character)) {
                throw new Rejection(
                        Problem.Code.SYNTAX,
                        new Span(index, index + 1).shift(token.getStartIndex()),
                        Characters.explain(character));
            }
            index += Character.charCount(character);
            if (character == '\\') {
                OptionalInt escaped = Escapes.meaningOf(quoted.charAt(index));
                if (escaped.isEmpty()) {
                    throw new Rejection(
                            Problem.Code.SYNTAX,
                            new Span(index - 1, quoted.offsetByCodePoints(index, 1)).shift(token.getStartIndex()),
                            Escapes.UNKNOWN);
                }
                character = escaped.getAsInt();
                index++;
            }
            value.appendCodePoint(character);
        }
        return value.toString();
    }

    static Name name(HumeParser.NameContext context) {
        return Lexeme.nameOf(context.getStart());
    }

    /** A time, a size or a constant's name. */
    static Expr amount(HumeParser.AmountContext context) {
        return context.name() != null
                ? new Expr.Reference(name(context.name()))
                : new Expr.Constant(span(context), Amounts.value(context.getStart()));
    }

    static Limit limit(HumeParser.LimitContext context) {
        return new Limit(
                span(context),
                amount(context.amount()),
                Optional.ofNullable(context.stackLimit()).map(stack -> amount(stack.amount())));
    }

    static Span span(ParserRuleContext context) {
        return new Span(context.getStart().getStartIndex(), context.getStop().getStopIndex() + 1);
    }

    /** A stream would cost ten stack frames at each level of the tree. */
    static <C, T> List<T> each(List<C> contexts, Function<C, T> builder) {
        List<T> built = new ArrayList<>(contexts.size());
        for (C context : contexts) {
            built.add(builder.apply(context));
        }
        return List.copyOf(built);
    }
}
