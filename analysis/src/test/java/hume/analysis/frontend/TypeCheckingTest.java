package hume.analysis.frontend;

import static hume.analysis.frontend.Marked.checkClean;
import static hume.analysis.frontend.Marked.checkProblems;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;

import hume.analysis.core.CheckedProgram;
import hume.analysis.types.DataType;
import hume.analysis.types.FunctionType;
import hume.analysis.types.MeasureFact;
import hume.analysis.types.Type;
import hume.analysis.types.TypePrinter;
import java.util.List;
import org.junit.jupiter.api.Test;

class TypeCheckingTest {
    private static List<String> types(CheckedProgram program) {
        return program.functions().stream()
                .map(function -> function.name() + " :: " + function.type())
                .toList();
    }

    @Test
    void infersMostGeneralTypes() {
        assertEquals(
                List.of(
                        "both :: (Int, Bool)",
                        "same :: a -> a",
                        "flip :: (a, b) -> (b, a)",
                        "odds :: [a] -> [a]",
                        "evens :: [a] -> [a]",
                        "wrap :: a -> Slot (Slot a)",
                        "less :: {a, a} -> Bool"),
                types(checkClean("""
                    both = (same 1, same True) ;
                    same x = x ;
                    flip (x, y) = (y, x) ;
                    odds [] = [] ;
                    odds (x:xs) = x : evens xs ;
                    evens [] = [] ;
                    evens (_:xs) = odds xs ;
                    data Slot a = Free | Held a ;
                    wrap x = Held (Held x) ;
                    less x y = x < y ;
                    """)));
    }

    @Test
    void anOpenNumberIsAnInt() {
        assertEquals(
                List.of("twice :: Int -> Int", "halve :: Float -> Float", "one :: Float"),
                types(checkClean("twice x = x + x ; halve x = x / 2.0 - 1 ; one :: Float ; one = 1 ;")));
    }

    @Test
    void signaturesExpandSynonymsAndMayClaimSizes() {
        FunctionType type = checkClean("type Two t = (t, t) ; first :: {Two [k], Int^n} -> [k] ; first (x, _) n = x ;")
                .functions()
                .get(0)
                .type();
        assertEquals("{([k], [k]), Int} -> [k]", type.toString());
        assertEquals(
                "{([k]^n, [k]), Int} -> [k]^(n + 1)",
                TypePrinter.print(
                        type,
                        (parameter, position) -> parameter == TypePrinter.RESULT
                                        && position.steps().isEmpty()
                                ? "n + 1"
                                : position.toString().equals(".1") ? "n" : null));
    }

    @Test
    void ownDefinitionsHideBuiltInOnes() {
        assertEquals(
                List.of("flag :: Int", "rem# :: a -> a", "use :: Int"),
                types(checkClean("data Int = True ; flag = True ; rem# x = x ; use = rem# flag ;")));
    }

    @Test
    void unknownNamesComeWithASuggestion() {
        checkProblems("""
            data Valve = Shut | Ajar ;
            total count = cuont + totl 1 ;
            --            ^^^^^ unknown-name Did you mean `count`?
            --                    ^^^^ unknown-name Did you mean `total`?
            open :: Valv -> Bool ;
            --      ^^^^ unknown-name Did you mean `Valve`?
            open Shutt = False ;
            --   ^^^^^ unknown-name Did you mean `Shut`?
               lonely :: Int ;
            -- ^^^^^^ unknown-name no equation
            """);
    }

    @Test
    void duplicatesAreReportedOnceAndFitAnyUse() {
        checkProblems("""
            data Low = Off | Dim ;
            data High = Off | Bright ;
            --          ^^^ duplicate-name
            pair = ([Off, Dim], [Off, Bright]) ;
            twin x x = x ;
            --     ^ duplicate-name
            level = 1 ;
               level = True ;
            -- ^^^^^ duplicate-name
            type Low2 = Int ;
            type Low2 = Bool ;
            --   ^^^^ duplicate-name
            """);
    }

    @Test
    void clashesAreReportedAtTheSmallestExpression() {
        checkProblems("""
            step :: {Int, [Bool]} -> Int ;
            step n xs = n ;
            a = step 1 [True, 2] ;
            --                ^ type should be `Bool`, but this is a number
            b = if step 1 [] then 1 else 2 ;
            --     ^^^^^^^^^ type The condition should be `Bool`, but this is `Int`
            c = step 1 + 1 ;
            --  ^^^^^^ type takes 2 arguments, but is given 1
            d x = x : x ;
            --        ^ type cannot contain itself
            e :: a -> b ;
            e x = x ;
            --    ^ type should be `b`, but `x` is `a`
            f :: a -> a ;
            f x = x + x ;
            --    ^ type should be a number, but `x` is `a`
            h :: Int -> Int ;
            h x = x 1 ;
            --    ^ type cannot be called
            """);
    }

    @Test
    void aFaultyFunctionSparesItsCallers() {
        CheckedProgram program = checkProblems("""
            gain = 1.5 + nope ;
            --           ^^^^ unknown-name
            doubled = gain * 2 ;
            scaled = doubled *. 0.5 ;
            signed :: Int -> Int ;
            signed 0 = 0 ;
            signed n = True ;
            --         ^^^^ type
            caller = signed 1 ;
            wrong = signed True ;
            --             ^^^^ type
            """);
        assertNull(program.function("signed"));
        assertNotNull(program.function("caller"));
    }

    @Test
    void anEquationThatDoesNotParseLeavesNoFunction() {
        CheckedProgram program = Marked.check("size [] = 0 ;\nsize (x:xs = 1 ;\nuse = size [1] + size True ;\n");
        assertEquals(List.of("syntax"), Marked.codes(program));
        assertNull(program.function("size"));
    }

    @Test
    void aFaultyTypeSparesItsUsers() {
        CheckedProgram program = checkProblems("""
            data Job = Idle | Busy Tickz ;
            --                     ^^^^^ unknown-name
            data Queue = Queue [Job] ;
            type Ring = [Ring] ;
            --   ^^^^ type in terms of itself
            head :: Queue -> Job ;
            head (Queue (j:_)) = Busy j ;
            """);
        assertNull(program.function("head"));
    }

    @Test
    void tailCallsMustBeInTailPosition() {
        checkProblems("""
            spin n = 1 + spin^1 n ;
            --           ^^^^^^ type not in tail position
            walk (x:xs) = let y = xs in walk^4 y ;
            skip (x:xs) = skip^1 xs ;
            --                 ^ tail-call drops 3 words
            same x = x ;
            test n = if same^1 True then 0 else 1 ;
            --          ^^^^^^ type not in tail position
            look n = case same^1 n of _ -> 0 ;
            --            ^^^^^^ type not in tail position
            name n = let m = same^1 n in m ;
            --               ^^^^^^ type not in tail position
            pass n = same (same^1 n) ;
            --             ^^^^^^ type not in tail position
            wrap n = [same^1 n] ;
            --        ^^^^^^ type not in tail position
            flip n = - same^1 n ;
            --         ^^^^^^ type not in tail position
            box b (n :: Int) (m :: Int) match (n) -> 1 + same^1 n ;
            --                                           ^^^^^^ type not in tail position
            box c (n :: Int, k :: Int) (m :: Int, j :: Int) match (n, k) -> (same^2 n, same^1 k) ;
            --                                                                              ^ tail-call drops 2 words
            initial c.n 1 + same^1 1 ;
            --              ^^^^^^ type not in tail position
            initial c.k same^1 1 ;
            --               ^ tail-call drops
            """);
    }

    @Test
    void measuresBecomeLinearFacts() {
        CheckedProgram program =
                checkClean("data Rope^n = End { n = 0 } | Knot Int Rope^m { n = 2*m + 1 || m < n } ; end = End ;");
        DataType rope = ((Type.Data) program.function("end").result()).definition();
        assertEquals(
                List.of(
                        List.of(new MeasureFact(1, List.of(0L, -2L), -1, true)),
                        List.of(new MeasureFact(1, List.of(0L, -1L), -1, false))),
                rope.constructors().get(1).measure());
    }

    @Test
    void faultyMeasuresAreErrors() {
        checkProblems("""
            data A^n = A Int^p { n = p * p } ;
            --                       ^^^^^ type must be linear
            data B^n = B Int { n = q + q } ;
            --                     ^ unknown-name
            data C^n = C Float^p { n = p } ;
            --           ^^^^^^^ type has no size
            data D^n = D Int^p Int^p { n = p } ;
            --                     ^ duplicate-name
            """);
    }

    @Test
    void aTypeThatKeepsDoublingHitsALimit() {
        StringBuilder text = new StringBuilder("grow0 x = (x, x) ;\n");
        for (int level = 1; level < 9; level++) {
            text.append("grow%d x = grow%d (grow%d x) ;\n".formatted(level, level - 1, level - 1));
        }
        assertEquals(List.of("limit"), Marked.codes(Marked.check(text.toString())));
    }
}
