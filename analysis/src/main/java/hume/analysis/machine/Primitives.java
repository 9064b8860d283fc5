package hume.analysis.machine;

import hume.analysis.core.Exceptions;
import hume.analysis.core.Operation;
import hume.analysis.core.Site;
import hume.analysis.core.Term;
import java.util.Locale;

/** What each operation computes. */
final class Primitives {
    private final Effects effects;

    Primitives(Effects effects) {
        this.effects = effects;
    }

    Value apply(Term.Primitive primitive, Value[] operands, Run run) {
        Operation operation = primitive.operation();
        Site site = primitive.site();
        // The new element of a vector is only stored.
        int read = operation == Operation.UPDATE ? 2 : operands.length;
        for (int index = 0; index < read; index++) {
            Run.requireReadable(operands[index], site);
            if (operands[index] instanceof Value.Text text) {
                run.stepOver(text.value());
            }
        }
        if (operation.isOnBits()) {
            return Bits.apply(operation, operands);
        }
        Value first = operands[0];
        return switch (operation) {
            case ADD, SUBTRACT, MULTIPLY, DIVIDE, REMAINDER, POWER, ARC_TANGENT_OF_RATIO ->
                Arithmetic.binary(operation, first, operands[1], site);
            case NEGATE ->
                first instanceof Value.Real
                        ? Arithmetic.ofFloat(operation, first)
                        : Arithmetic.binary(Operation.SUBTRACT, new Value.Int(0), first, site);
            case EQUAL, NOT_EQUAL, LESS, AT_MOST, GREATER, AT_LEAST ->
                Value.Data.bool(Ordering.of(first, operands[1], run, site).satisfies(operation));
            case COPY_FLOAT,
                    SINE,
                    COSINE,
                    TANGENT,
                    ARC_SINE,
                    ARC_COSINE,
                    ARC_TANGENT,
                    HYPERBOLIC_SINE,
                    HYPERBOLIC_COSINE,
                    HYPERBOLIC_TANGENT,
                    SQUARE_ROOT,
                    EXPONENTIAL,
                    LOGARITHM,
                    DECIMAL_LOGARITHM -> Arithmetic.ofFloat(operation, first);
            case CONVERT -> Arithmetic.convert(first, primitive.type(), site);
            case SHOW -> show(first, run, site);
            case CONCATENATE -> newText(text(first) + text(operands[1]), site);
            case LENGTH -> new Value.Int(((Value.Text) first).length());
            case INDEX -> element(first, operands[1], site);
            case UPDATE -> update((Value.Data) first, operands[1], operands[2], site);
            case PRINT_LINE -> new Value.Int(effects.print(text(first), site));
            case RANDOM_INT -> new Value.Int(effects.randomNumber(site));
            default -> throw new IllegalArgumentException("The machine has no rule for " + operation);
        };
    }

    private static Value show(Value value, Run run, Site site) {
        String shown = ValuePrinter.text(value, part -> {
            run.step();
            Run.requireReadable(part, site);
        });
        run.stepOver(shown);
        return newText(shown, site);
    }

    private static Value newText(String text, Site site) {
        if (text.length() > ValuePrinter.CHARACTER_LIMIT) {
            String message = String.format(
                    Locale.ROOT,
                    "The run was stopped when a string passed the limit of %,d characters.",
                    ValuePrinter.CHARACTER_LIMIT);
            throw new RunFailure(Outcome.Cause.MEMORY_LIMIT, message, site);
        }
        return new Value.Text(text);
    }

    private static Value element(Value sequence, Value index, Site site) {
        if (sequence instanceof Value.Text text) {
            int offset = text.value().offsetByCodePoints(0, offset(index, text.length(), site));
            return new Value.Char(text.value().codePointAt(offset));
        }
        Value.Data vector = (Value.Data) sequence;
        return vector.field(offset(index, vector.fieldCount(), site));
    }

    private static Value update(Value.Data vector, Value index, Value element, Site site) {
        Value[] elements = vector.fields().toArray(Value[]::new);
        elements[offset(index, elements.length, site)] = element;
        return new Value.Data(vector.constructor(), elements);
    }

    /** Hume counts from 1. */
    private static int offset(Value index, int length, Site site) {
        long place = ((Value.Int) index).value();
        if (place < 1 || place > length) {
            throw RunFailure.raisedBecause(
                    Exceptions.OUT_OF_BOUNDS, "the index is " + place + " and the length " + length, site);
        }
        return (int) place - 1;
    }

    private static String text(Value value) {
        return ((Value.Text) value).value();
    }
}
