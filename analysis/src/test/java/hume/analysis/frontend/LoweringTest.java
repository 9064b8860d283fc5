package hume.analysis.frontend;

import static hume.analysis.frontend.Marked.checkClean;
import static hume.analysis.frontend.Marked.show;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import hume.analysis.core.Box;
import hume.analysis.core.CheckedProgram;
import hume.analysis.core.Term;
import hume.analysis.types.Type;
import hume.analysis.types.TypePrinter;
import hume.parser.tree.Span;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LoweringTest {
    private static void lowers(String text, String expected) {
        assertEquals(expected, show(checkClean(text).function("f").body()));
    }

    @Test
    void everyConstructorGetsABranchThatPushesItsFields() {
        lowers(
                "data Key = Up | Down | Left | Code Int Int ; f Up = 1 ; f other = 2 ;",
                "match v0 {Up -> 1; Code(v1, v2) -> 2; Down|Left -> 2}");
    }

    @Test
    void theFirstLiveRowChoosesTheTest() {
        lowers("f x [] = 0 ; f 1 (y:_) = y ;", "match v1 {[] -> 0; :(v2, v3) -> switch v0 {1 -> v2; fail}}");
    }

    @Test
    void onlyAComputedScrutineeBoundWholeTakesAWord() {
        lowers("f x = case x of 0 -> 1 | y -> y ;", "switch v0 {0 -> 1; v0}");
        lowers("f x = case x + 1 of 0 -> 1 | y -> y ;", "let v1 = ADD#0(v0, 1) in switch v1 {0 -> 1; v1}");
        lowers("f x = case x + 1 of 0 -> 1 | _ -> 2 ;", "switch ADD#0(v0, 1) {0 -> 1; 2}");
        lowers("f x = case [x] of _ -> 2 ;", "switch :#3(v0, []#1) {2}");
    }

    @Test
    void onlyTheOuterCellIsFreed() {
        lowers(
                "f xs = case! xs of [x] -> x | _ -> 0 ;",
                "match v0 {:(v1, v2)!3 -> match v2 {[] -> v1; :(v3, v4) -> 0}; []!1 -> 0}");
    }

    @Test
    void floatsAndStringsAllocateExceptInPatterns() {
        lowers("f 1 = \"ab\" ; f 2.5 = \"\" ;", "switch v0 {1.0#0 -> 'ab'#3; 2.5#0 -> ''#1; fail}");
        lowers("f x = sin# x + 1 < x ;", "LESS#1(ADD#2(SINE#2(v0), 1.0#2), v0)");
    }

    @Test
    void unboxingSparesOnlyEnumerations() {
        lowers(
                "--@ unbox-enums\nf x = if! x < 1 then ((), [], True) else f^1 x ;",
                "match LESS#0(v0, 1) {False -> tail f(v0); True -> (,,)#4(()#1, []#1, True#0)}");
    }

    @Test
    void callsSayWhatStandsForEachTypeVariable() {
        CheckedProgram program = checkClean("ping x y = pong y x ; pong a b = ping b a ; f = ping 1 True ;");
        assertEquals(
                List.of(new Type.Variable(1), new Type.Variable(0), new Type.Variable(2)),
                ((Term.Call) program.function("ping").body()).typeArguments());
        assertEquals(
                List.of("Int", "Bool", "a"),
                ((Term.Call) program.function("f").body())
                        .typeArguments().stream().map(TypePrinter::print).toList());
    }

    @Test
    void anExpressionMakesOnlyOrdinaryCalls() {
        CheckedProgram program = checkClean("next n = n + 1 ;");
        assertEquals("next(2)", show(program.expression("next^0 2").function().body()));
        assertEquals(
                new Span(5, 9),
                program.expression("next True").problems().get(0).span());
    }

    @Test
    void aSelectionFailsWhereAnEarlierRuleThatReadsNoMoreMatches() {
        String rules = " (0, *) -> 1 | (1, y) -> y | (x, _*) -> * ;";
        Box box = checkClean("box b in (p :: Int, q :: Int) out (r :: Int) match" + rules)
                .network()
                .boxes()
                .get(0);
        assertEquals(
                "switch v0 {1 -> ()#0(v1); fail}",
                show(box.rules().get(1).selection().body()));
        Box.Rule last = box.rules().get(2);
        assertEquals(List.of(Box.InputUse.READ, Box.InputUse.DISCARD), last.inputs());
        assertEquals("switch v0 {0 -> fail; ()#0(v0)}", show(last.selection().body()));
        assertEquals("*", show(last.outputs().get(0).body()));
        Box fair = checkClean("box b in (p :: Int, q :: Int) out (r :: Int) fair" + rules)
                .network()
                .boxes()
                .get(0);
        assertEquals("()#0(v0)", show(fair.rules().get(2).selection().body()));
    }

    /** Each row tests its own pair of columns, so each doubles the tree. */
    private static Stream<String> overlappingRows(int count, String separator) {
        return IntStream.rangeClosed(0, count)
                .mapToObj(row -> IntStream.range(0, 2 * count)
                        .mapToObj(column -> column / 2 == row ? "True" : "_")
                        .collect(Collectors.joining(separator)));
    }

    @Test
    void anExponentialTreeHitsALimit() {
        CheckedProgram program = Marked.check(
                overlappingRows(30, " ").map(row -> "f " + row + " = 1 ;\n").collect(Collectors.joining()));
        assertEquals(List.of("limit"), Marked.codes(program));
        assertNull(program.function("f"));
    }

    @Test
    void anExponentialSelectionFallsBackToItsOwnPatterns() {
        String ports =
                IntStream.range(0, 60).mapToObj(port -> "p" + port + " :: Bool").collect(Collectors.joining(", "));
        String rules =
                overlappingRows(30, ", ").map(row -> "(" + row + ") -> 1").collect(Collectors.joining("\n| "));
        Box box = checkClean("box b in (" + ports + ") out (r :: Int) match " + rules + " ;")
                .network()
                .boxes()
                .get(0);
        assertEquals("()#0", show(box.rules().get(30).selection().body()));
    }

    @Test
    void aLongListIsOrdinary() throws Exception {
        String text = "f = [" + "7,".repeat(49_999) + "7] ;";
        Term rest = Marked.onLargeStack(() -> checkClean(text).function("f").body());
        int length = 0;
        while (rest instanceof Term.Construct cell && !cell.fields().isEmpty()) {
            length++;
            rest = cell.fields().get(1);
        }
        assertEquals(50_000, length);
    }
}
