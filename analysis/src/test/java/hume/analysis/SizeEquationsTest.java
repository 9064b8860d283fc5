package hume.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import hume.analysis.math.Polynomial;
import hume.parser.ParsedFile;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class SizeEquationsTest {
    private static final String LIBRARY = """
            each [] block = [] ;
            each (_:more) block = block ++ each more block ;
            tag t [] = [] ;
            tag t (v:vs) = [t, v, t] : tag t vs ;
            grid [] vs = [] ;
            grid (t:ts) vs = tag t vs ++ grid ts vs ;
            flat [] = [] ;
            flat (row:rows) = row ++ flat rows ;
            copies n v = if n <= 0 then [] else v : copies (n - 1) v ;
            apply g [] = [] ;
            apply g (v:vs) = g v : apply g vs ;
            """;

    /** The equations of {@code f}, in which x0 is the first argument, x1 the second, and so on. */
    private static String sizes(String source) {
        Snapshot snapshot = new Analyser().analyse(ParsedFile.parse(LIBRARY + source));
        assertFalse(snapshot.program().hasErrors());
        return snapshot.sizeEquations("f", () -> {}).stream()
                .map(equation -> "r" + equation.result() + " = "
                        + equation.size()
                                .substitute(variable -> Polynomial.variable(
                                        equation.variables().get(variable).argument())))
                .collect(Collectors.joining(", "));
    }

    @Test
    void findsProductsAndTheLengthOfRows() {
        assertEquals("r = x0*x1, r[each] = 3", sizes("f a b = grid a b ;"));
        assertEquals("r = x0*x0*x0*x0", sizes("f a = each a (each a (each a a)) ;"));
        assertEquals("r.1 = x0*x1*x2, r.2 = x1", sizes("f a b c = (each a (each b c), b) ;"));
    }

    @Test
    void findsRationalCoefficientsThroughMutualRecursion() {
        assertEquals(
                "r = 1/2*x0*x0 - 1/2*x0", sizes("f [] = [] ; f (_:t) = t ++ g t ; g [] = [] ; g (_:t) = f t ++ t ;"));
    }

    @Test
    void findsSizesThatAreNotMonotonic() {
        assertEquals(
                "r = x0*x0 - 2*x0*x1 + x1*x1",
                sizes("f [] b = each b b ; f a [] = each a a ; f (_:a) (_:b) = f a b ;"));
    }

    @Test
    void copesWithFunctionsThatFailOnSmallSizes() {
        assertEquals("r = x0*x0 - 4*x0 + 4", sizes("f (_:_:t) = each t t ;"));
        assertEquals("r = x0", sizes("f [] [] = [] ; f (a:s) (b:t) = a + b + 0 : f s t ;"));
    }

    @Test
    void usesWhatHoldsOnlyOfEvenRowsOrOfNaturalNumbersWhereItMay() {
        assertEquals("r = 3*x0*x1", sizes("f a b = flat (grid a b) ;"));
        assertEquals("", sizes("f rows = flat rows ;"));
        assertEquals("r = x0*x1", sizes("f a b = copies (length a * length b) 'c' ;"));
        assertEquals("", sizes("f n = copies n 'c' ;"));
        assertEquals("r = x0*x0", sizes("f n = n * n + 0 ;"));
    }

    @Test
    void followsWhatAFunctionValueHolds() {
        assertEquals("r = x0, r[each] = x1 + 1", sizes("f a b = apply (\\v -> v : b) a ;"));
    }

    @Test
    void dropsGuessesThatOnlyTheTestsBearOut() {
        assertEquals("", sizes("f [] = [] ; f (v:t) = if v == 1234 then f t else v : f t ;"));
        assertEquals("", sizes("f a = if length a > 50 then [] else each a a ;"));
        assertEquals("r = 2", sizes("f a = [a, if length a == 50 then [] else a] ;"));
    }

    @Test
    void findsNothingWhereThereIsNoPolynomial() {
        assertEquals("", sizes("f [] = [0] ; f (_:t) = f t ++ f t ;"));
        assertEquals("", sizes("f [] = 0 ; f (v:t) = v + f t ;"));
        assertEquals("", sizes("f (_:s) (v:t) = v : f s t ; f _ _ = [] ;"));
        assertEquals("", sizes("f a = 1 : f (0 : a) ;"));
    }
}
