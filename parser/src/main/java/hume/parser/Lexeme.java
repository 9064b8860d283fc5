package hume.parser;

import hume.parser.grammar.HumeParser;
import hume.parser.tree.Name;
import hume.parser.tree.Span;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.Token;

/**
 * A token that also knows where it stands on its line, which is all that the splitter needs of layout. The text of a name,
 * number or symbol is its plain {@link Typography spelling}, so it may differ in length from its span.
 */
final class Lexeme extends CommonToken {
    private static final long serialVersionUID = 1;

    enum Placement {
        AT_MARGIN,
        INDENTED,
        WITHIN_LINE
    }

    private final Placement placement;

    Lexeme(int type, String text, Span span, Placement placement) {
        super(type, text);
        this.start = span.start();
        this.stop = span.end() - 1;
        this.placement = placement;
    }

    Placement placement() {
        return placement;
    }

    int start() {
        return start;
    }

    int end() {
        return stop + 1;
    }

    Span span() {
        return spanOf(this);
    }

    boolean is(int wanted) {
        return type == wanted;
    }

    boolean isName() {
        return Words.isName(type);
    }

    boolean spells(String word) {
        return text.equals(word);
    }

    boolean isCapitalised() {
        return isName() && Character.isUpperCase(text.codePointAt(0));
    }

    /** Whether the other follows with no space between. */
    boolean touches(Lexeme next) {
        return end() == next.start();
    }

    Lexeme as(int newType) {
        return is(newType) ? this : new Lexeme(newType, text, span(), placement);
    }

    Lexeme joined(int newType, Lexeme next) {
        return new Lexeme(newType, text + next.text, span().cover(next.span()), placement);
    }

    boolean isNumber() {
        return is(HumeParser.INT) || is(HumeParser.FLOAT);
    }

    private boolean isNameOrLiteral() {
        return isName() || isNumber() || is(HumeParser.STRING) || is(HumeParser.CHARACTER) || is(HumeParser.AMOUNT);
    }

    boolean startsAtom() {
        return isNameOrLiteral() || opensBracket();
    }

    boolean endsOperand() {
        return isNameOrLiteral() || closesBracket();
    }

    /** Whether it starts an expression that reaches as far right as it can. */
    boolean startsOpenExpression() {
        return switch (type) {
            case HumeParser.IF,
                    HumeParser.FREEING_IF,
                    HumeParser.CASE,
                    HumeParser.FREEING_CASE,
                    HumeParser.LET,
                    HumeParser.LAMBDA -> true;
            default -> false;
        };
    }

    boolean opensRules() {
        return is(HumeParser.MATCH) || is(HumeParser.FAIR) || is(HumeParser.UNFAIR);
    }

    boolean mayBeInPattern() {
        return switch (type) {
            case HumeParser.COMMA,
                    HumeParser.COLON,
                    HumeParser.MINUS,
                    HumeParser.STAR,
                    HumeParser.DISCARD,
                    HumeParser.WILDCARD,
                    HumeParser.AT -> true;
            case HumeParser.OPEN_BRACE, HumeParser.CLOSE_BRACE -> false;
            default -> startsAtom() || closesBracket();
        };
    }

    boolean opensBracket() {
        return is(HumeParser.OPEN_PAREN)
                || is(HumeParser.OPEN_BRACKET)
                || is(HumeParser.OPEN_BRACE)
                || is(HumeParser.JOINED_BRACE)
                || is(HumeParser.OPEN_VECTOR);
    }

    boolean closesBracket() {
        return is(HumeParser.CLOSE_PAREN)
                || is(HumeParser.CLOSE_BRACKET)
                || is(HumeParser.CLOSE_BRACE)
                || is(HumeParser.CLOSE_VECTOR);
    }

    static Span spanOf(Token token) {
        return new Span(token.getStartIndex(), token.getStopIndex() + 1);
    }

    static Name nameOf(Token token) {
        return new Name(spanOf(token), token.getText());
    }
}
