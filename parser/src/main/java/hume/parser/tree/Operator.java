package hume.parser.tree;

/** The infix operators of expressions. The {@code FLOAT_} ones are written with a trailing dot. */
public enum Operator {
    OR("||", Level.DISJUNCTION),
    AND("&&", Level.CONJUNCTION),
    EQUAL("==", Level.COMPARISON),
    NOT_EQUAL("!=", Level.COMPARISON),
    LESS("<", Level.COMPARISON),
    LESS_OR_EQUAL("<=", Level.COMPARISON),
    GREATER(">", Level.COMPARISON),
    GREATER_OR_EQUAL(">=", Level.COMPARISON),
    FLOAT_EQUAL("==.", Level.COMPARISON),
    FLOAT_NOT_EQUAL("!=.", Level.COMPARISON),
    FLOAT_LESS("<.", Level.COMPARISON),
    FLOAT_LESS_OR_EQUAL("<=.", Level.COMPARISON),
    FLOAT_GREATER(">.", Level.COMPARISON),
    FLOAT_GREATER_OR_EQUAL(">=.", Level.COMPARISON),
    CONS(":", Level.LIST),
    APPEND("++", Level.LIST),
    BIT_OR("^|", Level.SUM),
    BIT_XOR("^", Level.SUM),
    ADD("+", Level.SUM),
    SUBTRACT("-", Level.SUM),
    FLOAT_ADD("+.", Level.SUM),
    FLOAT_SUBTRACT("-.", Level.SUM),
    MULTIPLY("*", Level.PRODUCT),
    DIVIDE("/", Level.PRODUCT),
    REMAINDER("%", Level.PRODUCT),
    FLOAT_MULTIPLY("*.", Level.PRODUCT),
    FLOAT_DIVIDE("/.", Level.PRODUCT),
    FLOAT_REMAINDER("%.", Level.PRODUCT),
    DIV("div", Level.PRODUCT),
    MOD("mod", Level.PRODUCT),
    BIT_AND("^&", Level.PRODUCT),
    POWER("**", Level.POWER),
    INDEX("@", Level.INDEX);

    /** Loosest first. Comparisons do not chain, lists and powers group to the right, the others to the left. */
    public enum Level {
        DISJUNCTION,
        CONJUNCTION,
        COMPARISON,
        LIST,
        SUM,
        PRODUCT,
        /** Where {@code -e} and {@code ~e} stand; no infix operator does. */
        PREFIX,
        POWER,
        INDEX
    }

    private final String symbol;
    private final Level level;

    Operator(String symbol, Level level) {
        this.symbol = symbol;
        this.level = level;
    }

    public String symbol() {
        return symbol;
    }

    public Level level() {
        return level;
    }
}
