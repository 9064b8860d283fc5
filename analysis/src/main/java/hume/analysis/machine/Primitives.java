package hume.analysis.machine;

import hume.analysis.core.Operation;
import hume.analysis.core.Site;
import hume.analysis.core.Term;
import java.util.Random;
import java.util.function.Consumer;

/** What each operation computes. */
final class Primitives {
    private final Random random;
    private final Consumer<String> output;

    Primitives(Random random, Consumer<String> output) {
        this.random = random;
        this.output = output;
    }

    Value apply(Term.Primitive primitive, Value[] operands, Run run) {
        Operation operation = primitive.operation();
        Site site = primitive.site();
        return switch (operation) {
            case ADD, SUBTRACT, MULTIPLY, DIVIDE, REMAINDER -> arithmetic(operation, operands[0], operands[1], site);
            case NEGATE ->
                operands[0] instanceof Value.Real real
                        ? new Value.Real(-real.value())
                        : arithmetic(Operation.SUBTRACT, new Value.Int(0), operands[0], site);
            case EQUAL, NOT_EQUAL, LESS, AT_MOST, GREATER, AT_LEAST ->
                Value.Data.bool(Ordering.of(operands[0], operands[1], run, site).satisfies(operation));
            case SINE -> new Value.Real(StrictMath.sin(real(operands[0])));
            case COPY_FLOAT -> new Value.Real(real(operands[0]));
            case PRINT_LINE -> {
                output.accept(((Value.Text) operands[0]).value());
                yield new Value.Int(0);
            }
            case RANDOM_INT -> new Value.Int(random.nextInt());
            default -> throw new IllegalArgumentException(operation + " is not in Core Hume");
        };
    }

    private static Value arithmetic(Operation operation, Value left, Value right, Site site) {
        boolean divides = operation == Operation.DIVIDE || operation == Operation.REMAINDER;
        if (divides && (right instanceof Value.Int divisor ? divisor.value() == 0 : real(right) == 0)) {
            throw new RunFailure(Outcome.Cause.ARITHMETIC, "Division by zero.", site);
        }
        if (!(left instanceof Value.Int integer)) {
            return new Value.Real(onFloats(operation, real(left), real(right)));
        }
        try {
            return new Value.Int(onIntegers(operation, integer.value(), ((Value.Int) right).value()));
        } catch (ArithmeticException overflow) {
            throw new RunFailure(Outcome.Cause.ARITHMETIC, "Integer overflow: the result needs over 64 bits.", site);
        }
    }

    private static long onIntegers(Operation operation, long left, long right) {
        return switch (operation) {
            case ADD -> Math.addExact(left, right);
            case SUBTRACT -> Math.subtractExact(left, right);
            case MULTIPLY -> Math.multiplyExact(left, right);
            case DIVIDE -> right == -1 ? Math.negateExact(left) : left / right;
            case REMAINDER -> left % right;
            default -> throw new IllegalArgumentException(operation + " is not arithmetic");
        };
    }

    private static double onFloats(Operation operation, double left, double right) {
        return switch (operation) {
            case ADD -> left + right;
            case SUBTRACT -> left - right;
            case MULTIPLY -> left * right;
            case DIVIDE -> left / right;
            case REMAINDER -> left % right;
            default -> throw new IllegalArgumentException(operation + " is not arithmetic");
        };
    }

    private static double real(Value value) {
        return ((Value.Real) value).value();
    }
}
