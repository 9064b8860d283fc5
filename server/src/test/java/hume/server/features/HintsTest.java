package hume.server.features;

import static org.junit.jupiter.api.Assertions.assertEquals;

import hume.parser.tree.Span;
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
    void aSignatureIsRepeatedOnlyToNameSizes() {
        check("""
                next :: Int -> Int ;«stack ≤ 2, heap ≤ 0»
                next n = n + 1 ;
                again :: [Int] -> [Int] ;«:: [Int]^n -> [Int]^n»«stack ≤ 4n + 1, heap ≤ 3n + 1»
                again [] = [] ;
                again (x:xs) = x : again xs ;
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
        Query query = Query.of("a = 1 ;\nb = 2 ;\n");
        assertEquals(
                List.of(15, 15),
                Hints.within(query, new Span(8, 16)).stream()
                        .map(Hints.Hint::offset)
                        .toList());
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
