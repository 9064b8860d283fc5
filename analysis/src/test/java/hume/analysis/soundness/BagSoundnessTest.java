package hume.analysis.soundness;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import hume.analysis.Analyser;
import hume.analysis.Snapshot;
import hume.analysis.core.Function;
import hume.analysis.facts.FunctionFacts;
import hume.analysis.machine.Machine;
import hume.analysis.machine.Outcome;
import hume.analysis.machine.Value;
import hume.analysis.types.Position;
import hume.parser.ParsedFile;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Random functions that move, drop, repeat and change elements, which the general generator seldom writes. */
class BagSoundnessTest {
    private static final int PROGRAMS = 30;
    private static final int CALLS = 40;
    private static final String TEMPLATE = """
            onto [] ys = ys ;
            onto (x:xs) ys = onto xs (x:ys) ;
            move :: {Int,[Int]} -> ([Int],[Int]) ;
            move a [] = %s ;
            move a (x:xs) = case move a xs of (p,q) -> if x < a then %s else %s ;
            extend x [] = [] ;
            extend x ((p,q):rest) = %s : extend x rest ;
            ways :: {Int,[Int]} -> [([Int],[Int])] ;
            ways a [] = [([],[])] ;
            ways a (x:xs) = %s : extend x (ways a xs) ;
            """;

    private final Random random = new Random(1);

    @Test
    void bagsAndSumsHoldOnRealRuns() {
        int withBags = 0;
        int withSums = 0;
        for (int count = 0; count < PROGRAMS; count++) {
            String source = TEMPLATE.formatted(
                    pick("([],[])", "([],[])", "([a],[])"),
                    pair("(p, q)", "(x:p, x:q)", "((x+1):p, q)"),
                    pair("(p, (x+1):q)", "(x:p, p)"),
                    pair("(p, q)", "(x:p, x:q)"),
                    pick("([], x:xs)", "([x], xs)", "([], xs)", "move a (x:xs)"));
            Snapshot snapshot = new Analyser().analyse(ParsedFile.parse(source));
            for (String name : List.of("move", "ways")) {
                Function function = Objects.requireNonNull(snapshot.program().function(name), source);
                FunctionFacts facts = snapshot.function(name, () -> {});
                withBags += mentions(facts, new Position.Bag()) ? 1 : 0;
                withSums += name.equals("move") && mentions(facts, new Position.Total()) ? 1 : 0;
                Machine machine = new Machine(snapshot.program(), Machine.Options.DEFAULT);
                for (int call = 0; call < CALLS; call++) {
                    List<Value> elements = Stream.generate(this::integer)
                            .limit(random.nextInt(5))
                            .toList();
                    List<Value> arguments = List.of(integer(), Value.Data.list(elements));
                    Outcome.Returned run = (Outcome.Returned) machine.call(function, arguments);
                    assertEquals(List.of(), new FactChecker(facts, arguments, run).violations(), source);
                }
            }
        }
        assertTrue(withBags >= PROGRAMS && withSums > 0, withBags + " with bags, " + withSums + " with sums");
    }

    private static boolean mentions(FunctionFacts facts, Position.Step step) {
        return facts.sizes().stream().anyMatch(size -> size.position().steps().contains(step));
    }

    /** Half the time a pair that holds exactly x and the elements of p and q. */
    private String pair(String... others) {
        return random.nextBoolean() ? pick("(x:p, q)", "(q, x:p)", "(onto p q, [x])") : pick(others);
    }

    private Value integer() {
        return new Value.Int(random.nextInt(7) - 3);
    }

    private String pick(String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
