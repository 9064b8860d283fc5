package hume.analysis.core;

/** The primitives. Arithmetic acts on the type of its result, and a comparison on the type of its operands. */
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
    RANDOM_INT
}
