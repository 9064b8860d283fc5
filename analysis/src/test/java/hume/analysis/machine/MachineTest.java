package hume.analysis.machine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;

import hume.analysis.core.Box;
import hume.analysis.core.CheckedExpression;
import hume.analysis.core.CheckedProgram;
import hume.analysis.frontend.FrontEnd;
import hume.analysis.types.Position;
import hume.parser.ParsedFile;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;

class MachineTest {
    private static final CheckedProgram PROGRAM = new FrontEnd().check(ParsedFile.parse("""
            data Tower^d = Base Int { d=0 } | Join Tower^p Tower^q { p<=q, d=q+1 || q<=p, d=p+1 } ;
            down 0 = [] ;
            down n = n : down (n-1) ;
            depth 0 = 0 ;
            depth n = 1 + depth (n-1) ;
            spin 0 = 0 ;
            spin n = spin^1 (n-1) ;
            lean 0 = Base 0 ;
            lean n = Join (lean (n-1)) (Base n) ;
            churn n = if n == 0 then 0 else churn^1 (n-1) ;
            hoard xs = hoard^1 (0:xs) ;
            renew xs = case! xs of [] -> [] | y:ys -> y : renew ys ;
            box keep in (xs :: [Float], n :: Int) out (twice :: ([Float], [Float]), fresh :: [Int], never :: Int)
            match (_:rest, 1) -> ((rest, rest), [1], *) ;
            """));

    private static Outcome run(String text, Machine.Options options) {
        CheckedExpression expression = PROGRAM.expression(text);
        assertEquals(List.of(), expression.problems());
        return new Machine(PROGRAM, options).call(Objects.requireNonNull(expression.function()), List.of());
    }

    private static Outcome run(String text) {
        return run(text, Machine.Options.DEFAULT);
    }

    private static Value value(String text) {
        return assertInstanceOf(Outcome.Returned.class, run(text)).value();
    }

    private static String summary(Outcome outcome) {
        return assertInstanceOf(Outcome.Returned.class, outcome).value() + ", stack " + outcome.stack() + ", heap "
                + outcome.heap();
    }

    private static Outcome.Cause cause(Outcome outcome) {
        return assertInstanceOf(Outcome.Failed.class, outcome).cause();
    }

    private static Optional<BigInteger> size(long size) {
        return Optional.of(BigInteger.valueOf(size));
    }

    @Test
    void countsTheWordsOfEachKindOfExpression() {
        assertEquals("[1,2], stack 2, heap 7", summary(run("[1,2]")));
        assertEquals("True, stack 2, heap 1", summary(run("1 < 2")));
        assertEquals("3.0, stack 2, heap 6", summary(run("1.5 +. 1.5")));
        assertEquals("\"abc\", stack 1, heap 4", summary(run("\"abc\"")));
        assertEquals("2, stack 3, heap 0", summary(run("let x = 1 in x + x")));
        assertEquals("1, stack 4, heap 4", summary(run("case (1,2,3) of (x,_,_) -> x")));
        assertEquals("[2,1], stack 7, heap 7", summary(run("down 2")));
    }

    @Test
    void aTailCallReplacesTheFrame() {
        assertEquals("0, stack 4, heap 0", summary(run("spin 1000")));
    }

    @Test
    void freedWordsAreUsedAgain() {
        assertEquals(run("down 5").heap(), run("renew (down 5)").heap());
    }

    @Test
    void aFreedCellCannotBeReadOrReturned() {
        assertEquals(Outcome.Cause.FREED_CELL, cause(run("let xs = [1] in (renew xs, renew xs)")));
        assertEquals(Outcome.Cause.FREED_CELL, cause(run("let xs = [1] in (renew xs, xs)")));
    }

    @Test
    void divisionRoundsTowardZero() {
        assertEquals("(-3,-1)", value("((-7)/2, (-7)%2)").toString());
    }

    @Test
    void errorsEndTheRun() {
        for (String text : List.of("1/0", "1%0", "9223372036854775807 + 1", "(0-9223372036854775807-1) / (-1)")) {
            assertEquals(Outcome.Cause.ARITHMETIC, cause(run(text)), text);
        }
        assertEquals(Outcome.Cause.NO_MATCH, cause(run("case [1] of [] -> 0")));
    }

    @Test
    void comparisonsAreStructural() {
        assertEquals(
                "(True,True,False)",
                value("([1,2] == [1,2], [1] < [1,0], (2,0) <= (1,5))").toString());
    }

    @Test
    void valuesPrintAsSource() {
        String source = "(Join (Base (-1)) (Base 2),[[-1],[]],(),\"a\\\"b\\n\",10000000000.0)";
        assertEquals(source, value(source).toString());
    }

    @Test
    void recursionAndValuesMayBeVeryDeep() {
        assertEquals("2000000", value("depth 2000000").toString());
        Value tower = value("lean 50000");
        assertEquals(size(50_000), Sizes.at(tower, Position.WHOLE));
        assertEquals("Join (Join (", tower.toString().substring(0, 12));
    }

    @Test
    void limitsStopARunButGarbageDoesNotCount() {
        Machine.Options small = Machine.Options.DEFAULT.withMegabytes(1);
        assertEquals(Outcome.Cause.STEP_LIMIT, cause(run("spin (-1)", small.withFuel(10_000))));
        assertEquals(Outcome.Cause.MEMORY_LIMIT, cause(run("depth (-1)", small)));
        assertEquals(Outcome.Cause.MEMORY_LIMIT, cause(run("hoard []", small)));
        assertEquals("0, stack 4, heap 200001", summary(run("churn 200000", small)));
    }

    @Test
    void aRunCanBeCancelled() {
        Machine.Options options = Machine.Options.DEFAULT.withCancellationCheck(() -> {
            throw new CancellationException();
        });
        assertThrows(CancellationException.class, () -> run("spin (-1)", options));
    }

    @Test
    void argumentsAreEvaluatedLastToFirst() {
        List<String> lines = new ArrayList<>();
        run("(putStrLn# \"left\", putStrLn# \"right\")", Machine.Options.DEFAULT.withOutput(lines::add));
        assertEquals(List.of("right", "left"), lines);
    }

    @Test
    void sizesFollowPositions() {
        Value pair = value("([7,8,9], Base 4)");
        Position.Step second = new Position.Component(1);
        assertEquals(Optional.empty(), Sizes.at(pair, Position.WHOLE));
        assertEquals(size(3), Sizes.at(pair, Position.WHOLE.under(new Position.Component(0))));
        assertEquals(size(4), Sizes.at(pair, new Position(List.of(second, new Position.Field("Base", 0)))));
        assertEquals(size(0), Sizes.at(pair, new Position(List.of(second, new Position.Field("Join", 0)))));
    }

    @Test
    void aRuleCopiesEachInputCellThatAnOutputKeepsOnce() {
        Box.Rule rule = PROGRAM.network().boxes().get(0).rules().get(0);
        Machine machine = new Machine(PROGRAM, Machine.Options.DEFAULT);
        Value floats = value("[0.5, 1.5]");
        assertEquals(
                List.of("([1.5],[1.5]), stack 3, heap 9", "[1], stack 3, heap 4", "*, stack 2, heap 0"),
                machine.fire(rule, List.of(), List.of(floats, new Value.Int(1))).orElseThrow().outputs().stream()
                        .map(MachineTest::summary)
                        .toList());
        assertEquals(Optional.empty(), machine.fire(rule, List.of(), List.of(floats, new Value.Int(2))));
        assertEquals(Optional.empty(), machine.fire(rule, List.of(), List.of(floats, Value.ABSENT)));
    }
}
