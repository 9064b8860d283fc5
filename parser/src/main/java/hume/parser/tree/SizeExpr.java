package hume.parser.tree;

/** Arithmetic over sizes, in a sized type or a measure. Nothing here checks that it is linear. */
public sealed interface SizeExpr {
    Span span();

    record Variable(Name name) implements SizeExpr {
        @Override
        public Span span() {
            return name.span();
        }
    }

    record Constant(Span span, long value) implements SizeExpr {}

    /** {@code -x} is read as {@code 0 - x}, and {@code 2n} as {@code 2 * n}. */
    record Binary(Span span, Operation operation, SizeExpr left, SizeExpr right) implements SizeExpr {}

    enum Operation {
        ADD,
        SUBTRACT,
        MULTIPLY,
        DIVIDE,
        POWER
    }
}
