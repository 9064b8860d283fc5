package hume.parser;

import hume.parser.Lexeme.Placement;
import hume.parser.grammar.HumeParser;
import java.util.List;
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
        Lexeme fourth = ahead.get();
        if (atMargin && isDefinition(List.of(second, third, fourth), ahead)) {
            return DEFINITION;
        }
        if (second.isName() && isUnmistakable(keyword, second, third, fourth)) {
            return DECLARATION;
        }
        return atMargin && mayOpen(keyword, second) ? KEYWORD_OR_CALL : CONTINUATION;
    }

    private static boolean isDefinition(List<Lexeme> read, Supplier<Lexeme> ahead) {
        for (Lexeme token : read) {
            if (!continuesPatterns(token)) {
                return token.is(HumeParser.DEFINES) || read.get(0).is(HumeParser.HAS_TYPE);
            }
        }
        Lexeme next = ahead.get();
        while (continuesPatterns(next)) {
            next = ahead.get();
        }
        return next.is(HumeParser.DEFINES);
    }

    private static boolean continuesPatterns(Lexeme token) {
        return token.mayBeInPattern() && token.placement() != Placement.AT_MARGIN;
    }

    private static boolean isUnmistakable(int keyword, Lexeme second, Lexeme third, Lexeme fourth) {
        return switch (keyword) {
            case HumeParser.FOREIGN -> second.spells("import");
            case HumeParser.MODULE -> third.spells("where");
            case HumeParser.OPERATION -> third.spells("as") && fourth.is(HumeParser.STRING);
            case HumeParser.INSTANTIATE ->
                third.spells("as") && fourth.isName() && fourth.placement() == Placement.WITHIN_LINE;
            default ->
                Opening.isDevice(keyword)
                        && (third.spells("from") || third.spells("to"))
                        && fourth.is(HumeParser.STRING);
        };
    }

    private static boolean mayOpen(int keyword, Lexeme second) {
        return switch (keyword) {
            case HumeParser.PROGRAM -> true;
            case HumeParser.EXPRESSION ->
                second.startsAtom()
                        || second.startsOpenExpression()
                        || second.is(HumeParser.MINUS)
                        || second.is(HumeParser.TILDE);
            default -> Words.isDeclarationKeyword(keyword) && (second.isName() || second.is(HumeParser.OPEN_BRACE));
        };
    }
}
