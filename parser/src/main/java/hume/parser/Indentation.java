package hume.parser;

import hume.parser.grammar.HumeParser;
import hume.parser.tree.Declaration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Set;

/** Follows the constructs that are open in one declaration, to tell the formatter how far to indent a line. */
final class Indentation {
    private static final int STEP = 2;
    private static final int UNKNOWN = -1;
    private static final Set<String> BOX_WORDS =
            Set.of("in", "out", "within", "handles", "match", "fair", "unfair", "timeout", "handle");

    private enum Kind {
        DECLARATION,
        BRACKET,
        IF,
        LET,
        CASE,
        ALTERNATIVES
    }

    private static final class Construct {
        private final Kind kind;

        /** Where the word or bracket that closes it stands, if that starts a line. */
        private final int closer;

        /** Where its items stand if the first starts a line. */
        private final int hanging;

        private int firstItem = UNKNOWN;

        Construct(Kind kind, int closer, int hanging) {
            this.kind = kind;
            this.closer = closer;
            this.hanging = hanging;
        }

        int items() {
            return firstItem == UNKNOWN ? hanging : firstItem;
        }
    }

    private final Construct whole = new Construct(Kind.DECLARATION, 0, 0);
    private final Deque<Construct> open = new ArrayDeque<>();
    private final boolean box;
    private final boolean data;
    private boolean inHeader;
    private boolean alignsPorts;
    private String previous = "";
    private int previousIndent;
    private int lastIf;

    Indentation(Declaration declaration) {
        box = declaration instanceof Declaration.Box || declaration instanceof Declaration.Template;
        data = declaration instanceof Declaration.Data;
        inHeader = box;
    }

    /** Whether the last token was a box's {@code in} at the margin, whose ports line up with those of {@code out}. */
    boolean alignsPorts() {
        return alignsPorts;
    }

    /** The column of the next token, should it start a line. */
    int of(Lexeme token) {
        if (isBoxWord(token)) {
            return 0;
        }
        if (token.closesBracket()) {
            return innermost(Kind.BRACKET).closer;
        }
        return switch (token.getText()) {
            case "then", "else" -> innermost(Kind.IF).closer;
            case "in", ";" -> innermost(Kind.LET).closer;
            case "|" -> Math.max(0, innermost(Kind.ALTERNATIVES).items() - STEP);
            case "," -> Math.max(STEP, innermost(Kind.BRACKET).items() - STEP);
            default -> ofOperand();
        };
    }

    private int ofOperand() {
        Construct inner = open.isEmpty() ? whole : open.element();
        if (inner.kind != Kind.DECLARATION && inner.firstItem == UNKNOWN) {
            return inner.hanging;
        }
        return switch (previous) {
            case ",", ";", "|" -> Math.max(STEP, inner.items());
            case "then", "else" -> lastIf + STEP;
            case "in" -> Math.max(STEP, previousIndent);
            default -> inner.items() + STEP;
        };
    }

    /** Takes note of a token, given where it was put and how far its line is indented. */
    void pass(Lexeme token, int column, int lineIndent) {
        if (!open.isEmpty() && open.element().firstItem == UNKNOWN) {
            open.element().firstItem = column;
        }
        alignsPorts = isBoxWord(token) && token.is(HumeParser.IN) && column == 0;
        if (isBoxWord(token) && (token.opensRules() || token.spells("handle"))) {
            inHeader = false;
            open.clear();
            open.push(new Construct(Kind.ALTERNATIVES, 0, STEP));
            open.element().firstItem = STEP;
        } else if (token.opensBracket()) {
            open.push(new Construct(Kind.BRACKET, Math.max(STEP, lineIndent), lineIndent + STEP));
        } else if (token.closesBracket()) {
            close(Kind.BRACKET);
        } else {
            passWord(token.getText(), column, lineIndent);
        }
        previous = isBoxWord(token) || (open.size() == 1 && box && token.opensRules()) ? "|" : token.getText();
        previousIndent = lineIndent;
    }

    private void passWord(String word, int column, int lineIndent) {
        switch (word) {
            case "if", "if!" ->
                open.push(new Construct(Kind.IF, previous.equals("else") ? lastIf : column, column + STEP));
            case "let" -> open.push(new Construct(Kind.LET, column, column + STEP));
            case "case", "case!" -> open.push(new Construct(Kind.CASE, column, column + STEP));
            case "of" -> {
                if (innermost(Kind.CASE).kind == Kind.CASE) {
                    close(Kind.CASE);
                    int around = open.isEmpty() ? 0 : open.element().items();
                    open.push(new Construct(Kind.ALTERNATIVES, 0, Math.max(around, lineIndent) + 2 * STEP));
                }
            }
            case "=" -> {
                if (data && open.isEmpty()) {
                    open.push(new Construct(Kind.ALTERNATIVES, 0, 2 * STEP));
                }
            }
            case "then" -> lastIf = returnTo(Kind.IF).closer;
            case "else" -> lastIf = close(Kind.IF).closer;
            case "in" -> close(Kind.LET);
            case ";" -> returnTo(Kind.LET);
            case "," -> returnTo(Kind.BRACKET);
            case "|" -> returnTo(Kind.ALTERNATIVES);
            default -> {}
        }
    }

    private boolean isBoxWord(Lexeme token) {
        return inHeader
                ? open.isEmpty() && BOX_WORDS.contains(token.getText())
                : box && token.spells("handle") && innermost(Kind.BRACKET).kind != Kind.BRACKET;
    }

    /** The whole declaration, if no such construct is open. */
    private Construct innermost(Kind kind) {
        return open.stream()
                .filter(construct -> construct.kind == kind)
                .findFirst()
                .orElse(whole);
    }

    /** Ends whatever is open inside the innermost construct of this kind. */
    private Construct returnTo(Kind kind) {
        Construct target = innermost(kind);
        while (target.kind == kind && open.element().kind != kind) {
            open.pop();
        }
        return target;
    }

    private Construct close(Kind kind) {
        return returnTo(kind).kind == kind ? open.pop() : whole;
    }
}
