package hume.analysis.soundness;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import hume.analysis.Analyser;
import hume.analysis.Snapshot;
import hume.analysis.core.Function;
import hume.analysis.facts.Fact;
import hume.analysis.facts.FunctionFacts;
import hume.analysis.machine.Machine;
import hume.analysis.machine.Outcome;
import hume.analysis.machine.Value;
import hume.parser.ParsedFile;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Random filters, maps and searches that call one another, which the general generator seldom writes. */
class ElementSoundnessTest {
    private static final int PROGRAMS = 25;
    private static final int FUNCTIONS = 3;
    private static final int CALLS = 60;
    private static final String POLYMORPHIC = """
            onto [] ys = ys ;
            onto (x:xs) ys = onto xs (x:ys) ;
            second xs ys = ys ;
            under a [] = [] ;
            under a (x:xs) = if x < a then x : under a xs else under a xs ;
            first d xs = case xs of [] -> d | (x:rest) -> x ;
            """;

    private final Random random = new Random(1);

    @Test
    void factsAboutElementsHoldOnRealRuns() {
        int withFacts = 0;
        for (int count = 0; count < PROGRAMS; count++) {
            String source = program();
            Snapshot snapshot = new Analyser().analyse(ParsedFile.parse(source));
            for (int index = 0; index < 2 * FUNCTIONS; index++) {
                String name = (index % 2 == 0 ? "list" : "test") + index / 2;
                Function function = Objects.requireNonNull(snapshot.program().function(name), source);
                FunctionFacts facts = snapshot.function(name, () -> {});
                Machine machine = new Machine(snapshot.program(), Machine.Options.DEFAULT.withFuel(20_000));
                withFacts += facts.relation().stream()
                                .flatMap(Fact::variables)
                                .map(facts.sizes()::get)
                                .anyMatch(size -> size.position().isInElements())
                        ? 1
                        : 0;
                for (int call = 0; call < CALLS; call++) {
                    List<Value> arguments = List.of(
                            integer(),
                            Value.Data.list(Stream.generate(this::integer)
                                    .limit(random.nextInt(5))
                                    .toList()));
                    if (machine.call(function, arguments) instanceof Outcome.Returned run) {
                        assertEquals(List.of(), new FactChecker(facts, arguments, run).violations(), source);
                    }
                }
            }
        }
        assertTrue(2 * withFacts >= PROGRAMS, withFacts + " functions have a fact about every element");
    }

    private Value integer() {
        return new Value.Int(random.nextInt(9) - 4);
    }

    private String program() {
        StringBuilder text = new StringBuilder(POLYMORPHIC);
        for (int index = 0; index < FUNCTIONS; index++) {
            text.append("""
                    list# :: {Int,[Int]} -> [Int] ;
                    list# a [] = %s ;
                    list# a (x:xs) = if %s then %s else %s ;
                    test# :: {Int,[Int]} -> Bool ;
                    test# a [] = %s ;
                    test# a (x:xs) = if %s then %s else %s ;
                    """.formatted(
                            pick("[]", "[]", "[a]"),
                            condition(index),
                            list(index),
                            list(index),
                            pick("True", "False", "a < 0"),
                            condition(index),
                            answer(index),
                            answer(index))
                    .replace("#", Integer.toString(index)));
        }
        return text.toString();
    }

    private String list(int index) {
        String rest = "list# " + pick("a", "a", "a", "(a+1)", "x") + " xs";
        String other = index == 0 ? "xs" : "(list" + random.nextInt(index) + " a xs)";
        return pick(
                "[]",
                rest,
                rest,
                "x : " + rest,
                number() + " : " + rest,
                number() + " : " + rest,
                other,
                "onto " + other + " [x]",
                "under a (" + rest + ")",
                "second xs (" + rest + ")",
                "[first x (" + rest + ")]",
                "first [a] [" + other + "]");
    }

    private String answer(int index) {
        return pick(
                "True",
                "False",
                "test# a xs",
                "test# a xs",
                "test# a xs",
                "test# (a+1) xs",
                "not (test# a xs)",
                "test# a (list# a xs)",
                condition(index));
    }

    private String condition(int index) {
        return index > 0 && random.nextInt(4) == 0
                ? "test" + random.nextInt(index) + " a " + pick("xs", "[x]", "(x:xs)")
                : pick("x", "x", number())
                        + pick(" < ", " <= ", " == ", " != ", " > ", " >= ")
                        + pick("a", "a", "0", number());
    }

    private String number() {
        return pick("a", "1", "(x+1)", "(a-x)", "(2*x)", "(x/2)", "(x%3)", "(first 0 xs)");
    }

    private String pick(String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
