package hume.server.actions;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import hume.parser.tree.Span;
import hume.server.features.Diagnostics;
import hume.server.features.Edit;
import hume.server.features.Query;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Each program marks the cursor with {@code $0}. */
class ActionsTest {
    private static final String TOTAL = "total [] sum = sum ;\ntotal (x:xs) sum = $0total xs (sum + x) ;\n";
    private static final String BUMP = "bump xs = ($0case xs of [] -> [] | (y:ys) -> (y + 1) : bump ys) ;\n";

    @Test
    void aTailCallGetsTheRightFrame() {
        assertEquals(List.of("Make this a tail call: stack 5n + 1 → 4"), titles(TOTAL));
        assertTrue(applied(TOTAL).contains("total^4 xs"), () -> applied(TOTAL));
    }

    @Test
    void callsThatOnlyHelpTogetherAreOfferedTogether() {
        String program = "top [] m = m ;\ntop (x:xs) m = if x > m\n then $0top xs x\n else top xs m ;";
        assertTrue(titles(program).get(0).startsWith("Make this function's 2 final calls tail calls: stack "));
        assertTrue(applied(program).endsWith("then top^4 xs x\n else top^4 xs m ;"), () -> applied(program));
    }

    @Test
    void nothingIsOfferedOutsideTailPositionOrInAFileWithErrors() {
        assertEquals(List.of(), titles("size [] = 0 ;\nsize (_:xs) = 1 + $0size xs ;"));
        assertEquals(List.of(), titles(TOTAL + "broken = missing ;"));
    }

    @Test
    void aCaseMayFreeWhatNobodyReadsAgain() {
        assertEquals(List.of("Free the matched cell with case!: heap 3n + 1 → 0"), titles(BUMP));
        assertTrue(applied(BUMP).contains("(case! xs of"));
    }

    @Test
    void aCaseMayNotFreeWhatACallerReadsAgain() {
        assertEquals(List.of(), titles(BUMP + "both xs = (bump xs, xs) ;"));
        assertEquals(
                List.of(),
                titles(BUMP + "--@ assume b.i <= 4\nbox b (i :: [Int]) (o :: [Int]) match (xs) -> (bump xs) ;"));
    }

    @Test
    void inARuleTheWireIsCompared() {
        List<String> titles = titles("box b (i :: Int) (o :: [Int])\nmatch (n) -> ($0if n > 0 then [n] else []) ;");
        assertEquals(List.of("Free the matched cell with if!: heap of b.o 5 → 4"), titles);
    }

    private static List<String> titles(String marked) {
        return actions(marked).stream().map(Action::title).toList();
    }

    /** The text after the first action, which must draw no complaint, not even about its {@code k}. */
    private static String applied(String marked) {
        String text = Edit.apply(actions(marked).get(0).edits(), marked.replace("$0", ""));
        assertEquals(List.of(), Diagnostics.all(Query.of(text)));
        return text;
    }

    private static List<Action> actions(String marked) {
        int cursor = marked.indexOf("$0");
        ActionRequest request = new ActionRequest(
                Query.of(marked.replace("$0", "")),
                new Span(cursor, cursor),
                text -> Query.of(text).snapshot());
        return Actions.find(request, Actions.REWRITE::equals).stream()
                .map(Actions.Offer::action)
                .toList();
    }
}
