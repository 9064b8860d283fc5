package hume.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import hume.analysis.facts.Finding;
import hume.parser.ParsedFile;
import hume.parser.Problem;
import java.util.List;
import org.junit.jupiter.api.Test;

class SizeClaimsTest {
    private static final String LIBRARY = """
            dot :: {[Int]^k, [Int]^k} -> Int ;
            dot [] [] = 0 ;
            dot (a:s) (b:t) = a * b + dot s t ;
            flat :: [[a]^w]^h -> [a]^(w*h) ;
            flat [] = [] ;
            flat (row:rows) = row ++ flat rows ;
            apply g [] = [] ;
            apply g (v:vs) = g v : apply g vs ;
            """;

    private final Analyser analyser = new Analyser();

    private List<Finding> findings(String source) {
        Snapshot snapshot = analyser.analyse(ParsedFile.parse(LIBRARY + source));
        assertFalse(snapshot.program().hasErrors(), source);
        return snapshot.findings(() -> {}).stream()
                .filter(finding ->
                        finding.code() == Problem.Code.SIZE_CLAIM || finding.code() == Problem.Code.SIZE_CLAIM_UNPROVED)
                .toList();
    }

    private void proved(String source) {
        assertEquals(List.of(), findings(source));
    }

    private void reported(Problem.Code code, String words, String source) {
        List<Finding> findings = findings(source);
        assertEquals(List.of(code), findings.stream().map(Finding::code).toList(), findings.toString());
        assertTrue(findings.get(0).message().contains(words), findings.get(0).message());
    }

    @Test
    void provesMatrixProductByColumns() {
        proved("""
                line :: {[Int]^k, [[Int]^k]^m} -> [Int]^m ;
                line r [] = [] ;
                line r (c:cs) = dot r c : line r cs ;
                times :: {[[Int]^k]^n, [[Int]^k]^m} -> [[Int]^m]^n ;
                times [] cs = [] ;
                times (r:rs) cs = line r cs : times rs cs ;
                """);
    }

    @Test
    void provesMatrixProductWithTranspositionAndLambdas() {
        proved("""
                beside [] [] = [] ;
                beside (v:vs) (r:rs) = (v:r) : beside vs rs ;
                turn :: [[a]^m]^n -> [[a]^n]^m ;
                turn [r] = apply (\\v -> [v]) r ;
                turn (r:rs) = beside r (turn rs) ;
                times :: {[[Int]^k]^n, [[Int]^m]^k} -> [[Int]^m]^n ;
                times a b = let cs = turn b in apply (\\r -> apply (\\c -> dot r c) cs) a ;
                """);
    }

    @Test
    void provesClaimsAboveTheDegreeThatIsInferred() {
        proved("""
                each [] b = [] ;
                each (_:t) b = b ++ each t b ;
                f :: [a]^n -> [a]^(n*n*n*n*n) ;
                f a = each a (each a (each a (each a a))) ;
                """);
    }

    @Test
    void acceptsWhatTheLinearRelationEntails() {
        proved("""
                data Count^n = Zero {n = 0} | Next Count^m {n = m + 1} ;
                f :: [a]^n -> Count^n ;
                f [] = Zero ;
                f (_:t) = Next (f t) ;
                """);
    }

    @Test
    void refutesWithTheSmallestInput() {
        reported(
                Problem.Code.SIZE_CLAIM,
                "for `f []` the length of the result is 1, but it is 0",
                "f :: [a]^n -> [a]^(n+1) ; f a = a ;");
        reported(
                Problem.Code.SIZE_CLAIM,
                "each element of the result is 1, but it varies",
                "f :: a -> [[a]^1]^2 ; f v = [[v], []] ;");
        reported(
                Problem.Code.SIZE_CLAIM,
                "`f (-1)`",
                "f :: Int^n -> [Int]^n ; f n = if n <= 0 then [] else n : f (n - 1) ;");
    }

    @Test
    void neverUsesAnUnprovedClaim() {
        String doubtful = "g :: [Int]^n -> [Int]^n ; g [] = [] ; g (v:t) = if v == 999 then g t else v : g t ;";
        reported(Problem.Code.SIZE_CLAIM_UNPROVED, "`g` could not be proved", doubtful);
        assertEquals(
                2, findings(doubtful + "f :: [Int]^n -> [Int]^n ; f a = g a ;").size());
    }

    @Test
    void explainsThatAnEmptyListHasRowsOfAnyLength() {
        reported(
                Problem.Code.SIZE_CLAIM_UNPROVED,
                "leaves `m` open",
                "f :: [[a]^m]^n -> [a]^m ; f [] = [] ; f (r:_) = r ;");
    }

    @Test
    void checksAHigherOrderFunctionThatNothingCalls() {
        proved("f :: {a -> b, [a]^n} -> [b]^n ; f g [] = [] ; f g (v:t) = g v : f g t ;");
        reported(Problem.Code.SIZE_CLAIM_UNPROVED, "`f`", "f :: {a -> b, [a]^n} -> [b]^n ; f g _ = [] ;");
    }

    @Test
    void checksTheDemandsOfCalls() {
        proved("f a = dot a a + dot (1:a) (a ++ [2]) + length (flat [a, a]) + length (flat []) ;");
        proved("f a b = if length a == length b then dot a b else 0 ;");
        reported(Problem.Code.SIZE_CLAIM, "can call `flat [[1],[]]`", "f = flat [[1], []] ;");
        reported(Problem.Code.SIZE_CLAIM, "argument 2 to equal the length of argument 1", "f a b = dot a b ;");
        reported(Problem.Code.SIZE_CLAIM, "calls `dot", "f a rows = apply (\\r -> dot a r) rows ;");
        reported(Problem.Code.SIZE_CLAIM, "it is 1 more", "f k a = if k == 999 then dot a (k:a) else 0 ;");
        reported(Problem.Code.SIZE_CLAIM_UNPROVED, "for this call", "f k a b = if k == 999 then dot a b else 0 ;");
    }

    @Test
    void blamesARuleOnlyForWhatNoInputCanMend() {
        String box = "box b (u :: [Int], v :: [Int]) (w :: Int) match (u, v) -> (%s) ;";
        reported(Problem.Code.SIZE_CLAIM_UNPROVED, "for this call", box.formatted("dot u v"));
        reported(Problem.Code.SIZE_CLAIM, "`flat", box.formatted("length (flat [[1], []])"));
    }
}
