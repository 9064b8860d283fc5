package hume.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import hume.analysis.facts.Finding;
import hume.parser.ParsedFile;
import hume.parser.Problem;
import java.util.List;
import org.junit.jupiter.api.Test;

class FaultFindingsTest {
    private static final String PICK = "pick n (x:xs) = if n == 0 then x else pick (n - 1) xs ;\n";

    /** One for all the versions in a test, so that a stale cache would show. */
    private final Analyser analyser = new Analyser();

    private List<Finding> hints(String source) {
        Snapshot snapshot = analyser.analyse(ParsedFile.parse(source));
        assertFalse(
                snapshot.program().hasErrors(), snapshot.program().problems().toString());
        return snapshot.findings(() -> {}).stream()
                .filter(finding -> finding.code() == Problem.Code.INCOMPLETE_MATCH
                        || finding.code() == Problem.Code.INDEX_OUT_OF_RANGE
                        || finding.code() == Problem.Code.GAVE_UP)
                .toList();
    }

    private List<String> messages(String source) {
        return hints(source).stream().map(Finding::message).toList();
    }

    private static String box(int low, int high, String output) {
        return "--@ assume b.i >= " + low + "\n--@ assume b.i <= " + high + "\nbox b (i :: Int) (o :: Int) match k -> "
                + output + " ;\n";
    }

    @Test
    void followsTheRangeOfAWireThroughRecursion() {
        String call = "pick k [1, 2, 3, 4, 5, 6, 7, 8, 9]";
        assertEquals(List.of(), hints(PICK + box(0, 8, call)));
        assertEquals(1, hints(PICK + box(0, 9, call)).size());
        assertEquals(1, hints(PICK + box(-1, 8, call)).size());
    }

    @Test
    void pointsOnlyAtTheUnsafeCall() {
        List<Finding> hints = hints(PICK + "safe = pick 1 [1, 2] ;\nunsafe = pick 2 [1, 2] ;");
        assertEquals(
                List.of("unsafe"),
                hints.get(0).related().stream().map(call -> call.site().owner()).toList());
    }

    @Test
    void trustsATestBeforeTheCall() {
        String count = "count [] = 0 ;\ncount (x:xs) = 1 + count xs ;\n";
        String guarded = "at n xs = if n < 0 then 0 else if n < count xs then pick n xs else 0 ;";
        assertEquals(List.of(), hints(PICK + count + guarded));
        assertEquals(
                1, hints(PICK + count.replace("[] = 0", "[] = 1") + guarded).size());
    }

    @Test
    void followsMutualRecursion() {
        String pairs = "left [] = 0 ;\nleft (x:xs) = x + right xs ;\nright (x:xs) = left xs ;\n";
        assertEquals(List.of(), hints(pairs + "total = left [1, 2] ;"));
        assertEquals(1, hints(pairs + "total = left [1, 2, 3] ;").size());
    }

    @Test
    void givesAnUncalledFunctionAnything() {
        assertEquals(
                List.of("No equation of `pick` matches `pick _ []`, which can occur with the length of argument 2"
                        + " equal to 0."),
                messages(PICK));
    }

    @Test
    void followsFunctionsThatArePassed() {
        String each = "each g [] = [] ;\neach g (x:xs) = g x : each g xs ;\nname 1 = 10 ;\nname 2 = 20 ;\n";
        assertEquals(1, hints(each + "names xs = each name xs ;").size());
    }

    @Test
    void keepsToTheDemandsOfASignature() {
        String both = "both ([], []) = 0 ;\nboth (a:s, b:t) = a + b + both (s, t) ;\n";
        assertEquals(List.of(), hints("both :: ([Int]^k, [Int]^k) -> Int ;\n" + both));
        assertEquals(1, hints("both :: ([Int]^k, [Int]^m) -> Int ;\n" + both).size());
    }

    @Test
    void checksTheBuiltInFunctionsOnLists() {
        assertEquals(List.of(), hints(box(1, 3, "[4, 5, 6] @ k + hd (tl [1, 2])")));
        assertEquals(1, hints(box(0, 3, "[4, 5, 6] @ k")).size());
        assertEquals(1, hints(box(1, 3, "hd (tl [k])")).size());
    }

    @Test
    void letsABoxWait() {
        assertEquals(List.of(), hints("box b (i :: [Int]) (o :: Int) match (x:xs) -> x ;"));
    }

    @Test
    void checksBothEndsOfAnIndex() {
        String element = "<<4, 5, 6>> @ k";
        assertEquals(List.of(), hints(box(1, 3, element)));
        assertEquals(List.of("This index can be out of range with `k` equal to 0."), messages(box(0, 3, element)));
        assertEquals(List.of("This index can be out of range with `k` equal to 4."), messages(box(1, 4, element)));
        assertEquals(1, hints(box(1, 4, "if \"abc\" @ k == 'a' then 1 else 0")).size());
    }

    @Test
    void leavesAHandledIndexAlone() {
        assertEquals(
                List.of(),
                hints("box b in (i :: Int) out (o :: Int) match k -> <<4, 5>> @ k handle OutOfBounds -> 0 ;"));
    }
}
