package hume.parser;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FormatterTest {
    @Test
    void spacesTokensAndKeepsComments() {
        assertEquals(
                "-- top\n\nf (x : xs) = (x + 1, -x, - -x) {- a {- b -} -} ;  -- end\n",
                format("\n  -- top  \n\n\n\nf(x:xs)=( x+1 ,- x,- - x){- a {- b -} -};  -- end"));
    }

    @Test
    void indentsByConstruct() {
        String tidy = """
                box b
                in  (x :: Int)
                out (y :: Int)
                match
                  (0) -> (let a = 1 ;
                              b = 2
                          in a + b)
                | (n) -> (if n > 1
                          then 1
                          else 2) ;
                f x = case x of
                    [] -> 0
                  | _ -> 1 ;
                """;
        assertEquals(tidy, format(tidy.replaceAll(" +", " ")));
    }

    @Test
    void leavesWhatDoesNotParse() {
        assertEquals("a = 1 ;\r\nb  =  (1+ ;\r\nc = 2 ;\r\n", format("a=1;\r\nb  =  (1+ ;\r\nc=2;"));
    }

    @Test
    void keepsASizeThatASpaceWouldBreak() {
        assertEquals("f :: [a]^(2(n+1))", format("f :: [a]^(2(n+1))"));
    }

    @Test
    void keepsPastedSpellingsAndAnEndOfFileMark() {
        assertEquals("– note\r\nﬁt x′ = x′ ≤ −1 ;\r\n\u001A", format("– note\r\nﬁt\u00A0x′=x′≤−1;\u001A"));
    }

    @Test
    void keepsMeaningAndCommentsAndIsStable() throws IOException {
        List<String> spaces = List.of(" ", " ", " ", "   ", "\t", "\n  ", "\r\n\r\n\r\n ", " {- c -} ", " -- c\n ");
        Random random = new Random(1);
        for (Path program : programs()) {
            String text = Files.readString(program);
            String respaced = Pattern.compile(" +")
                    .matcher(text.replaceAll("(?m)^--.*", ""))
                    .replaceAll(unused -> spaces.get(random.nextInt(spaces.size())));
            for (String before : List.of(text, respaced, text.substring(0, random.nextInt(text.length() + 1)))) {
                String after = format(before);
                assertEquals(before.replaceAll("\\s", ""), after.replaceAll("\\s", ""), program.toString());
                assertEquals(trees(before), trees(after), program.toString());
                assertEquals(after, format(after), program.toString());
            }
        }
    }

    private static List<Path> programs() throws IOException {
        Path root = Path.of(Files.isDirectory(Path.of("examples")) ? "." : "..");
        List<Path> programs = new ArrayList<>();
        for (String folder : List.of("examples", "test-fixtures")) {
            try (Stream<Path> files = Files.walk(root.resolve(folder))) {
                files.filter(file -> file.toString().endsWith(".hume")).sorted().forEach(programs::add);
            }
        }
        assertFalse(programs.isEmpty());
        return programs;
    }

    private static List<String> trees(String text) {
        return ParsedFile.parse(text).pieces().stream()
                .map(piece -> piece.tree().toString().replaceAll("Span\\[[^]]*]", ""))
                .toList();
    }

    private static String format(String text) {
        return Formatter.format(ParsedFile.parse(text));
    }
}
