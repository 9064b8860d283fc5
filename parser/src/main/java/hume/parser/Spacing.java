package hume.parser;

import hume.parser.grammar.HumeParser;
import hume.parser.tree.Declaration;
import java.util.List;

/** The formatter's choice between one space and none, for two tokens on a line. */
final class Spacing {
    private Spacing() {}

    static String before(List<Lexeme> tokens, int index, Declaration declaration) {
        Lexeme left = tokens.get(index - 1);
        Lexeme right = tokens.get(index);
        boolean tight = touchMatters(left, right, declaration)
                ? left.touches(right)
                : (isTight(left, right) || isSign(tokens, index - 1)) && !wouldMerge(left, right);
        return tight ? "" : " ";
    }

    /** As in {@code f^2}, {@code all@(x : xs)}, {@code 10KB} and {@code cell{i}}. */
    private static boolean touchMatters(Lexeme left, Lexeme right, Declaration declaration) {
        boolean joinsName = (right.is(HumeParser.OPEN_BRACE) && left.endsOperand())
                || (left.is(HumeParser.CLOSE_BRACE) && (right.isName() || right.isNumber()));
        return left.is(HumeParser.CARET)
                || right.is(HumeParser.CARET)
                || left.is(HumeParser.AT)
                || right.is(HumeParser.AT)
                || (left.is(HumeParser.INT) && right.isName())
                || (joinsName && !(declaration instanceof Declaration.Data));
    }

    private static boolean isTight(Lexeme left, Lexeme right) {
        return left.opensBracket()
                || right.closesBracket()
                || right.is(HumeParser.COMMA)
                || left.is(HumeParser.DOT)
                || right.is(HumeParser.DOT)
                || left.is(HumeParser.LAMBDA)
                || left.is(HumeParser.TILDE);
    }

    /** After a name, only the author's spacing tells the sign in {@code initial a.b -1} from a subtraction. */
    private static boolean isSign(List<Lexeme> tokens, int index) {
        Lexeme minus = tokens.get(index);
        if (index == 0 || !(minus.is(HumeParser.MINUS) || minus.is(HumeParser.FLOAT_MINUS))) {
            return false;
        }
        Lexeme before = tokens.get(index - 1);
        return !before.endsOperand() || (!before.touches(minus) && minus.touches(tokens.get(index + 1)));
    }

    /** Two minus signs, for one, would start a comment. */
    private static boolean wouldMerge(Lexeme left, Lexeme right) {
        return !new Scanner(left.getText() + right.getText(), 0).next().spells(left.getText());
    }
}
