package hume.server.features.hints;

import static org.junit.jupiter.api.Assertions.assertEquals;

import hume.parser.tree.Span;
import hume.server.features.Query;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Each program has its hints written in, between « and ». */
class HintsTest {
    @Test
    void aFunctionWithoutASignatureGetsItsType() {
        check("""
                join [] ys = ys ;«:: {[a]^n, [a]^m} -> [a]^(n + m)»«stack ≤ 5n + 1, heap ≤ 3n» -- a remark
                join (x:xs) ys = x : join xs ys ;
                """);
    }

    @Test
    void aSignatureIsNotRepeated() {
        check("""
                next :: Int -> Int ;«stack ≤ 2, heap ≤ 0»
                next n = n + 1 ;
                again :: [Int] -> [Int] ;«stack ≤ 4n + 1, heap ≤ 3n + 1»
                again [] = [] ;
                again (x:xs) = x : again xs ;
                """);
    }

    @Test
    void theTooltipSaysWhatTheVariablesMeasure() {
        String text = "size :: [a] -> Int ;\nsize [] = 0 ;\nsize (_:xs) = 1 + size xs ;\n";
        assertEquals(
                List.of("size :: [a]^n -> Int^n"),
                Hints.within(Query.of(text), new Span(0, text.length())).stream()
                        .map(Hints.Hint::tooltip)
                        .toList());
    }

    @Test
    void plainConstantsHaveNone() {
        check("""
                width = 8 ;
                area = width * width ;
                ratio = 0.5 ;
                """);
    }

    @Test
    void eachOutputHasItsCost() {
        check("""
                box fork (n :: Int) (low«stack ≤ 2, heap ≤ 0», high :: Int«stack ≤ 3, heap ≤ 0»)
                match (n) -> (n, n + 1) ;
                """);
    }

    @Test
    void aFunctionWithAnErrorHasNone() {
        check("bad = nope ;\n");
    }

    @Test
    void onlyTheRangeAskedForIsCovered() {
        Query query = Query.of("a x = 1 ;\nb x = 2 ;\n");
        assertEquals(
                List.of(19, 19),
                Hints.within(query, new Span(10, 20)).stream()
                        .map(Hints.Hint::offset)
                        .toList());
    }

    @Test
    void aHintThatFailsLeavesTheOthers() {
        String text = "inc n = n + 1 ;\nbox b (i :: Int) (o :: Int) match (n) -> (inc n) ;";
        Query sound = Query.of(text);
        sound.function("inc");
        List<Throwable> failures = new ArrayList<>();
        // Only the wires are left to be analysed, so only they come to the check.
        Query failing = new Query(
                sound.snapshot(),
                sound.lines(),
                () -> {
                    throw new LinkageError("of a kind that the analysis does not contain");
                },
                failures::add);
        assertEquals(
                List.of(Hints.Kind.FUNCTION_TYPE, Hints.Kind.FUNCTION_BOUNDS),
                Hints.within(failing, new Span(0, text.length())).stream()
                        .map(Hints.Hint::kind)
                        .toList());
        assertEquals(1, failures.size());
    }

    private static void check(String expected) {
        String text = expected.replaceAll("«[^»]*»", "");
        StringBuilder shown = new StringBuilder(text);
        for (Hints.Hint hint : Hints.within(Query.of(text), new Span(0, text.length()))) {
            shown.insert(hint.offset() + shown.length() - text.length(), "«" + hint.label() + "»");
        }
        assertEquals(expected, shown.toString());
    }
}
