package hume.analysis.machine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import hume.analysis.core.CheckedProgram;
import hume.analysis.frontend.FrontEnd;
import hume.parser.ParsedFile;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;

/** The corners of {@code case!}, {@code if!} and unboxed enumerations. The figures follow from the cost model. */
class FreeingTest {
    private static final String BOXED = "data Lamp = Off | Dim | On ; data Slot = Empty | Full Int ;\n";
    private static final String UNBOXED = BOXED + "--@ unbox-enums\n";

    private static Outcome run(String declarations, String expression) {
        CheckedProgram program = new FrontEnd().check(ParsedFile.parse(declarations));
        return new Machine(program, Machine.Options.DEFAULT)
                .call(Objects.requireNonNull(program.expression(expression).function(), expression), List.of());
    }

    private static long heap(String declarations, String expression) {
        return assertInstanceOf(Outcome.Returned.class, run(declarations, expression))
                .heap();
    }

    @Test
    void aNestedPatternFreesOnlyItsOutermostCell() {
        assertEquals(7 - 3 + 7, heap(BOXED, "case! [1, 2] of a:b:_ -> [b, a]"));
        assertEquals(7 - 3 + 4, heap(BOXED, "case! [1, 2] of a:[] -> [] | a:_ -> [a]"));
    }

    @Test
    void aTestedCellIsFreedWhicheverAlternativeIsTaken() {
        assertEquals(2 - 2 + 4, heap(BOXED, "case! Full 1 of Empty -> [] | _ -> [0]"));
        Outcome kept = run(BOXED, "case! Full 1 of Empty -> Empty | whole -> whole");
        assertEquals(
                Outcome.Cause.FREED_CELL,
                assertInstanceOf(Outcome.Failed.class, kept).cause());
    }

    @Test
    void nothingIsFreedWithoutATestOfAConstructor() {
        assertEquals(2 + 4, heap(BOXED, "case! Full 1 of whole -> [0]"));
        assertEquals(4, heap(BOXED, "case! 1 of 1 -> [0] | _ -> []"));
        assertEquals(2 + 4, heap(BOXED, "case! 0.5 of 0.5 -> [0] | _ -> []"));
        assertEquals(3 + 4, heap(BOXED, "case! \"ab\" of \"ab\" -> [0] | _ -> []"));
    }

    @Test
    void aConditionIsFreedOnlyIfItWasAllocated() {
        assertEquals(1 + 4, heap(BOXED, "if 1 < 2 then [0] else []"));
        assertEquals(1 - 1 + 4, heap(BOXED, "if! 1 < 2 then [0] else []"));
        assertEquals(4, heap(UNBOXED, "if! 1 < 2 then [0] else []"));
    }

    @Test
    void anUnboxedValueOutlivesItsCase() {
        assertEquals(3, heap(UNBOXED, "let lamp = Dim in case! lamp of Off -> (Off, On) | other -> (other, lamp)"));
    }

    @Test
    void onlyTypesWithoutAnyFieldsAreUnboxed() {
        assertEquals(
                List.of(0L, 0L, 1L, 1L, 1L),
                List.of("On", "1 == 1", "Empty", "[]", "()").stream()
                        .map(value -> heap(UNBOXED, value))
                        .toList());
    }
}
