package hume.parser;

import hume.parser.grammar.HumeParser;
import hume.parser.tree.Name;
import hume.parser.tree.Span;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.Token;

/** A token that also knows where it stands on its line, which is all that the splitter needs of layout. */
final class Lexeme extends CommonToken {
    private static final long serialVersionUID = 1;

    enum Placement {
        AT_MARGIN,
        INDENTED,
        WITHIN_LINE
    }

    private final Placement placement;

    Lexeme(int type, String text, int start, Placement placement) {
        super(type, text);
        this.start = start;
        this.stop = start + text.length() - 1;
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

    boolean opensBracket() {
        return is(HumeParser.OPEN_PAREN) || is(HumeParser.OPEN_BRACKET) || is(HumeParser.OPEN_BRACE);
    }

    boolean closesBracket() {
        return is(HumeParser.CLOSE_PAREN) || is(HumeParser.CLOSE_BRACKET) || is(HumeParser.CLOSE_BRACE);
    }

    static Span spanOf(Token token) {
        return new Span(token.getStartIndex(), token.getStopIndex() + 1);
    }

    static Name nameOf(Token token) {
        return new Name(spanOf(token), token.getText().replace(Scanner.TYPOGRAPHIC_PRIME, '\''));
    }
}
