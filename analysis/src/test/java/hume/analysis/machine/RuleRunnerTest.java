package hume.analysis.machine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import hume.analysis.core.Box;
import hume.analysis.core.CheckedProgram;
import hume.analysis.frontend.FrontEnd;
import hume.parser.ParsedFile;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class RuleRunnerTest {
    private static final CheckedProgram PROGRAM = new FrontEnd().check(ParsedFile.parse("""
            exception Spill :: [Int] ;
            down 0 = [] ;
            down n = n : down (n-1) ;
            box tank in (n :: Int) out (a :: [Int], b :: [Int]) handles Spill
            match n -> (down n, raise Spill [1, 2])
            handle Spill xs -> ([], xs) ;
            box dice in (n :: Int) out (a :: Int, b :: Int)
            match n -> let r = randomInt# (putStrLn# "rolled") in (r, r) ;
            """));

    private static String value(Outcome outcome) {
        return assertInstanceOf(Outcome.Returned.class, outcome).value().toString();
    }

    private static Firing fire(String name, Machine.Options options) {
        Box box = PROGRAM.network().boxes().stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow();
        return new Machine(PROGRAM, options)
                .fire(box.rules().get(0), box.handlers(), List.of(new Value.Int(2)))
                .orElseThrow();
    }

    @Test
    void aHandlerRunsOnTopOfWhatTheRuleAllocated() {
        List<Outcome> outputs = fire("tank", Machine.Options.DEFAULT).outputs();
        assertEquals(
                List.of("[]", "[1,2]"),
                outputs.stream().map(RuleRunnerTest::value).toList());
        assertEquals(
                List.of(7L + 1, 7L + 7), outputs.stream().map(Outcome::heap).toList());
    }

    @Test
    void oneExpressionForSeveralOutputsHasItsEffectsOnce() {
        List<String> lines = new ArrayList<>();
        List<Outcome> outputs =
                fire("dice", Machine.Options.DEFAULT.withOutput(lines::add)).outputs();
        assertEquals(value(outputs.get(0)), value(outputs.get(1)));
        assertEquals(List.of("rolled"), lines);
    }
}
