package hume.server.lsp;

import static org.junit.jupiter.api.Assertions.assertEquals;

import hume.parser.Problem;
import hume.parser.tree.Span;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class SpliceTest {
    private static final Problem ON_FIVE_TO_TEN = new Problem(Problem.Code.UNBOUNDED_WIRE, new Span(5, 10), "grows");

    @Test
    void findsTheSmallestDifference() {
        assertEquals(new Splice(2, 3, "XY"), Splice.between("abcde", "abXYde", Splice.Margins.UNKNOWN));
        assertEquals(new Splice(2, 2, "a"), Splice.between("aa", "aaa", Splice.Margins.UNKNOWN));
    }

    @Test
    void marginsKeepOnlyWhatEveryEditLeftAlone() {
        Splice.Margins same = Splice.Margins.UNEDITED
                .after(new Splice(4, 5, "XY"), "abcdefg")
                .after(new Splice(1, 2, ""), "abcdXYfg");
        assertEquals(new Splice.Margins(1, 2), same);
        assertEquals(new Splice(1, 5, "cdXY"), Splice.between("abcdefg", "acdXYfg", same));
        assertEquals(new Splice(2, 2, ""), Splice.between("ab", "ab", Splice.Margins.UNEDITED));
    }

    @Test
    void carriesAProblemWithItsText() {
        assertEquals(Optional.of(new Span(7, 12)), carried(new Splice(0, 1, "abc")));
        assertEquals(Optional.of(new Span(5, 10)), carried(new Splice(10, 12, "")));
        assertEquals(Optional.of(new Span(5, 11)), carried(new Splice(7, 7, "a")));
        assertEquals(Optional.of(new Span(3, 6)), carried(new Splice(3, 7, "")));
        assertEquals(Optional.empty(), carried(new Splice(4, 11, "a")));
    }

    private static Optional<Span> carried(Splice splice) {
        return splice.carry(ON_FIVE_TO_TEN).map(Problem::span);
    }
}
