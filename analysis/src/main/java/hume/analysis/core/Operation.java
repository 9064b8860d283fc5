package hume.analysis.core;

/**
 * The primitives. Arithmetic acts on the type of its result, and a comparison on the type of its operands. The
 * comparisons must stay together in the list, and so must the bit operations.
 */
public enum Operation {
    ADD,
    SUBTRACT,
    MULTIPLY,
    DIVIDE,
    REMAINDER,
    NEGATE,
    EQUAL,
    NOT_EQUAL,
    LESS,
    AT_MOST,
    GREATER,
    AT_LEAST,
    SINE,
    COPY_FLOAT,
    PRINT_LINE,
    RANDOM_INT,
    /** Of integers or floats. */
    POWER,

    /** Between integers, floats, characters and truth values; False is 0. */
    CONVERT,
    /** Any value as a string. */
    SHOW,
    /** Of two strings. */
    CONCATENATE,
    /** Of a string. */
    LENGTH,
    /** An element of a vector or a character of a string, counted from 1. */
    INDEX,
    /** A copy of a vector with one element replaced: the vector, the index from 1, the element. */
    UPDATE,
    /** Bit operations. Their last operand is a literal, the width in bits, and the result is that wide and unsigned. */
    BIT_AND,
    BIT_OR,
    BIT_XOR,
    BIT_NOT,
    SHIFT_LEFT,
    SHIFT_RIGHT,
    ARITHMETIC_SHIFT_RIGHT,
    ROTATE_LEFT,
    ROTATE_RIGHT,
    BIT_SET,
    BIT_CLEAR,
    /** Takes a width too, and gives a truth value. */
    BIT_TEST,
    COSINE,
    TANGENT,
    ARC_SINE,
    ARC_COSINE,
    ARC_TANGENT,
    ARC_TANGENT_OF_RATIO,
    HYPERBOLIC_SINE,
    HYPERBOLIC_COSINE,
    HYPERBOLIC_TANGENT,
    SQUARE_ROOT,
    EXPONENTIAL,
    LOGARITHM,
    DECIMAL_LOGARITHM;

    public boolean isComparison() {
        return compareTo(EQUAL) >= 0 && compareTo(AT_LEAST) <= 0;
    }

    public boolean isOnBits() {
        return compareTo(BIT_AND) >= 0 && compareTo(BIT_TEST) <= 0;
    }
}
