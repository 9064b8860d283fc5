package hume.analysis.frontend;

import static hume.analysis.frontend.Marked.checkClean;
import static hume.analysis.frontend.Marked.checkProblems;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;

import hume.analysis.core.CheckedProgram;
import hume.analysis.core.Network;
import java.util.List;
import org.junit.jupiter.api.Test;

class WiringTest {
    private static final String BOXES = """
        data Packet = Empty | Load [Int] ;
        box source in (feed :: (Int, Packet)) out (items :: [Int], ready :: Bool) match (n, _) -> ([n], *) ;
        box drain in (items :: [Int], spare :: [Int]) out (count :: Int) match (xs, *) -> 0 ;
        """;

    @Test
    void aWireNamesItsEndsInEitherOrder() {
        Network network = checkClean(
                        BOXES + "wire source.items drain.items ; wire drain.spare source.items initially [1] ;")
                .network();
        assertEquals(
                List.of(new Network.End(0, 0), new Network.End(0, 0)),
                network.links().stream().map(Network.Link::output).toList());
        assertEquals(
                List.of(new Network.End(1, 0), new Network.End(1, 1)),
                network.links().stream().map(Network.Link::input).toList());
        assertEquals(
                ":#3(1, []#1)", Marked.show(network.initials().get(0).value().body()));
    }

    @Test
    void faultyWiresAreExplained() {
        checkProblems(BOXES + """
            wire source.items drain.count ;
            --   ^^^^^^^^^^^^^^^^^^^^^^^^ wiring both outputs
            wire source.ready drain.spare ;
            --   ^^^^^^^^^^^^^^^^^^^^^^^^ type sends `Bool`
            wire source.itmes drian.items ;
            --          ^^^^^ unknown-name Did you mean `items`?
            --                ^^^^^ unknown-name Did you mean `drain`?
            wire source.items drain.items ;
            wire drain.items source.items ;
            --   ^^^^^^^^^^^ wiring already has a wire
            initial drain.count 0 ;
            --      ^^^^^^^^^^^ wiring is an output
            """);
    }

    @Test
    void aBoxWithAFaultyRuleHasNoRules() {
        CheckedProgram program = checkProblems("""
            box gate in (a :: Int, b :: Int) out (c :: Int, d :: Int) match
              (0, y) -> (y, y)
            | (x, y, z) -> (x, z)
            --^^^^^^^^^ type has 2 inputs, but this rule has 3 patterns
            | (x, y) -> x ;
            --          ^ type has 2 outputs
            """);
        assertEquals(List.of(), program.network().boxes().get(0).rules());
    }

    @Test
    void aMisplacedSemicolonDoesNotHideACase() {
        CheckedProgram program = Marked.check("""
            box gate in (a :: Int) out (c :: [Int]) match 0 -> [] ;
            | n -> [n, n] ;
            fill n = case n of 0 -> [] ;
            | _ -> [n, n] ;
            """);
        assertEquals(List.of("syntax", "syntax"), Marked.codes(program));
        assertEquals(List.of(), program.network().boxes().get(0).rules());
        assertNull(program.function("fill"));
    }

    @Test
    void aFaultyInitialValueIsUnknown() {
        for (String initial : List.of(
                "drain.items [True]",
                "drain.items [1, ",
                "drian.items []",
                "drain.itms []",
                "drain items []",
                "drain.items [] ; initial drain.items [1]")) {
            CheckedProgram program = Marked.check(BOXES + "wire source.items drain.items ;\ninitial " + initial + " ;");
            assertEquals(1, program.problems().size(), initial);
            Network.Initial held = program.network().initials().stream()
                    .filter(each -> each.input().equals(new Network.End(1, 0)))
                    .findFirst()
                    .orElseThrow();
            assertNull(held.value(), initial);
        }
    }

    @Test
    void anOutputThatMayHaveLostAnInitialValueIsUnknown() {
        Network network = Marked.check(BOXES + "wire source.items drain.itms ; initial drain.items [1, 2, 3] ;")
                .network();
        assertEquals(List.of(), network.boxes().get(0).rules());
    }

    @Test
    void aFaultyReaderSparesTheBoxThatFeedsIt() {
        CheckedProgram program =
                Marked.check(BOXES + "box late in (items :: [Int] out\nwire source.items late.items ;");
        assertEquals(List.of("syntax"), Marked.codes(program));
        assertFalse(program.network().boxes().get(0).rules().isEmpty());
    }

    @Test
    void assumptionsAboutOneSizeAreMerged() {
        List<Network.Assumption> all = checkClean(
                        BOXES + "--@ assume source.feed.2.Load.1 <= 9\n--@ assume source.feed.2.Load.1 >= 2\n")
                .network()
                .assumptions();
        assertEquals(
                List.of(".2.Load.1 2 9"),
                all.stream()
                        .map(each -> each.position() + " " + each.low() + " " + each.high())
                        .toList());
    }

    @Test
    void faultyAssumptionsAreExplainedAndDropped() {
        CheckedProgram program = checkProblems(BOXES + """
            wire source.items drain.items ;
            --@ assume drain.items <= 3
            --         ^^^^^^^^^^^ annotation is wired
            --@ assume source.feed <= 3
            --         ^^^^^^^^^^^ annotation has no size
            --@ assume source.feed.3 <= 3
            --                    ^^ annotation has 2 components
            --@ assume drain.spare >= 4
              --@ assume drain.spare <= 3
            --^^^^^^^^^^^^^^^^^^^^^^^^^^^ annotation at least 4 and at most 3
            """);
        assertEquals(List.of(), program.network().assumptions());
    }
}
