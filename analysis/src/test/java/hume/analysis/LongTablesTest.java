package hume.analysis;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import hume.analysis.facts.Bound;
import hume.analysis.facts.FunctionFacts;
import hume.parser.ParsedFile;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables of 50,000 entries, and declarations that grow fast, get their exact figures. */
class LongTablesTest {
    private static final int ENTRIES = 50_000;

    @Test
    void aListOfPairs() {
        assertFigures(
                "table = [" + each(ENTRIES, ", ", n -> "(" + n + ", 1.5)") + "] ;", 3, (3 + 3 + 2L) * ENTRIES + 1);
    }

    @Test
    void anEquationForEachKey() {
        assertFigures(
                each(ENTRIES, "", n -> "table " + n + " = " + (n % 2 == 0 ? "[" + n + "]" : "[1, 2]") + " ;\n")
                        + "table _ = [] ;",
                2,
                7);
    }

    @Test
    void aListOfCalls() {
        assertFigures(
                "pair n = (n, n) ;\ntable = [" + each(5000, ", ", n -> "pair " + n) + "] ;", 5, (3 + 3L) * 5000 + 1);
    }

    @Test
    void aTestForEachRange() {
        Snapshot snapshot = analysed("table key = "
                + each(2000, "", n -> "if key < " + (3 * n) + " then " + (n == 617 ? 40 : n % 9) + " else ") + """
2 ;
ticks n = if n <= 0 then [] else n : ticks (n - 1) ;
box clock (key :: Int) (beats :: [Int]) match key -> ticks (table key) ;
""");
        assertEquals(Bound.of(2000), snapshot.function("table", () -> {}).heap());
        long words = snapshot.network(() -> {}).total().heap().constant().orElseThrow();
        // The last key takes every test, and the entry of 40 takes the longest list.
        assertTrue(2000 + 4 * 2 + 2 <= words && words <= 2000 + 4 * 40 + 2, () -> words + " words");
    }

    @Test
    void anAlternativeForEachConstructor() {
        assertFigures(
                "data Key = " + each(5000, " | ", n -> "K" + n) + " ;\ntable key = case key of "
                        + each(5000, " | ", n -> "K" + n + " -> " + n) + " ;",
                1,
                0);
    }

    @Test
    void aLongTableKeepsTheRangeOfItsValues() {
        Snapshot snapshot =
                analysed(each(1000, "", n -> "table " + (3 * n) + " = " + (n == 617 ? 40 : n % 9) + " ;\n") + """
                table _ = 2 ;
                ticks n = if n <= 0 then [] else n : ticks (n - 1) ;
                box clock (key :: Int) (beats :: [Int]) match key -> ticks (table key) ;
                """);
        assertEquals(Bound.of(4 * 40 + 2), snapshot.network(() -> {}).total().heap());
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 3, 1024, 1025, 50_000})
    void aVectorThatIsPassedOnIsCopiedWhole(int length) {
        Snapshot snapshot = analysed("type Frame = vector 1 .. " + length
                + " of (Int, Float) ;\nbox relay (i :: Frame) (o :: Frame) match x -> x ;");
        assertEquals(
                Bound.of(1 + (1 + 3 + 2L) * length),
                snapshot.network(() -> {}).total().heap());
    }

    @Test
    void typesThatDoubleSixtyTimes() {
        Snapshot snapshot = analysed("data T0 = Pair [Int] [Int] ;\n"
                + each(60, "", n -> "data T" + (n + 1) + " = Two" + n + " T" + n + " T" + n + " ;\n")
                + "box relay (i :: T60) (o :: T60) match x -> x ;");
        assertEquals(Bound.of(2), snapshot.network(() -> {}).total().stack());
    }

    private static void assertFigures(String source, long stack, long heap) {
        FunctionFacts facts = analysed(source).function("table", () -> {});
        assertEquals(List.of(Bound.of(stack), Bound.of(heap)), List.of(facts.stack(), facts.heap()));
    }

    private static Snapshot analysed(String source) {
        Snapshot snapshot = new Analyser().analyse(ParsedFile.parse(source));
        assertEquals(List.of(), snapshot.program().problems());
        return snapshot;
    }

    private static String each(int count, String separator, IntFunction<String> entry) {
        return IntStream.range(0, count).mapToObj(entry).collect(joining(separator));
    }
}
