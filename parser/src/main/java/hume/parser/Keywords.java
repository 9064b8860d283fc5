package hume.parser;

import hume.parser.grammar.HumeParser;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.antlr.v4.runtime.Token;

/**
 * Settles the tokens whose meaning depends on where they stand, so that the grammar needs no guessing and full Hume
 * reserves no word that Core Hume left free. The scanner gives {@code div} as a name; here it becomes an operator if it
 * stands between operands and its declaration binds no variable of that name.
 */
final class Keywords {
    private final Tokens tokens;
    private final int opening;
    private final Set<String> variables;
    private final TypeTracker types;
    private final List<Lexeme> settled = new ArrayList<>();

    private int depth;
    private boolean inHeader;

    private Keywords(Tokens tokens, int opening) {
        this.tokens = tokens;
        this.opening = opening;
        this.variables = BoundVariables.of(tokens, opening);
        this.types = new TypeTracker(opening);
        this.inHeader = Opening.isBox(opening);
    }

    static List<Lexeme> inDeclaration(List<Lexeme> scanned) {
        Tokens tokens = new Tokens(scanned);
        return new Keywords(tokens, Opening.of(tokens)).settle(true);
    }

    static List<Lexeme> inExpression(List<Lexeme> scanned) {
        return new Keywords(new Tokens(scanned), HumeParser.EXPRESSION).settle(false);
    }

    private List<Lexeme> settle(boolean opensWithFirstToken) {
        WiringWords wiring = new WiringWords(tokens);
        for (int index = 0; index < tokens.size(); index++) {
            Lexeme token = tokens.at(index);
            if (index == 0 && opensWithFirstToken) {
                token = token.as(opening);
            } else if (hasUnit(index)) {
                token = token.joined(HumeParser.AMOUNT, tokens.at(++index));
            } else {
                int type = Opening.isWiring(opening) ? wiring.typeOf(index, previous()) : token.getType();
                token = token.as(type == token.getType() ? typeOf(index) : type);
            }
            wiring.pass(token);
            pass(token);
        }
        return settled;
    }

    private void pass(Lexeme token) {
        settled.add(token);
        types.pass(token);
        if (token.opensBracket() || token.closesBracket()) {
            depth += token.opensBracket() ? 1 : -1;
        } else if (depth == 0 && token.opensRules() && settled.size() > 2) {
            inHeader = false;
        }
    }

    private int typeOf(int index) {
        Lexeme token = tokens.at(index);
        if (token.is(HumeParser.CARET)) {
            return types.isInType() || isTailCall(index) ? HumeParser.CARET : HumeParser.XOR;
        }
        int keyword = token.is(HumeParser.NAME) ? Words.contextualTypeOf(token.getText()) : Token.INVALID_TYPE;
        return isExpected(keyword, index) ? keyword : token.getType();
    }

    private boolean isExpected(int keyword, int index) {
        Lexeme next = tokens.at(index + 1);
        boolean afterHeaderPart = inHeader && depth == 0 && index > 1;
        boolean afterDevice = Opening.isDevice(opening) && index > 1;
        return switch (keyword) {
            case HumeParser.DIV, HumeParser.MOD -> isInfix(index) && !endsExpression(next);
            case HumeParser.AS ->
                opening == HumeParser.OPERATION ? index == 2 : isInfix(index) && (next.isName() || next.opensBracket());
            case HumeParser.WITHIN ->
                afterDevice || afterHeaderPart || (isInfix(index) && isFreeName(index + 1)) || hasAmountAfter(index);
            case HumeParser.TIMEOUT -> afterDevice || hasAmountAfter(index) || isNamedDeadline(index);
            case HumeParser.RAISE -> isFreeName(index) && isFreeName(index + 1) && (awaitsOperand() || followsLimit());
            case HumeParser.HANDLES -> afterHeaderPart;
            case HumeParser.HANDLE -> Opening.isBox(opening) && !inHeader && depth == 0 && opensHandlers(index);
            case HumeParser.VECTOR -> types.isInType() && hasLengthAfter(index);
            case HumeParser.FROM, HumeParser.TO, HumeParser.RAISING -> afterDevice;
            case HumeParser.IMPORT -> opening == HumeParser.FOREIGN && index == 1;
            case HumeParser.WHERE -> opening == HumeParser.MODULE && index == 2;
            default -> false;
        };
    }

    private boolean isInfix(int index) {
        return Opening.holdsExpressions(opening)
                && !inHeader
                && previous().endsOperand()
                && !followsPort()
                && isFreeName(index);
    }

    private static boolean endsExpression(Lexeme token) {
        return !token.startsAtom()
                && !token.startsOpenExpression()
                && !token.is(HumeParser.MINUS)
                && !token.is(HumeParser.TILDE);
    }

    private boolean isFreeName(int index) {
        return tokens.at(index).isName() && !variables.contains(tokens.at(index).getText());
    }

    /** In a header a number with no unit counts too, so that the error is about the unit. */
    private boolean hasAmountAfter(int index) {
        return Opening.holdsExpressions(opening)
                && (spellsAmount(index + 1) || (inHeader && tokens.at(index + 1).isNumber()));
    }

    private boolean isNamedDeadline(int index) {
        boolean endsValue = previous().endsOperand() || previous().is(HumeParser.STAR);
        if (!Opening.isBox(opening) || !endsValue || !isFreeName(index + 1)) {
            return false;
        }
        Lexeme after = tokens.at(index + 2);
        boolean endsRules = after.is(Token.EOF) || after.is(HumeParser.SEMICOLON) || after.spells("handle");
        return inHeader ? types.isInType() : depth == 0 && isFreeName(index) && endsRules;
    }

    /** In wiring, most names that follow no operand are those of boxes and ports. */
    private boolean awaitsOperand() {
        Lexeme last = previous();
        return Opening.isWiring(opening) ? opensBranch() : !last.endsOperand();
    }

    /** Whether only parentheses have been opened since a {@code then}, an {@code else} or an arrow. */
    private boolean opensBranch() {
        int index = settled.size() - 1;
        while (index > 0 && settled.get(index).is(HumeParser.OPEN_PAREN)) {
            index--;
        }
        return Stream.of(HumeParser.THEN, HumeParser.ELSE, HumeParser.ARROW).anyMatch(settled.get(index)::is);
    }

    private boolean followsPort() {
        return settled.size() >= 2 && settled.get(settled.size() - 2).is(HumeParser.DOT);
    }

    private boolean followsLimit() {
        int count = settled.size();
        int distance = previous().is(HumeParser.CLOSE_PAREN) ? 5 : 2;
        return count >= distance && settled.get(count - distance).is(HumeParser.WITHIN);
    }

    /** The word is between a rule's last token and a pattern, where Core Hume would need a bar. */
    private boolean opensHandlers(int index) {
        return tokens.at(index + 1).isName()
                && !tokens.at(index + 1).spells("handle")
                && tokens.at(tokens.patternEnd(index + 1)).is(HumeParser.ARROW)
                && !BoundVariables.isInPattern(tokens, index);
    }

    private boolean hasLengthAfter(int index) {
        Lexeme after = tokens.at(index + 2);
        return after.is(HumeParser.OF) || after.is(HumeParser.RANGE);
    }

    /** {@code f^2}, or {@code f ^ 2 x}, which as an exclusive or would call a number. */
    private boolean isTailCall(int index) {
        Lexeme number = tokens.at(index + 1);
        Lexeme argument = tokens.at(index + 2);
        boolean tight = previous().isName()
                && previous().touches(tokens.at(index))
                && tokens.at(index).touches(number);
        boolean applied = argument.startsAtom() && Words.contextualTypeOf(argument.getText()) == Token.INVALID_TYPE;
        return number.is(HumeParser.INT) && (tight || applied);
    }

    /** In a size, and where {@code s} is a variable, {@code 2s} keeps the two tokens that Core Hume reads. */
    private boolean hasUnit(int index) {
        return spellsAmount(index)
                && (previous().is(HumeParser.WITHIN)
                        || previous().is(HumeParser.TIMEOUT)
                        || (!types.isInType() && isFreeName(index + 1)));
    }

    private boolean spellsAmount(int index) {
        Lexeme unit = tokens.at(index + 1);
        return tokens.at(index).is(HumeParser.INT) && tokens.at(index).touches(unit) && Amounts.isUnit(unit.getText());
    }

    private Lexeme previous() {
        return settled.isEmpty() ? tokens.at(tokens.size()) : settled.get(settled.size() - 1);
    }
}
