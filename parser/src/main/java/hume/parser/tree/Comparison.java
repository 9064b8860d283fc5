package hume.parser.tree;

/** How a fact or an assumption relates two sizes. */
public enum Comparison {
    EQUAL,
    LESS,
    LESS_OR_EQUAL,
    GREATER,
    GREATER_OR_EQUAL
}
