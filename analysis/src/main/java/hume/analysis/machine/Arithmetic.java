package hume.analysis.machine;

import hume.analysis.core.Exceptions;
import hume.analysis.core.Operation;
import hume.analysis.core.Site;
import hume.analysis.types.Type;

/** The operations on numbers. Floats use {@link StrictMath}, which gives the same result on every computer. */
final class Arithmetic {
    private Arithmetic() {}

    static Value binary(Operation operation, Value left, Value right, Site site) {
        boolean divides = operation == Operation.DIVIDE || operation == Operation.REMAINDER;
        boolean inverts = operation == Operation.POWER && number(right) < 0;
        if ((divides && number(right) == 0) || (inverts && number(left) == 0)) {
            throw RunFailure.divisionByZero(site);
        }
        if (!(left instanceof Value.Int integer)) {
            return new Value.Real(onFloats(operation, number(left), number(right)));
        }
        try {
            return new Value.Int(onIntegers(operation, integer.value(), ((Value.Int) right).value()));
        } catch (ArithmeticException overflow) {
            throw RunFailure.overflow(site);
        }
    }

    private static long onIntegers(Operation operation, long left, long right) {
        return switch (operation) {
            case ADD -> Math.addExact(left, right);
            case SUBTRACT -> Math.subtractExact(left, right);
            case MULTIPLY -> Math.multiplyExact(left, right);
            case DIVIDE -> right == -1 ? Math.negateExact(left) : left / right;
            case REMAINDER -> left % right;
            case POWER -> power(left, right);
            default -> throw new IllegalArgumentException(operation + " is not arithmetic");
        };
    }

    /** A negative exponent divides, and so rounds toward zero. */
    private static long power(long base, long exponent) {
        if (base >= -1 && base <= 1) {
            return exponent == 0 ? 1 : exponent % 2 == 0 ? base * base : base;
        }
        long result = exponent < 0 ? 0 : 1;
        for (long left = exponent; left > 0; left--) {
            result = Math.multiplyExact(result, base);
        }
        return result;
    }

    private static double onFloats(Operation operation, double left, double right) {
        return switch (operation) {
            case ADD -> left + right;
            case SUBTRACT -> left - right;
            case MULTIPLY -> left * right;
            case DIVIDE -> left / right;
            case REMAINDER -> left % right;
            case POWER -> StrictMath.pow(left, right);
            case ARC_TANGENT_OF_RATIO -> StrictMath.atan2(left, right);
            default -> throw new IllegalArgumentException(operation + " is not arithmetic");
        };
    }

    static Value ofFloat(Operation operation, Value operand) {
        double number = number(operand);
        return new Value.Real(
                switch (operation) {
                    case COPY_FLOAT -> number;
                    case NEGATE -> -number;
                    case SINE -> StrictMath.sin(number);
                    case COSINE -> StrictMath.cos(number);
                    case TANGENT -> StrictMath.tan(number);
                    case ARC_SINE -> StrictMath.asin(number);
                    case ARC_COSINE -> StrictMath.acos(number);
                    case ARC_TANGENT -> StrictMath.atan(number);
                    case HYPERBOLIC_SINE -> StrictMath.sinh(number);
                    case HYPERBOLIC_COSINE -> StrictMath.cosh(number);
                    case HYPERBOLIC_TANGENT -> StrictMath.tanh(number);
                    case SQUARE_ROOT -> StrictMath.sqrt(number);
                    case EXPONENTIAL -> StrictMath.exp(number);
                    case LOGARITHM -> StrictMath.log(number);
                    case DECIMAL_LOGARITHM -> StrictMath.log10(number);
                    default -> throw new IllegalArgumentException(operation + " is not a function of one float");
                });
    }

    static Value convert(Value value, Type target, Site site) {
        if (target == Type.Scalar.FLOAT) {
            return new Value.Real(number(value));
        } else if (target instanceof Type.Data) {
            return Value.Data.bool(number(value) != 0);
        } else if (value instanceof Value.Real real && !(real.value() >= -0x1p63 && real.value() < 0x1p63)) {
            throw RunFailure.overflow(site);
        }
        long whole = value instanceof Value.Real real ? (long) real.value() : wholeNumber(value);
        if (target == Type.Scalar.INT) {
            return new Value.Int(whole);
        }
        boolean isSurrogate = whole >= Character.MIN_SURROGATE && whole <= Character.MAX_SURROGATE;
        if (whole < 0 || whole > Character.MAX_CODE_POINT || isSurrogate) {
            throw RunFailure.raisedBecause(Exceptions.OUT_OF_BOUNDS, "no character has the code " + whole, site);
        }
        return new Value.Char((int) whole);
    }

    private static double number(Value value) {
        return value instanceof Value.Real real ? real.value() : (double) wholeNumber(value);
    }

    private static long wholeNumber(Value value) {
        if (value instanceof Value.Int integer) {
            return integer.value();
        }
        return value instanceof Value.Char character
                ? character.codePoint()
                : ((Value.Data) value).constructor().index();
    }
}
