package hume.analysis;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import hume.analysis.core.Network;
import hume.analysis.facts.Bound;
import hume.analysis.facts.FunctionFacts;
import hume.analysis.facts.NetworkFacts;
import hume.analysis.math.Rational;
import hume.parser.ParsedFile;
import hume.parser.Problem;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Programs whose paths or unknowns multiply get their bounds within the work allowances. */
class HardShapesTest {
    private static final String TICKS = """
            ticks :: Int -> [Int] ;
            ticks n = if n <= 0 then [] else n : ticks (n - 1) ;
            count [] = 0 ;
            count (_:xs) = 1 + count xs ;
            """;

    @Test
    void aLongChainOfCalls() {
        FunctionFacts top = analysed("link0 xs = 0 : xs ;\n" + each(500, "", "link# xs = # : link@ xs ;\n"))
                .function("link500", () -> {});
        assertEquals(Bound.of(3 * 501), top.heap());
    }

    /** Joining the cases of each test would be quicker, and gives 121 words. */
    @Test
    void aModerateCrowdKeepsItsCasesApart() {
        Snapshot snapshot = analysed("""
            count :: [Int] -> Int ;
            count [] = 0 ;
            count (_:xs) = 1 + count xs ;
            first :: {Int, [Int]} -> [Int] ;
            first n [] = [] ;
            first n (x:xs) = if n <= 0 then [] else x : first (n - 1) xs ;
            --@ assume c.i1 >= -2
            --@ assume c.i1 <= 3
            --@ assume c.i2 >= 0
            --@ assume c.i2 <= 4
            --@ assume c.i3 >= -3
            --@ assume c.i3 <= 4
            --@ assume c.i4 >= 0
            --@ assume c.i4 <= 3
            --@ assume c.i5 >= -2
            --@ assume c.i5 <= 4
            --@ assume c.i6 >= -3
            --@ assume c.i6 <= 4
            --@ assume c.i7 >= -1
            --@ assume c.i7 <= 6
            --@ assume c.i8 >= 1
            --@ assume c.i8 <= 2
            --@ assume c.i9 >= 1
            --@ assume c.i9 <= 4
            box c in (i1 :: Int, i2 :: Int, i3 :: Int, i4 :: Int, i5 :: Int, i6 :: Int, i7 :: Int, i8 :: Int, i9 :: Int)
            out (o :: [Int])
            match (n1, n2, n3, n4, n5, n6, n7, n8, n9) ->
              let xs0 = [1,2] in
              let xs1 = if count xs0 > n1 then first 2 xs0 else 0 : xs0 in
              let xs2 = if n2 > 3 then 2 : xs1 else xs1 in
              let xs3 = if n3 > n1 then xs2 else 3 : 3 : xs2 in
              let xs4 = if n4 > n1 then xs3 else 4 : 4 : xs3 in
              let xs5 = if count xs4 > n5 then first 3 xs4 else 0 : xs4 in
              let xs6 = if n6 > n1 then xs5 else 6 : 6 : xs5 in
              let xs7 = if n7 > 1 then 7 : xs6 else xs6 in
              let xs8 = if n8 > 1 then 8 : xs7 else xs7 in
              let xs9 = first (n9 + 4) (0 : xs8) in
              xs9 ;
            """);
        assertEquals(
                Bound.of(101), snapshot.network(() -> {}).wires().get(0).cost().heap());
    }

    @ParameterizedTest
    @ValueSource(ints = {49, 399})
    void aLargeRecursiveGroup(int last) {
        String turn = """
                turn@ :: [Int] -> [Int] ;
                turn@ [] = [] ;
                turn@ (x:xs) = if x < # then x : turn# xs else turn# xs ;
                """;
        Snapshot snapshot =
                analysed(each(last, "", turn) + turn.replace("@", "" + last).replace("#", "0"));
        for (String name : List.of("turn0", "turn17", "turn49")) {
            FunctionFacts facts = snapshot.function(name, () -> {});
            assertEquals(Rational.of(4 * 1000 + 1), at(1000, facts.stack()));
            assertEquals(Rational.of(4 * 1000 + 1), at(1000, facts.heap()));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {7, 12, 30})
    void independentTestsInARow(int tests) {
        FunctionFacts facts = analysed("flags :: {" + "Int, ".repeat(tests) + "[Int]} -> [Int] ;\nflags "
                        + each(tests, " ", "n#") + " seen0 =\n"
                        + each(tests, "", "let seen# = if n# > 0 then # : seen@ else seen@ in\n") + "seen" + tests
                        + " ;")
                .function("flags", () -> {});
        assertEquals(Bound.of(tests + 1), facts.stack());
        assertEquals(Bound.of(4L * tests), facts.heap());
    }

    @ParameterizedTest
    @ValueSource(ints = {6, 8, 10, 20})
    void aBoxThatAddsUpManyTestedInputs(int inputs) {
        Snapshot snapshot = mixer(inputs, "[Int]", "ticks (" + each(inputs, " + ", "(if n# > 1 then n# else 0)") + ")");
        // A word for each test, and ticks takes 4n + 2.
        assertHeap(inputs + 4 * 5 * inputs + 2, snapshot);
    }

    /** The hull of these cases has hundreds of faces. */
    @ParameterizedTest
    @ValueSource(ints = {8, 9})
    void aBoxThatWritesTheSumOfInputsWithDifferentRanges(int inputs) {
        NetworkFacts.Wire level = analysed(each(inputs, "", "--@ assume mixer.in# >= 0\n--@ assume mixer.in# <= #\n")
                        + "box mixer in (" + each(inputs, ", ", "in# :: Int") + ") out (level :: Int) match ("
                        + each(inputs, ", ", "n#") + ") -> " + each(inputs, " + ", "(if n# > 1 then n# else 0)") + " ;")
                .network(() -> {})
                .wires()
                .get(0);
        assertEquals(Bound.of(inputs), level.cost().heap());
    }

    @Test
    void aBoxWithACostForEachInput() {
        assertHeap(20 * (4 * 5 + 2), mixer(20, "Int", each(20, " + ", "count (ticks n#)")));
    }

    @Test
    void aLongRingOfBoxes() {
        String station = """
                box station@ in (arriving :: [Int]) out (leaving :: [Int]) match (stamps) -> (# : latest 7 stamps) ;
                wire station@.leaving station#.arriving ;
                """;
        NetworkFacts ring = analysed(
                        each(499, "", station) + station.replace("@", "499").replace("#", "0") + """
                        initial station0.arriving [] ;
                        latest :: {Int, [Int]} -> [Int] ;
                        latest n [] = [] ;
                        latest n (x:xs) = if n <= 0 then [] else x : latest (n - 1) xs ;
                        """)
                .network(() -> {});
        assertEquals(Bound.of(500 * (4 * 7 + 2 + 3)), ring.total().heap());
    }

    private static void assertHeap(int words, Snapshot snapshot) {
        assertEquals(Bound.of(words), snapshot.network(() -> {}).total().heap());
        assertEquals(
                Rational.of(words),
                snapshot.explain(new Network.End(0, 0), OptionalInt.empty(), true, () -> {})
                        .orElseThrow()
                        .words());
    }

    private static Snapshot mixer(int inputs, String type, String output) {
        return analysed(TICKS + each(inputs, "", "--@ assume mixer.in# >= 0\n--@ assume mixer.in# <= 5\n")
                + "box mixer in (" + each(inputs, ", ", "in# :: Int") + ") out (mixed :: " + type + ") match ("
                + each(inputs, ", ", "n#") + ") -> (" + output + ") ;");
    }

    private static Snapshot analysed(String text) {
        Snapshot snapshot = new Analyser().analyse(ParsedFile.parse(text));
        assertEquals(List.of(), snapshot.program().problems());
        assertEquals(
                List.of(),
                snapshot.findings(() -> {}).stream()
                        .filter(finding -> finding.code() == Problem.Code.GAVE_UP)
                        .toList());
        return snapshot;
    }

    private static Rational at(int size, Bound bound) {
        return assertInstanceOf(Bound.AtMost.class, bound).words().evaluate(variable -> Rational.of(size));
    }

    /** The pattern for each number from 1 on, with that number for # and the one before for @, except in annotations. */
    private static String each(int count, String separator, String pattern) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(n -> pattern.replace("#", "" + n).replaceAll("(?<!--)@", "" + (n - 1)))
                .collect(joining(separator));
    }
}
