package hume.parser;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

class SplitterTest {
    /** The declarations, put on consecutive lines, come apart again whatever the line ends and with or without a BOM. */
    private static void check(int problems, String... declarations) {
        for (String lineEnd : List.of("\n", "\r\n", "\r")) {
            for (String mark : List.of("", "\uFEFF")) {
                ParsedFile file =
                        ParsedFile.parse(mark + String.join("\n", declarations).replace("\n", lineEnd));
                List<String> found = file.pieces().stream()
                        .map(piece -> piece.parsed().text().replace(lineEnd, "\n"))
                        .toList();
                assertEquals(List.of(declarations), found);
                assertEquals(problems, file.problems().size(), file.problems()::toString);
            }
        }
    }

    @Test
    void semicolonsAreOptional() {
        check(0, "type T = Int", "f :: T -> T", "f (x:_)\n= g\nx", "--@ unbox-enums", "g y = y", "wire a.b c.d");
    }

    @Test
    void wordsThatAreNotReservedStartDeclarationsToo() {
        check(
                0,
                "program Pump",
                "import Dials",
                "export f",
                "constant top = 3",
                "exception Jam",
                "expression -top",
                "fifo q to \"out\"",
                "template T () () match _ -> *",
                "replicate a as b",
                "union U = A | B");
        check(0, "module Dials where", "f = 1");
        check(1, "f = (1 +", "stream s to \"std_out\"");
    }

    @Test
    void theBodyOfALoopOrMacroMayStartALine() {
        check(0, "for i = 1 to 2\nfor j = 1 to 2\nwire a{i}.y b{j}.x", "wire M (a) =\nwire a () ()", "wire a.y b.x");
    }

    @Test
    void callsOfFunctionsNamedLikeKeywordsStayInTheirDeclaration() {
        check(0, "f n x =\nreplicate n x", "g from to =\n  stream from to", "for from to = to", "wire a.y b.x");
    }

    @Test
    void rulesAndConstructorsMayStandAtTheMargin() {
        check(
                0,
                "data D^n =\nUp Int { n=0 } |\nDown { n=1 }",
                "box b\nin (x::D)\nout (y::D)\nmatch\nUp k -> * |\nz -> z\n;");
    }

    @Test
    void bindingsAndPortsAtTheMarginBelongIfThatParses() {
        check(0, "f = let\na = 1 ;\nb = 2\nin a ;", "box b (\nx :: Int,\ny :: Int) () match _ -> ()", "g = 1");
    }

    @Test
    void nothingLeftOpenSwallowsItsNeighbours() {
        for (String open : List.of(
                "f = (case x of [", "f = let a = 1 ;", "f = \"text", "box b (x :: Int,", "wire a.", "data D = A {")) {
            check(1, "before = 1", open, "g :: Int -> Int", "g x = let y = x in y ;", "h = 2");
        }
    }

    @Test
    void anAnnotationInsideADeclarationIsReportedButDoesNotBreakIt() {
        check(1, "f = 1 +\n--@ unbox-enums\n 2");
    }

    @Test
    void commentsAndSpareSemicolonsBelongToNoDeclaration() {
        List<Piece> pieces =
                ParsedFile.parse("-- a = 0\na = 1 ;; {-\nb = 2 -} c = 3 -- end").pieces();
        assertEquals(
                List.of("a = 1 ;", "c = 3"),
                pieces.stream().map(piece -> piece.parsed().text()).toList());
    }
}
