package hume.parser.tree;

/** The value of a literal. A minus sign straight before a number is part of it. */
public sealed interface Literal {
    record IntValue(long value) implements Literal {}

    record FloatValue(double value) implements Literal {}

    /** Escapes are already decoded. */
    record StringValue(String value) implements Literal {}
}
