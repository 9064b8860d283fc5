package hume.parser;

import hume.parser.grammar.HumeParser;
import org.antlr.v4.runtime.Token;

/** The part of {@link Keywords} for wiring: its words, and the parts of a name such as {@code Cell{i}in}. */
final class WiringWords {
    private final Tokens tokens;

    /** The keyword of the innermost loop or form so far. */
    private int form = Token.INVALID_TYPE;

    private boolean awaitsTo;
    private boolean awaitsAs;
    private boolean inValue;
    private int dots;
    private int depth;
    private int valueDepth;

    WiringWords(Tokens tokens) {
        this.tokens = tokens;
    }

    int typeOf(int index, Lexeme previous) {
        Lexeme token = tokens.at(index);
        boolean afterPart =
                previous.isName() || previous.is(HumeParser.CLOSE_BRACE) || previous.is(HumeParser.JOINED_NAME);
        if (afterPart && previous.touches(token)) {
            if (token.is(HumeParser.OPEN_BRACE)) {
                return HumeParser.JOINED_BRACE;
            }
            if (token.isName()
                    || token.is(HumeParser.INT)
                    || token.is(HumeParser.WILDCARD)
                    || Words.isReserved(token)) {
                return HumeParser.JOINED_NAME;
            }
        }
        int keyword = Words.contextualTypeOf(token.getText());
        Lexeme next = tokens.at(index + 1);
        boolean betweenParts = (afterPart || previous.endsOperand()) && !next.is(HumeParser.DOT);
        return betweenParts && isExpected(keyword, next) ? keyword : token.getType();
    }

    private boolean isExpected(int keyword, Lexeme next) {
        return switch (keyword) {
            case HumeParser.TO -> awaitsTo && depth == 0;
            case HumeParser.AS -> awaitsAs && depth == 0;
            case HumeParser.EXCEPT, HumeParser.FOR, HumeParser.INSTANTIATE, HumeParser.REPLICATE ->
                form == HumeParser.FOR && depth == 0;
            case HumeParser.INITIALLY -> form == HumeParser.WIRE && !inValue;
            case HumeParser.TRACE -> form == HumeParser.WIRE && (!inValue || (depth == valueDepth && endsLink(next)));
            default -> false;
        };
    }

    private static boolean endsLink(Lexeme next) {
        return !next.startsAtom() || next.spells("to");
    }

    void pass(Lexeme token) {
        int type = token.getType();
        if (Opening.isWiring(type)) {
            form = type;
            awaitsTo = type == HumeParser.WIRE || type == HumeParser.FOR;
            awaitsAs = type == HumeParser.INSTANTIATE || type == HumeParser.REPLICATE;
        } else if (token.opensBracket() || token.closesBracket()) {
            depth += token.opensBracket() ? 1 : -1;
            inValue &= depth >= valueDepth;
        } else if (type == HumeParser.INITIALLY) {
            inValue = true;
            valueDepth = depth;
        } else if (type == HumeParser.TO || type == HumeParser.TRACE || type == HumeParser.COMMA) {
            inValue &= depth > valueDepth;
        }
        dots += type == HumeParser.DOT ? 1 : 0;
        awaitsTo &= type != HumeParser.TO && dots < 2;
        awaitsAs &= type != HumeParser.AS || depth > 0;
    }
}
