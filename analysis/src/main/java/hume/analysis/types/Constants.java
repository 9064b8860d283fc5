package hume.analysis.types;

import hume.analysis.names.FreeNames;
import hume.analysis.names.Symbol;
import hume.parser.Problem;
import hume.parser.tree.Expr;
import hume.parser.tree.Literal;
import hume.parser.tree.Operator;
import hume.parser.tree.Span;
import java.math.BigInteger;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** Works out the values that must be known before the run: the lengths of vectors, and limits. */
public final class Constants {
    /** Each element of a vector is a field of its own, to the machine and to the analysis. */
    static final int LONGEST_VECTOR = 100_000;

    private Constants() {}

    /** An integer, a time or a size; null unless it is made of literals, constants and integer arithmetic. */
    public static @Nullable Literal valueOf(Expr expression, Scope scope) {
        if (expression instanceof Expr.Constant constant) {
            return constant.value();
        } else if (expression instanceof Expr.Annotated annotated) {
            return valueOf(annotated.operand(), scope);
        } else if (expression instanceof Expr.Reference reference) {
            Meaning meaning =
                    scope.find(Scope.Namespace.CONSTANT, reference.name().text());
            return meaning == null ? null : meaning.value();
        } else if (expression instanceof Expr.Negate negate
                && valueOf(negate.operand(), scope) instanceof Literal.IntValue operand) {
            return calculate(Operator.SUBTRACT, 0, operand.value());
        } else if (expression instanceof Expr.Binary binary
                && valueOf(binary.left(), scope) instanceof Literal.IntValue left
                && valueOf(binary.right(), scope) instanceof Literal.IntValue right) {
            return calculate(binary.operator(), left.value(), right.value());
        }
        return null;
    }

    private static @Nullable Literal calculate(Operator operator, long first, long second) {
        BigInteger left = BigInteger.valueOf(first);
        BigInteger right = BigInteger.valueOf(second);
        BigInteger result = switch (operator) {
            case ADD -> left.add(right);
            case SUBTRACT -> left.subtract(right);
            case MULTIPLY -> left.multiply(right);
            case DIVIDE, DIV -> second == 0 ? null : left.divide(right);
            case REMAINDER, MOD -> second == 0 ? null : left.remainder(right);
            case POWER -> second < 0 || second > Long.SIZE ? null : left.pow((int) second);
            default -> null;
        };
        return result == null || result.bitLength() >= Long.SIZE ? null : new Literal.IntValue(result.longValue());
    }

    /** Whether it names a constant whose own error has been reported. */
    static boolean isFaulty(Expr expression, Scope scope) {
        return FreeNames.of(expression).stream()
                .map(name -> scope.find(Scope.Namespace.CONSTANT, name))
                .anyMatch(meaning -> meaning != null && meaning.value() == null);
    }

    static void noteNames(Expr amount, Scope scope, Notes notes) {
        if (amount instanceof Expr.Reference reference
                && scope.find(Scope.Namespace.CONSTANT, reference.name().text()) != null) {
            notes.uses(Symbol.Kind.FUNCTION, reference.name());
        }
    }

    /** The number of indices from {@code first} to {@code last}. Empty if there is an error, which is reported. */
    static OptionalInt vectorLength(long first, Expr last, Scope scope, Notes notes) {
        if (!(valueOf(last, scope) instanceof Literal.IntValue end)) {
            if (!isFaulty(last, scope)) {
                reportNotConstant(last.span(), notes);
            }
        } else if (end.value() < first - 1) {
            notes.report(Problem.Code.TYPE, last.span(), "A vector cannot have fewer than no elements.");
        } else if (end.value() - first >= LONGEST_VECTOR) {
            notes.report(Problem.Code.LIMIT, last.span(), tooLong());
        } else {
            return OptionalInt.of((int) (end.value() - first + 1));
        }
        return OptionalInt.empty();
    }

    static void reportNotConstant(Span span, Notes notes) {
        notes.report(
                Problem.Code.TYPE,
                span,
                "The length of a vector must be known before the run: write an integer, or a top-level constant made of integers and arithmetic.");
    }

    static String tooLong() {
        return "This vector has more than " + LONGEST_VECTOR
                + " elements, which is the limit. Use a list, or a vector of vectors.";
    }
}
