package hume.analysis.frontend;

import static hume.analysis.frontend.Marked.checkClean;
import static hume.analysis.frontend.Marked.checkProblems;
import static org.junit.jupiter.api.Assertions.assertEquals;

import hume.analysis.core.CheckedProgram;
import hume.analysis.core.Term;
import java.util.List;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;

class FullTypingTest {
    /** Each line that starts with {@code -- } gives the type of the next function. */
    private static void checkTypes(String text) {
        assertEquals(
                text.lines()
                        .filter(line -> line.startsWith("-- "))
                        .map(line -> line.substring(3))
                        .toList(),
                checkClean(text).functions().stream()
                        .map(function -> String.valueOf(function.type()))
                        .toList());
    }

    @Test
    void functionsAreValues() {
        checkTypes("""
            data Cell a = Cell a a ;
            -- {a -> b, c -> a, c} -> b
            after f g x = f (g x) ;
            -- Int -> Int -> Int
            plus :: {Int, Int} -> Int ;
            plus x = \\y -> x + y ;
            -- Float -> Cell Float
            rooted = after (Cell 1) sqrt ;
            -- Int
            seven = after plus length "abc" 4 ;
            -- (Int -> a) -> a
            feed f = f 0 ;
            """);
    }

    @Test
    void localFunctionsArePolymorphicAndMayCallEachOther() {
        checkTypes("""
            -- (Int, Bool, Float, Int)
            mixed = let same x = x ; double x = x + x in (same 1, same true, double 1.5, double 2) ;
            -- Int -> Bool
            even n = let yes 0 = true ; yes k = no (k - 1) ; no 0 = false ; no k = yes (k - 1) in yes n ;
            -- (Char, String)
            firsts = let first :: (a, b) -> a ; first (x, _) = x in (first ('c', 1), first ("s", ())) ;
            """);
    }

    @Test
    void overloadedNamesFollowTheirOperands() {
        checkTypes("""
            -- Int
            constant pairs = 2 ;
            -- vector 4 of Char -> vector 5 of Char
            longer :: vector 1..4 of char -> vector 5 of char ;
            longer v = vecmake (pairs - 1) ("ab" @ 1) ++ v ;
            -- {[a], [a]} -> Int
            total xs ys = length (xs ++ ys) ;
            -- (vector 2 of Bool, vector 2 of Bool)
            either = (vecmap not <<true, false>>, vecmap <<1, 2>> (\\x -> x > 1)) ;
            -- (Float, Float)
            sums = (vecfoldr atan2 1 <<1, 2>>, vecfoldr <<1, 2>> 1 atan2) ;
            -- vector 2 of a -> (vector 2 of a, a)
            named v@<<x, _>> = (v, x) ;
            """);
    }

    @Test
    void widthsAreShownAndNeverClash() {
        checkTypes("""
            type Two t = (t, byte) ;
            data Held a = Held a (nat 4) ;
            -- (int 16, word 8) -> int 64
            widen :: Two (int 16) -> int 64 ;
            widen (x, y) = x + y ;
            -- Held a -> nat 4
            count (Held _ n) = n ;
            """);
    }

    @Test
    void aBitOperationHasTheWidthOfItsFirstOperand() {
        CheckedProgram program = checkClean("""
            narrow :: word 8 -> word 16 ;
            narrow w = lshl (1 + w) 4 ;
            plain :: word 8 ;
            plain = ~1 ;
            stated = rotl (1 :: word 5) 1 ;
            """);
        assertEquals(
                List.of("SHIFT_LEFT#0(ADD#0(1, v0), 4, 8)", "BIT_NOT#0(1, 32)", "ROTATE_LEFT#0(1, 1, 5)"),
                program.functions().stream()
                        .map(each -> Marked.show(program.function(each.name()).body()))
                        .toList());
    }

    @Test
    void eachMistakeIsReportedOnce() {
        checkProblems("""
            exception Stuck :: int 8 ;
            a = <<1, 2>> == <<1, 2, 3>> ;
            --              ^^^^^^^^^^^ type vector 3 of
            b = length 3 ;
            --         ^ type a string, a list or a vector
            c v = vecmap v sqrt ;
            --    ^^^^^^^^^^^^^ type is not known here
            d n = vecmake n 0 ;
            --            ^ type known before the run
            e = sqrt == sin ;
            --  ^^^^ type cannot be compared
            f = raise Stuk 1 ;
            --        ^^^^ unknown-name Did you mean `Stuck`?
            g = raise Stuck ;
            --  ^^^^^^^^^^^ type takes 1 value
            h = "1" as int 8 ;
            --  ^^^ type Only a number
            i = vecmap nope sqrt ++ nope2 ;
            --         ^^^^ unknown-name
            --                      ^^^^^ unknown-name
            j = let s :: t -> t ; s x = true in s 1 ;
            --                          ^^^^ type any type that the caller likes
            k = let size x = length x in (size "a", size true) ;
            --                      ^ type a string, a list or a vector
            l = vecmake 100001 0 ;
            --          ^^^^^^ limit
            """);
    }

    @Test
    void aForeignFunctionHasTheCostsStatedForIt() {
        CheckedProgram program = checkProblems("""
            foreign import ccall "erf" erf :: float 64 -> float 64 ;
            --@ cost erf stack <= 9
            own x = erf x ;
            --@ cost own heap <= 1
            --       ^^^ annotation is not `foreign`
            """);
        Term.Foreign body = (Term.Foreign) program.function("erf").body();
        assertEquals(List.of(OptionalLong.of(9), OptionalLong.empty()), List.of(body.stack(), body.heap()));
    }
}
