package hume.server.features.unneeded;

import static org.junit.jupiter.api.Assertions.assertEquals;

import hume.server.features.Query;
import java.util.List;
import org.junit.jupiter.api.Test;

class UnneededTest {
    @Test
    void onlyAProgramHasUnusedDeclarations() {
        String library = "one = 1 ;\nspin x = spin x ;\n";
        assertEquals(List.of(), greyLines(library));
        assertEquals(List.of(1), greyLines(library + "box b (i :: Int) (o :: Int) match (x) -> (one) ;"));
    }

    @Test
    void aNameWithCombiningMarksIsOneWord() {
        String box = "box b (i :: Int) (o :: Int) match (x) -> (किताब) ;";
        assertEquals(List.of(1), greyLines("किताब = 1 ;\nकिला = 2 ;\n" + box));
    }

    @Test
    void severalEquationsMayCoverAnother() {
        assertEquals(List.of(2), greyLines("f [] = 0 ;\nf (_:_) = 1 ;\nf other = 2 ;"));
        assertEquals(List.of(), greyLines("f [] = 0 ;\nf [_] = 1 ;\nf other = 2 ;\ng 0 = 0 ;\ng n = 1 ;"));
    }

    @Test
    void aRuleThatWaitsDoesNotCoverOneThatDoesNot() {
        String box = "box b (i :: Int, j :: Int) (o :: Int) match\n(x, y) -> (1)\n| (x, *) -> (2)\n| (0, y) -> (3) ;";
        assertEquals(List.of(3), greyLines(box));
        assertEquals(List.of(), greyLines(box.replace("match", "fair")));
    }

    private static List<Integer> greyLines(String text) {
        Query query = Query.of(text);
        assertEquals(List.of(), query.program().problems());
        return Unneeded.in(query).stream()
                .map(problem -> query.lines().line(problem.span().start()))
                .toList();
    }
}
