package hume.parser;

import hume.parser.tree.Expr;
import hume.parser.tree.Operator;
import hume.parser.tree.Span;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import org.antlr.v4.runtime.Token;

/** Applies precedence to a row of operands and operators, left to right and without recursion (shunting-yard). */
final class OperatorStack {
    private static final int LOOSEST = -1;
    private static final Map<String, Operator> OPERATORS = new HashMap<>();

    static {
        for (Operator operator : Operator.values()) {
            OPERATORS.put(operator.symbol(), operator);
        }
    }

    /** Unlike the expression's own span, this one includes any parentheses round it. */
    private record Operand(Span span, Expr expression) {}

    /** Something that lacks only its last operand; {@code complete} takes the span of the whole, and that operand. */
    private record Waiting(int strength, Span span, BiFunction<Span, Expr, Expr> complete) {}

    private final Deque<Operand> operands = new ArrayDeque<>();
    private final Deque<Waiting> waiting = new ArrayDeque<>();

    void operand(Span span, Expr expression) {
        operands.push(new Operand(span, expression));
    }

    /** A prefix that takes the next operand, with its powers and selections. */
    void tightPrefix(Span span, BiFunction<Span, Expr, Expr> complete) {
        waiting.push(new Waiting(strength(Operator.Level.PREFIX), span, complete));
    }

    /** A prefix that takes all the rest of the row. */
    void loosePrefix(Span span, BiFunction<Span, Expr, Expr> complete) {
        waiting.push(new Waiting(LOOSEST, span, complete));
    }

    /** A suffix takes all that is before it, back to the nearest loose prefix. */
    void suffix(Span span, BiFunction<Span, Expr, Expr> complete) {
        completeFrom(LOOSEST + 1);
        Operand last = operands.pop();
        Span whole = last.span().cover(span);
        operand(whole, complete.apply(whole, last.expression()));
    }

    @SuppressWarnings("EnumOrdinal") // Levels are declared in order of strength.
    private static int strength(Operator.Level level) {
        return level.ordinal();
    }

    void infix(Token token) {
        Operator operator = Objects.requireNonNull(OPERATORS.get(token.getText()));
        Span at = Lexeme.spanOf(token);
        int strength = strength(operator.level());
        completeFrom(strength + 1);
        if (operator.level() == Operator.Level.COMPARISON && isWaiting(strength)) {
            throw new Rejection(Problem.Code.SYNTAX, at, "Comparisons cannot be chained. Join them with `&&`.");
        }
        if (operator.level() != Operator.Level.LIST && operator.level() != Operator.Level.POWER) {
            completeFrom(strength);
        }
        Operand left = operands.pop();
        waiting.push(new Waiting(
                strength, left.span(), (span, right) -> new Expr.Binary(span, operator, at, left.expression(), right)));
    }

    Expr finish() {
        completeFrom(LOOSEST);
        return operands.pop().expression();
    }

    private boolean isWaiting(int leastStrength) {
        return !waiting.isEmpty() && waiting.element().strength() >= leastStrength;
    }

    private void completeFrom(int leastStrength) {
        while (isWaiting(leastStrength)) {
            Waiting next = waiting.pop();
            Operand last = operands.pop();
            Span span = next.span().cover(last.span());
            operand(span, next.complete().apply(span, last.expression()));
        }
    }
}
