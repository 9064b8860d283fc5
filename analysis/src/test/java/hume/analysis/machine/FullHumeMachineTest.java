package hume.analysis.machine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import hume.analysis.core.CheckedExpression;
import hume.analysis.core.CheckedProgram;
import hume.analysis.core.Site;
import hume.analysis.frontend.FrontEnd;
import hume.parser.ParsedFile;
import hume.parser.Problem;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;

/** The counts here follow from the rules in docs/cost-model.md. */
class FullHumeMachineTest {
    private static final CheckedProgram PROGRAM = new FrontEnd().check(ParsedFile.parse("""
            data Option a = None | Some a ;
            foreign import ccall "gamma" gamma :: Float -> Float ;
            octet :: word 8 -> word 8 ;
            octet w = w ;
            plus x y = x + y ;
            down 0 = [] ;
            down n = n : down (n-1) ;
            swell :: string -> string ;
            swell s = swell (s ++ s) ;
            parity k n = let even 0 = k ; even m = odd (m-1) ; odd 0 = 0 ; odd m = even (m-1) in odd n ;
            """));

    private static Outcome run(String text) {
        assertEquals(List.of(), PROGRAM.problems());
        CheckedExpression expression = PROGRAM.expression(text);
        assertEquals(List.of(), expression.problems());
        return new Machine(expression.program(), Machine.Options.DEFAULT)
                .call(Objects.requireNonNull(expression.function()), List.of());
    }

    private static String value(Outcome outcome) {
        return assertInstanceOf(Outcome.Returned.class, outcome, outcome::toString)
                .value()
                .toString();
    }

    private static String summary(Outcome outcome) {
        return value(outcome) + " " + outcome.stack() + "/" + outcome.heap();
    }

    private static void assertValue(String expected, String text) {
        assertEquals(expected, value(run(text)), text);
    }

    private static void assertCost(String expected, String text) {
        assertEquals(expected, summary(run(text)), text);
    }

    private static Outcome.Failed failure(String text) {
        return assertInstanceOf(Outcome.Failed.class, run(text), text);
    }

    private static void assertRaises(String exception, String text) {
        assertEquals(exception, Objects.requireNonNull(failure(text).raised()).exception(), text);
    }

    @Test
    void stringsCostTheirLengthAndCharactersNothing() {
        assertCost("\"abc\" 2/9", "\"ab\" ++ \"c\"");
        assertCost("'b' 2/3", "\"ab\" @ 2");
        assertCost("\"12x\" 2/7", "(12, 'x') as string");
        assertValue("\"[Some (Some (-1)),None]<<1.5>>\"", "([Some (Some (-1)), None], <<1.5>>) as string");
    }

    @Test
    void aFloatNeverTakesMoreThanTwentyFourCharacters() {
        for (double number :
                new double[] {-Double.MAX_VALUE, -Double.MIN_NORMAL, -Double.MIN_VALUE, -1.2345678901234567e-6}) {
            String text = new Value.Real(number).asText();
            assertTrue(text.length() <= 24, text);
            assertEquals(number, Double.parseDouble(text));
        }
    }

    @Test
    void vectorOperationsAreWrittenOut() {
        assertCost("<<1.5,1.5,1.5>> 4/6", "vecmake 3 1.5");
        assertCost("<<1,2,3>> 5/9", "<<1>> ++ <<2, 3>>");
        assertCost("<<1,9>> 4/6", "update <<1, 2>> 2 9");
        assertCost("2.5 3/7", "<<1.5, 2.5>> @ (1 + 1)");
        assertValue("<<11,12>>", "vecmap (vecdef 2 (\\i -> i)) (plus 10)");
        assertValue("[1,2,3]", "vecfoldr <<1, 2, 3>> [] (\\x rest -> x : rest)");
        assertEquals(
                Problem.Code.LIMIT,
                PROGRAM.expression("vecmake 1025 0").problems().get(0).code());
    }

    @Test
    void listOperationsAreCalls() {
        assertCost("2 11/7", "length [7, 8]");
        assertCost("[1,2] 9/11", "[1] ++ [2]");
        assertValue("(8,7,[8])", "([7, 8] @ 2, hd [7, 8], tl [7, 8])");
        Site site = failure("1 + [7] @ 3").site();
        assertEquals("the expression", site.owner());
    }

    @Test
    void bitOperationsActAtTheDeclaredWidth() {
        assertValue(
                "(3,192,126,192,64,0)", "let w = octet 129 in (rotl w 1, rotr w 1, ~w, ashr w 1, lshr w 1, lshl w 8)");
        assertValue("(4294967295,True,5,1)", "(~0, bittest 4 2, bitset 1 2, bitclr 5 2)");
    }

    @Test
    void primitivesRaiseTheBuiltInExceptions() {
        assertValue("(1024,0,-1,-2,'A')", "(2 ** 10, 2 ** (-1), (-1) ** 3, (-2.9) as Int, 65 as char)");
        assertRaises("Div0", "0 ** (-1)");
        assertRaises("Overflow", "2 ** 63");
        assertRaises("Overflow", "(10.0 ** 19.0) as Int");
        assertRaises("OutOfBounds", "(-1) as char");
        assertRaises("OutOfBounds", "<<1>> @ 0");
        assertRaises("OutOfBounds", "tl (down 0)");
        assertValue("False", "False && 1 div 0 == 0");
    }

    @Test
    void withinRaisesOnlyPastItsLimit() {
        assertValue("[2,1]", "down 2 within 28B");
        assertRaises("HeapOverflow", "down 2 within 24B");
        assertRaises("StackOverflow", "down 2 within 1KB (8B)");
    }

    @Test
    void localFunctionsTakeWhatTheyAndTheirSiblingsUse() {
        assertValue("(7,0)", "(parity 7 3, parity 7 2)");
        assertCost("3 6/0", "let x = 2 in let add y = x + y in add 1");
        assertValue("([1,2],1)", "case [1, 2] of all@(x:_) -> (all, x)");
    }

    @Test
    void whatCannotBeRunFailsWithItsCause() {
        assertValue("*", "case (if True then * else (1, 2)) of (a, _) -> a");
        assertEquals(
                Outcome.Cause.NO_VALUE, failure("1 + (if True then * else 1)").cause());
        assertEquals(Outcome.Cause.FOREIGN_FUNCTION, failure("gamma 1.0").cause());
        assertEquals(Outcome.Cause.MEMORY_LIMIT, failure("swell \"x\"").cause());
    }
}
