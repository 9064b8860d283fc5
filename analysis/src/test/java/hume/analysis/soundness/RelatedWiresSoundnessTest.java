package hume.analysis.soundness;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import hume.analysis.Analyser;
import hume.analysis.Snapshot;
import hume.analysis.machine.Machine;
import hume.analysis.machine.Scheduler;
import hume.parser.ParsedFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Buffers whose count and list move together, or by a random slip do not, held against long runs. */
class RelatedWiresSoundnessTest {
    private static final int PROGRAMS = 30;

    @Test
    void aBoundOnRelatedWiresHoldsOnEveryRun() {
        int bounded = 0;
        for (int seed = 0; seed < PROGRAMS; seed++) {
            String source = buffer(new Random(seed * 7919L));
            Snapshot snapshot = new Analyser().analyse(ParsedFile.parse(source));
            assertEquals(List.of(), snapshot.program().problems(), source);
            WireChecker checker = new WireChecker(snapshot.network(() -> {}));
            checker.finished(Scheduler.run(snapshot.program(), Machine.Options.DEFAULT.withSeed(seed), 300, checker));
            assertEquals(List.of(), checker.violations(), source);
            bounded += snapshot.network(() -> {}).total().heap().constant().isPresent() ? 1 : 0;
        }
        assertTrue(bounded >= PROGRAMS / 5 && bounded < PROGRAMS, bounded + " were bounded");
    }

    private static String buffer(Random random) {
        int limit = 2 + random.nextInt(12);
        String item = pick(random, "[x]", "[x, x + 1]", "(if x > 0 then [x] else [])");
        String full = pick(random, "n >= " + limit, "n > " + limit, "n == " + limit);
        List<String> rules = new ArrayList<>(List.of(String.format(
                "(x, *, n, xs) -> (if %s then %s else n + %s, if %s then %s else %s)",
                full,
                pick(random, "0", "0", "n"),
                pick(random, "1", "1", "2"),
                pick(random, full, full, full, "n > " + (limit + 1)),
                pick(random, "[]", "[]", "xs"),
                pick(random, item + " : xs", item + " : xs", "[0] : " + item + " : xs"))));
        for (int extra = random.nextInt(3); extra > 0; extra--) {
            rules.add(pick(
                    random,
                    "(*, True, n, _:xs) -> (n - 1, xs)",
                    "(*, True, n, _:xs) -> (n, xs)",
                    "(*, False, _, _) -> (0, [])",
                    "(*, False, *, _) -> (*, [])",
                    "(*, False, _, *) -> (0, *)",
                    "(*, _, *, *) -> (*, *)"));
        }
        return """
                --@ assume b.x >= -2
                --@ assume b.x <= 3
                box b (x :: Int, c :: Bool, n :: Int, xs :: [[Int]]) (n' :: Int, xs' :: [[Int]])
                fair %s ;
                wire b.n b.n' ;
                wire b.xs b.xs' ;
                initial b.n %d ;
                initial b.xs %s ;
                """.formatted(String.join("\n| ", rules), random.nextInt(2), pick(random, "[]", "[[7, 7, 7]]"));
    }

    private static String pick(Random random, String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
