package hume.parser;

import hume.parser.Lexeme.Placement;
import hume.parser.grammar.HumeParser;

/** What the splitter knows of the declaration that it is passing over: which of its parts are still open. */
final class Progress {
    private final Lexeme first;
    private Lexeme last;
    private int count = 1;
    private int openLets;
    private boolean inHeader;
    private boolean inLoopHeader;
    private boolean loopHasRange;

    /** Whether it has shown the {@code =} or {@code ::} of a definition. */
    private boolean defines;

    Progress(Lexeme first) {
        this.first = first;
        this.last = first;
        this.inHeader = first.is(HumeParser.BOX) || first.spells("template");
        this.inLoopHeader = first.spells("for");
    }

    /** Whether this is the keyword of a loop's body or of a wiring macro's, and so starts no declaration. */
    boolean awaits(Lexeme token) {
        return (inLoopHeader && loopHasRange && isWiringWord(token))
                || (token.is(HumeParser.WIRE) && first.is(HumeParser.WIRE) && last.is(HumeParser.DEFINES));
    }

    boolean mayHold(LineStart start) {
        return switch (start) {
            case CONTINUATION -> true;
            case DEFINITION -> isOpen();
            case KEYWORD_OR_CALL -> isOpen() || needsMore();
            case DECLARATION -> false;
        };
    }

    boolean isOpen() {
        return openLets > 0 || inHeader;
    }

    private boolean needsMore() {
        return !last.endsOperand() && !last.is(HumeParser.STAR);
    }

    /** {@code program Name} has no closing word, and what follows it may be indented. */
    boolean isOverBefore(Lexeme token) {
        return first.spells("program")
                && count <= 2
                && !defines
                && token.isName()
                && token.placement() != Placement.WITHIN_LINE;
    }

    /** True if the token is the declaration's last. */
    boolean pass(Lexeme token) {
        boolean definesHere = token.is(HumeParser.DEFINES) || (count == 1 && token.is(HumeParser.HAS_TYPE));
        defines |= definesHere;
        if (token.is(HumeParser.LET)) {
            openLets++;
        } else if (token.is(HumeParser.IN) && openLets > 0) {
            openLets--;
        } else if (token.is(HumeParser.ARROW) || (definesHere && !first.is(HumeParser.BOX))) {
            inHeader = false;
        } else if (inLoopHeader && isWiringWord(token)) {
            inLoopHeader = token.spells("for");
        }
        inLoopHeader &= count != 2 || token.is(HumeParser.DEFINES);
        loopHasRange |= token.spells("to");
        last = token;
        count++;
        return (token.is(HumeParser.SEMICOLON) && openLets == 0)
                || (count == 3 && first.spells("module") && token.spells("where"));
    }

    private static boolean isWiringWord(Lexeme token) {
        return Opening.isWiring(token.getType()) || Opening.isWiring(Words.contextualTypeOf(token.getText()));
    }
}
