package hume.parser;

import hume.parser.grammar.HumeParser;

/** Follows a declaration's tokens to tell whether the next is in a type, where {@code ^} and {@code 2s} are sizes. */
final class TypeTracker {
    private final boolean allTypes;
    private boolean inType;
    private boolean awaitsElement;
    private int depth;

    TypeTracker(int opening) {
        allTypes = !Opening.holdsExpressions(opening);
    }

    boolean isInType() {
        return allTypes || inType;
    }

    void pass(Lexeme token) {
        if (token.is(HumeParser.HAS_TYPE) || token.is(HumeParser.AS)) {
            inType = true;
            depth = 0;
        } else if (token.opensBracket() || token.closesBracket()) {
            depth += token.opensBracket() ? 1 : -1;
            inType &= depth >= 0;
        } else if (depth == 0) {
            inType &= continuesType(token);
            awaitsElement = token.is(HumeParser.VECTOR) || (awaitsElement && !token.is(HumeParser.OF));
        }
    }

    private boolean continuesType(Lexeme token) {
        return switch (token.getType()) {
            case HumeParser.INT, HumeParser.ARROW, HumeParser.CARET, HumeParser.RANGE, HumeParser.VECTOR -> true;
            case HumeParser.OF -> awaitsElement;
            default -> token.isName();
        };
    }
}
