package hume.analysis.lowering;

import hume.analysis.core.Term;
import hume.analysis.core.Words;
import hume.analysis.types.Type;
import hume.parser.tree.Literal;

/** Turns literals into terms. An integer literal that is used as a {@code Float} is one. */
final class Literals {
    private Literals() {}

    static Term inExpression(Literal literal, Type type) {
        return lower(literal, type, true);
    }

    /** Testing against a literal allocates nothing. */
    static Term inPattern(Literal literal, Type type) {
        return lower(literal, type, false);
    }

    private static Term lower(Literal literal, Type type, boolean allocated) {
        int floatWords = allocated ? Words.FLOAT : 0;
        if (literal instanceof Literal.IntValue integer) {
            return type == Type.Scalar.FLOAT
                    ? new Term.FloatLiteral((double) integer.value(), floatWords)
                    : new Term.IntLiteral(integer.value());
        } else if (literal instanceof Literal.FloatValue real) {
            // In a pattern -0.0 must be the same case as 0.0, and adding zero makes it so.
            return new Term.FloatLiteral(allocated ? real.value() : real.value() + 0.0, floatWords);
        } else if (literal instanceof Literal.CharValue character) {
            return new Term.CharLiteral(character.codePoint());
        }
        // Type checking has made integers of times and sizes.
        String text = ((Literal.StringValue) literal).value();
        return new Term.StringLiteral(text, allocated ? Words.EMPTY_STRING + text.codePointCount(0, text.length()) : 0);
    }
}
