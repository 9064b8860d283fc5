package hume.parser;

import hume.parser.tree.Expr;
import java.util.List;

/** An expression on its own, as {@code hume eval} takes it. Spans are indexes into the text given. */
public record ParsedExpression(Expr tree, List<Problem> problems) {
    public static ParsedExpression parse(String text) {
        return Parsing.expression(text);
    }
}
