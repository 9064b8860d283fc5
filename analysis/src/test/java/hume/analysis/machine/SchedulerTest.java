package hume.analysis.machine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import hume.analysis.core.CheckedProgram;
import hume.analysis.core.Network;
import hume.analysis.frontend.FrontEnd;
import hume.analysis.types.Position;
import hume.parser.ParsedFile;
import hume.parser.tree.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;

class SchedulerTest {
    private static final String COUNTER = """
            box count (n :: Int) (next :: Int, shown :: Int) match (n) -> (n + 1, n) ;
            wire count.next count.n initially 0 ;
            """;

    /** Keeps what the last output of the last box wrote. */
    private record Watched(Profile profile, List<Value> values) {
        String text() {
            return values.toString();
        }

        List<Long> extremes(Position position) {
            LongSummaryStatistics sizes = values.stream()
                    .mapToLong(value -> Sizes.at(value, position).orElseThrow().longValueExact())
                    .summaryStatistics();
            return List.of(sizes.getMin(), sizes.getMax());
        }
    }

    private static CheckedProgram program(String text) {
        CheckedProgram program = new FrontEnd().check(ParsedFile.parse(text));
        assertEquals(List.of(), program.problems());
        return program;
    }

    private static Watched run(String text, long cycles, long seed) {
        CheckedProgram program = program(text);
        int box = program.network().boxes().size() - 1;
        Network.End last = new Network.End(
                box, program.network().boxes().get(box).outputs().size() - 1);
        List<Value> values = new ArrayList<>();
        Scheduler.Observer observer = new Scheduler.Observer() {
            @Override
            public void written(Network.End output, Value value) {
                if (output.equals(last)) {
                    values.add(value);
                }
            }
        };
        return new Watched(Scheduler.run(program, Machine.Options.DEFAULT.withSeed(seed), cycles, observer), values);
    }

    private static Watched run(String text, long cycles) {
        return run(text, cycles, 0);
    }

    private static Watched relay(String declarations, String type) {
        return run(declarations + "\nbox relay (x :: " + type + ") (y :: " + type + ") match (x) -> (x) ;", 200);
    }

    @Test
    void aCycleIsOneTurnAndAnUnreadOutputNeverBlocks() {
        Watched run = run(COUNTER, 4);
        assertEquals("[0, 1, 2, 3]", run.text());
        assertEquals(new Profile.Completed(), run.profile().ending());
        assertEquals(
                List.of(List.of(new Profile.Rule(new Profile.Peak(3, 0), 4))),
                run.profile().rules());
    }

    @Test
    void aFairBoxMovesTheRuleThatFiredToTheBack() {
        String rules = " (n) -> (n, 1) | (n) -> (n, 2) | (n) -> (n, 3) ; wire b.again b.n initially 0 ;";
        String header = "box b (n :: Int) (again :: Int, rule :: Int) ";
        assertEquals("[1, 2, 3, 1]", run(header + "fair" + rules, 4).text());
        assertEquals("[1, 1, 1, 1]", run(header + "match" + rules, 4).text());
    }

    @Test
    void aWriterWaitsForTheSlowestOfItsReadersAndNothingIsLost() {
        Watched run = run(COUNTER + """
                box slow (n :: Int, awake :: Bool) (next :: Bool) match (_, True) -> (False) | (*, False) -> (True) ;
                box quick (n :: Int) (seen :: Int) match (n) -> (n) ;
                wire slow.next slow.awake initially True ;
                wire count.shown slow.n ;
                wire count.shown quick.n ;
                """, 8);
        assertEquals("[0, 1, 2, 3, 4]", run.text());
    }

    @Test
    void itStopsWhenNoBoxCanRun() {
        Watched run = run(COUNTER + """
                box picky (n :: Int) (seen :: Int) match (0) -> (0) | (1) -> (1) ;
                wire count.shown picky.n ;
                """, 1000);
        assertEquals(
                new Profile.Stalled(List.of(new Network.End(0, 1)), true),
                run.profile().ending());
        assertEquals(4, run.profile().cycles());
    }

    @Test
    void itStopsWhenNothingFromOutsideMatches() {
        Watched run = run("--@ assume b.n <= 3\nbox b (n :: Int) (m :: Int) match (4) -> (0) ;", Long.MAX_VALUE);
        assertEquals(new Profile.Stalled(List.of(), false), run.profile().ending());
    }

    @Test
    void anInitialValueCountsInItsWire() {
        Watched run = run("box b (xs :: [Int]) (ys :: [Int]) match (_) -> ([]) ; wire b.ys b.xs initially [1, 2] ;", 2);
        assertEquals("[[1,2], [], []]", run.text());
        assertEquals(7, run.profile().total().heap());
    }

    @Test
    void cellsThatArriveAlongTwoWiresAreCopiedTwiceAndThoseOfOneBufferOnce() {
        String boxes = """
                box split (xs :: [Int]) (left :: [Int], right :: [Int]) match (xs) -> (xs, xs) ;
                box pair (a :: [Int], b :: [Int]) (both :: ([Int], [Int])) match (a, b) -> ((a, b)) ;
                --@ assume split.xs = 1
                wire split.left pair.a ;
                """;
        assertEquals(
                11,
                run(boxes + "wire split.right pair.b ;", 20)
                        .profile()
                        .wires()
                        .get(2)
                        .peak()
                        .heap());
        assertEquals(
                7,
                run(boxes + "wire split.left pair.b ;", 20)
                        .profile()
                        .wires()
                        .get(2)
                        .peak()
                        .heap());
    }

    @Test
    void aFailureNamesItsSite() {
        String text = "box b (n :: Int) (m :: Int) match (n) -> (n - 1 + 0 * (6 / n)) ; wire b.m b.n initially 2 ;";
        Profile profile = run(text, 10).profile();
        Span span = program(text)
                .spanOf(assertInstanceOf(Profile.Failed.class, profile.ending())
                        .failure()
                        .site());
        assertEquals("6 / n", text.substring(span.start(), span.end()).replaceAll("[()]", ""));
        assertEquals(2, profile.cycles());
    }

    @Test
    void unwiredInputsReachBothEndsOfTheirAssumptionsAndNoFurther() {
        String range = "--@ assume relay.x >= 3\n--@ assume relay.x <= 12\n";
        String trees = """
                data Count^n = Tip { n=0 } | Fork Count^p Int Count^q { n=p+q+1 } ;
                data Height^h = Flat { h=0 } | Rise Height^p Height^q { p<=q, h=q+1 || q<=p, h=p+1 } ;
                data Packet^n = Packet [Float]^k { n=3*k } ;
                """;
        for (String type : List.of("Int", "String", "[[Float]]", "Count", "Height", "Packet")) {
            assertEquals(List.of(3L, 12L), relay(range + trees, type).extremes(Position.WHOLE), type);
        }
    }

    @Test
    void assumptionsReachIntoTuplesAndFields() {
        Watched run = relay("""
                data Order = Rest | Send [Int] ;
                --@ assume relay.x.1 = -7
                --@ assume relay.x.2.Send.1 <= 40
                """, "(Int, Order)");
        assertEquals(List.of(-7L, -7L), run.extremes(Position.WHOLE.then(new Position.Component(0))));
        assertEquals(
                List.of(0L, 40L),
                run.extremes(new Position(List.of(new Position.Component(1), new Position.Field("Send", 0)))));
    }

    @Test
    void anAssumptionThatNoValueFitsEndsTheRun() {
        assertEquals(
                new Profile.Unfed(new Network.End(0, 0)),
                relay("data Even^n = Even [Int]^k { n=2*k } ;\n--@ assume relay.x = 5", "Even")
                        .profile()
                        .ending());
    }

    @Test
    void everyRuleOfABoxFedFromOutsideGetsToFire() {
        Profile profile = run("""
                box b (word :: String, n :: Int) (rule :: Int)
                match ("stop", *) -> (1) | (*, 4711) -> (2) | (_, *) -> (3) | (*, _) -> (4) ;
                """, 300).profile();
        assertEquals(
                4,
                profile.rules().get(0).stream()
                        .filter(rule -> rule.firings() > 0)
                        .count());
    }

    @Test
    void theSeedDecidesTheRun() {
        String text = "box b (n :: Int) (m :: (Int, Int)) match (n) -> ((n, randomInt# 0)) ;";
        assertEquals(run(text, 20, 5).text(), run(text, 20, 5).text());
        assertNotEquals(run(text, 20, 5).text(), run(text, 20, 6).text());
    }

    @Test
    void aRunReportsProgressAndCanBeCancelled() {
        List<Long> reported = new ArrayList<>();
        Scheduler.Observer observer = new Scheduler.Observer() {
            @Override
            public void progressed(long completedCycles) {
                reported.add(completedCycles);
            }
        };
        Machine.Options options = Machine.Options.DEFAULT.withCancellationCheck(() -> {
            if (reported.size() == 3) {
                throw new CancellationException();
            }
        });
        assertThrows(CancellationException.class, () -> Scheduler.run(program(COUNTER), options, 100, observer));
        assertEquals(List.of(1L, 2L, 3L), reported);
    }

    @Test
    void aFeedKeepsToAssumedCountsDepthsAndTotals() {
        String tree = "data Tree = Leaf | Node Tree Int Tree ;\n";
        Position nodes = Position.WHOLE.then(new Position.Count("Node"));
        assertEquals(
                List.of(20L, 40L),
                fed(tree, "Tree", "#Node >= 20", "#Node <= 40").extremes(nodes));
        assertEquals(List.of(11L, 11L), fed(tree, "Tree", "#Leaf = 12").extremes(nodes));
        assertEquals(
                List.of(3L, 6L),
                fed(tree, "Tree", "#depth >= 3", "#depth <= 6").extremes(Position.WHOLE.then(new Position.Depth())));
        assertEquals(
                List.of(30L, 50L),
                fed("", "[[Int]]", "[sum] >= 30", "[sum] <= 50").extremes(Position.WHOLE.then(new Position.Total())));
        assertEquals(
                List.of(25L, 25L),
                fed("data Rose = Rose Int [Rose] ;\n", "Rose", "#Rose = 25")
                        .extremes(Position.WHOLE.then(new Position.Count("Rose"))));
    }

    @Test
    void aCountLeavesOutWhatStandsForATypeParameter() {
        Watched nested = fed("data Tree a = Leaf | Node (Tree a) a (Tree a) ;\n", "Tree (Tree Int)", "#Node = 1");
        assertEquals(List.of(2L, 2L), nested.extremes(Position.WHOLE.then(new Position.Count("Leaf"))));
        assertTrue(nested.text().contains("Node Leaf (Node"), nested::text);
    }

    private static Watched fed(String declarations, String type, String... assumptions) {
        StringBuilder text = new StringBuilder(declarations);
        for (String assumption : assumptions) {
            text.append("--@ assume pass.x").append(assumption).append('\n');
        }
        return run(text + "box pass (x :: " + type + ") (y :: " + type + ") match (v) -> (v) ;", 200, 1);
    }
}
