package hume.parser;

import hume.parser.Lexeme.Placement;
import hume.parser.grammar.HumeParser;
import java.util.function.Supplier;

/** How much the start of a line looks like the start of a declaration. */
enum LineStart {
    /** It goes on with the declaration before it. */
    CONTINUATION,
    /** {@code name ::} or {@code name patterns =}, which an open {@code let} or header may hold too. */
    DEFINITION,
    /** A keyword that is not reserved, in a line that could also be a call. */
    KEYWORD_OR_CALL,
    DECLARATION;

    /** {@code ahead} gives the tokens after this one. */
    static LineStart of(Lexeme token, Supplier<Lexeme> ahead) {
        boolean atMargin = token.placement() == Placement.AT_MARGIN;
        if (Words.isDeclarationKeyword(token.getType())) {
            // An indented keyword with no name after it is more likely a misuse of the word than a new declaration.
            return atMargin || token.is(HumeParser.PRAGMA) || ahead.get().isName() ? DECLARATION : CONTINUATION;
        }
        int keyword = Words.contextualTypeOf(token.getText());
        if (!token.isName() || !(atMargin || Words.isDeclarationKeyword(keyword))) {
            return CONTINUATION;
        }
        Lexeme second = ahead.get();
        Lexeme third = ahead.get();
        if (atMargin && isDefinition(second, third, ahead)) {
            return DEFINITION;
        }
        if (second.isName() && isUnmistakable(keyword, second, third)) {
            return DECLARATION;
        }
        return atMargin && mayOpen(keyword, second) ? KEYWORD_OR_CALL : CONTINUATION;
    }

    private static boolean isDefinition(Lexeme second, Lexeme third, Supplier<Lexeme> ahead) {
        if (!continuesPatterns(second)) {
            return second.is(HumeParser.HAS_TYPE) || second.is(HumeParser.DEFINES);
        }
        Lexeme next = third;
        while (continuesPatterns(next)) {
            next = ahead.get();
        }
        return next.is(HumeParser.DEFINES);
    }

    private static boolean continuesPatterns(Lexeme token) {
        return token.mayBeInPattern() && token.placement() != Placement.AT_MARGIN;
    }

    private static boolean isUnmistakable(int keyword, Lexeme second, Lexeme third) {
        return switch (keyword) {
            case HumeParser.FOREIGN -> second.spells("import");
            case HumeParser.MODULE -> third.spells("where");
            case HumeParser.OPERATION, HumeParser.INSTANTIATE -> third.spells("as") || third.is(HumeParser.OPEN_BRACE);
            default -> Opening.isDevice(keyword) && (third.spells("from") || third.spells("to"));
        };
    }

    private static boolean mayOpen(int keyword, Lexeme second) {
        return switch (keyword) {
            case HumeParser.PROGRAM -> true;
            case HumeParser.EXPRESSION ->
                second.startsAtom() || second.startsOpenExpression() || second.is(HumeParser.MINUS) || second.is(HumeParser.TILDE);
            default -> Words.isDeclarationKeyword(keyword) && (second.isName() || second.is(HumeParser.OPEN_BRACE));
        };
    }
}
