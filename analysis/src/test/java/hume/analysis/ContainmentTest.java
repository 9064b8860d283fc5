package hume.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import hume.analysis.facts.Bound;
import hume.analysis.facts.Finding;
import hume.analysis.math.Rational;
import hume.parser.ParsedFile;
import hume.parser.Problem;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Bugs are played by a cancellation check that throws something else, and by a stack that is too small. */
class ContainmentTest {

    private static final String PROGRAM = """
            twice :: [Int]^n -> [Int]^(2*n) ;
            twice [] = [] ;
            twice (x:xs) = x : x : twice xs ;
            fourfold xs = twice (twice xs) ;
            spent xs = case! [1] of y:_ -> y : xs ;
            --@ assume pump.xs <= 6
            --@ budget heap pump.ys <= 10
            box pump (xs :: [Int]) (ys :: [Int]) match xs -> fourfold xs ;
            box drain (ys :: [Int]) (zs :: [Int]) match ys -> spent ys ;
            wire pump.ys drain.ys ;
            """;

    private final PrintStream log = System.err;

    @BeforeEach
    void silenceTheLog() {
        System.setErr(new PrintStream(OutputStream.nullOutputStream()));
    }

    @AfterEach
    void restoreTheLog() {
        System.setErr(log);
    }

    @Test
    void aFailureAtAnyPointLosesBoundsButLowersNone() {
        ParsedFile file = ParsedFile.parse(PROGRAM);
        AtomicInteger calls = new AtomicInteger();
        Snapshot sound = new Analyser().analyse(file);
        List<Finding> expectedFindings = sound.findings(calls::incrementAndGet);
        List<Bound> expected = bounds(sound, calls::incrementAndGet);
        int admitted = 0;
        int partlyBounded = 0;
        for (int point = 1; point <= calls.get(); point++) {
            Analyser analyser = new Analyser();
            Snapshot snapshot = analyser.analyse(file);
            Runnable bug = failingAt(point);
            List<Finding> findings = snapshot.findings(bug);
            List<Bound> found = bounds(snapshot, bug);
            for (int index = 0; index < found.size(); index++) {
                assertTrue(
                        isNoLower(found.get(index), expected.get(index)),
                        point + ": " + found.get(index) + " for " + expected.get(index));
            }
            boolean admits = findings.stream().anyMatch(finding -> finding.code() == Problem.Code.INTERNAL_ERROR);
            assertTrue(admits || findings.equals(expectedFindings), point + ": " + findings);
            findings.forEach(finding -> snapshot.program().spanOf(finding.site()));
            admitted += admits ? 1 : 0;
            partlyBounded += !found.equals(expected) && found.stream().anyMatch(Bound.AtMost.class::isInstance) ? 1 : 0;
            assertEquals(expected, bounds(analyser.analyse(file), () -> {}), "the next version starts clean");
        }
        assertTrue(admitted > 10 && partlyBounded > 10, admitted + " admitted, " + partlyBounded + " partly bounded");
    }

    @Test
    void aDeclarationThatCrashesTheFrontEndSparesTheOthers() throws Exception {
        String deep = "1 + ".repeat(15_000) + "x";
        ParsedFile file = ParsedFile.parse("fine x = [x] ;\ndeep x = " + deep + " ;\nuser x = deep x ;\n"
                + "box tall (i :: Int) (o :: Int) match x -> " + deep + " ;\n"
                + "box reader (i :: Int) (o :: [Int]) match x -> fine x ;\n");
        FutureTask<Snapshot> check = new FutureTask<>(() -> new Analyser().analyse(file));
        new Thread(null, check, "small stack", 256 << 10).start();
        Snapshot snapshot = check.get();

        assertEquals(
                List.of(file.text().indexOf("deep"), file.text().indexOf("box tall")),
                snapshot.program().problems().stream()
                        .peek(problem -> assertEquals(Problem.Code.INTERNAL_ERROR, problem.code()))
                        .map(problem -> problem.span().start())
                        .distinct()
                        .toList());
        assertEquals(Bound.of(4), snapshot.function("fine", () -> {}).heap());
        assertInstanceOf(
                Bound.Unknown.class, snapshot.function("user", () -> {}).heap());
        assertEquals(
                Bound.of(4), snapshot.network(() -> {}).wires().get(0).cost().heap());
        assertInstanceOf(Bound.Unknown.class, snapshot.network(() -> {}).total().heap());
    }

    private static boolean isNoLower(Bound found, Bound expected) {
        return found instanceof Bound.Unknown
                || IntStream.range(0, 8).allMatch(size -> at(size, found).compareTo(at(size, expected)) >= 0);
    }

    private static Rational at(int size, Bound bound) {
        return assertInstanceOf(Bound.AtMost.class, bound).words().evaluate(variable -> Rational.of(size));
    }

    private static Runnable failingAt(int point) {
        AtomicInteger calls = new AtomicInteger();
        return () -> {
            if (calls.incrementAndGet() == point) {
                throw new IllegalStateException("a bug");
            }
        };
    }

    private static List<Bound> bounds(Snapshot snapshot, Runnable check) {
        List<Bound> bounds = new ArrayList<>();
        snapshot.functions(snapshot.program().functions(), check)
                .forEach(facts -> bounds.addAll(List.of(facts.stack(), facts.heap())));
        snapshot.network(check)
                .wires()
                .forEach(wire ->
                        bounds.addAll(List.of(wire.cost().stack(), wire.cost().heap())));
        bounds.add(snapshot.network(check).total().heap());
        return bounds;
    }
}
