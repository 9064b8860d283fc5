package hume.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import hume.parser.ParsedFile;
import java.util.List;
import org.junit.jupiter.api.Test;

class BagRemarksTest {
    private static final String LIBRARY = """
            onto [] done = done ;
            onto (item : rest) done = onto rest (item : done) ;
            deal [] = ([], []) ;
            deal (card : pack) = case deal pack of (mine, yours) -> (card : yours, mine) ;
            """;

    private static List<String> remarks(String source) {
        Snapshot snapshot = new Analyser().analyse(ParsedFile.parse(LIBRARY + source));
        assertFalse(snapshot.program().hasErrors());
        return snapshot.function("f", () -> {}).remarks();
    }

    @Test
    void saysWhereTheElementsGo() {
        assertEquals(List.of("the result is a permutation of xs"), remarks("f xs = onto xs [] ;"));
        assertEquals(List.of("the two results share out the elements of xs"), remarks("f xs = deal xs ;"));
        assertEquals(
                List.of("the result is a selection from the elements of xs"),
                remarks("f xs = case deal xs of (mine, _) -> mine ;"));
    }

    @Test
    void speaksOfAnArgumentThatIsOneElement() {
        assertEquals(
                List.of("the result holds exactly x and the elements of xs and ys"),
                remarks("f x xs ys = onto xs (x : ys) ;"));
    }

    @Test
    void claimsNothingWhereElementsAreBothLostAndRepeated() {
        assertEquals(List.of(), remarks("f xs = case deal xs of (mine, _) -> onto mine mine ;"));
    }

    @Test
    void aPairWithItsPartsSwappedIsAnotherPair() {
        String pairs = "f :: [(a, a)] -> [(a, a)] ; f [] = [] ; f ((x, y) : rest) = %s : f rest ;";
        assertEquals(List.of("the result is a permutation of argument 1"), remarks(pairs.formatted("(x, y)")));
        assertEquals(List.of(), remarks(pairs.formatted("(y, x)")));
    }
}
