package hume.parser;

import hume.parser.tree.Expr;
import java.util.List;

/** An expression on its own, as {@code hume eval} takes it. Spans are indexes into the text given. */
public record ParsedExpression(Expr tree, List<Problem> problems) {
    @SuppressWarnings("DoNotCallSuggester")
    public static ParsedExpression parse(String text) {
        throw new UnsupportedOperationException("The grammar is not written yet.");
    }
}
