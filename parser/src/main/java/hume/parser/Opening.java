package hume.parser;

import hume.parser.grammar.HumeParser;

/** Tells a declaration that opens with a keyword from the definition of a function that happens to have its name. */
final class Opening {
    private Opening() {}

    /** The token type of the declaration's first word. */
    static int of(Tokens tokens) {
        Lexeme first = tokens.at(0);
        int keyword = Words.contextualTypeOf(first.getText());
        if (!Words.isDeclarationKeyword(keyword)) {
            return first.getType();
        }
        return !tokens.startsDefinition(0) || holdsOwnEqualsSign(keyword, tokens) ? keyword : first.getType();
    }

    /** A few declarations start as an equation does. */
    private static boolean holdsOwnEqualsSign(int keyword, Tokens tokens) {
        int equalsSign = tokens.patternEnd(1);
        if (equalsSign == 1
                || tokens.anyFrom(
                        1, index -> index < equalsSign && !tokens.at(index).isName())) {
            return false;
        }
        if (keyword != HumeParser.FOR && isUsedAfter(tokens, 0, equalsSign)) {
            return false; // It calls itself.
        }
        boolean usesFirstName = isUsedAfter(tokens, 1, equalsSign);
        return switch (keyword) {
            case HumeParser.CONSTANT -> equalsSign == 2 && !usesFirstName;
            case HumeParser.MACRO -> equalsSign > 2 || !usesFirstName;
            case HumeParser.FOR ->
                equalsSign == 2 && tokens.anyFrom(4, index -> tokens.at(index).spells("to"));
            case HumeParser.UNION -> hasAlternatives(tokens) || isLoneConstructor(tokens, equalsSign);
            default -> false;
        };
    }

    /** Outside a {@code case}, no equation holds a bar. */
    private static boolean hasAlternatives(Tokens tokens) {
        return tokens.anyFrom(1, index -> tokens.at(index).is(HumeParser.BAR))
                && !tokens.anyFrom(1, index -> tokens.at(index).startsOpenExpression());
    }

    /** {@code union Pair a = Two a a}, but not {@code union Empty set = set} or {@code union Full set = Full}. */
    private static boolean isLoneConstructor(Tokens tokens, int equalsSign) {
        return tokens.at(1).isCapitalised()
                && tokens.at(equalsSign + 1).isCapitalised()
                && !tokens.anyFrom(
                        2, index -> index < equalsSign && tokens.at(index).isCapitalised())
                && (equalsSign == 2 || isUsedAfter(tokens, 2, equalsSign));
    }

    private static boolean isUsedAfter(Tokens tokens, int name, int position) {
        return tokens.anyFrom(
                position, index -> tokens.at(index).spells(tokens.at(name).getText()));
    }

    static boolean isBox(int opening) {
        return opening == HumeParser.BOX || opening == HumeParser.TEMPLATE;
    }

    static boolean isDevice(int opening) {
        return switch (opening) {
            case HumeParser.STREAM, HumeParser.PORT, HumeParser.FIFO, HumeParser.MEMORY, HumeParser.INTERRUPT -> true;
            default -> false;
        };
    }

    static boolean isWiring(int opening) {
        return switch (opening) {
            case HumeParser.WIRE, HumeParser.INITIAL, HumeParser.INSTANTIATE, HumeParser.REPLICATE, HumeParser.FOR ->
                true;
            default -> false;
        };
    }

    static boolean holdsExpressions(int opening) {
        return switch (opening) {
            case HumeParser.CONSTANT, HumeParser.EXPRESSION, HumeParser.MACRO -> true;
            default -> Words.isName(opening) || isBox(opening) || isWiring(opening);
        };
    }
}
