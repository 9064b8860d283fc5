package hume.server.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CommandLineTest {
    private static final String JOIN = "join [] ys = ys ;\njoin (x:xs) ys = x : join xs ys ;\n";
    private static final String OPEN_INPUT =
            "box relay (xs :: [Int]) (ys :: [Int]) match (xs) -> (join xs []) ;\n" + JOIN;

    private record Run(int status, String out, String err) {
        JsonElement first(String list) {
            return JsonParser.parseString(out)
                    .getAsJsonObject()
                    .getAsJsonArray(list)
                    .get(0);
        }
    }

    @Test
    void checkPrintsFunctionsAndWires() {
        assertEquals(new Run(0, """
                        -

                          join :: {[a]^n, [a]^m} -> [a]^(n + m)
                            the result holds exactly the elements of argument 1 and ys
                            stack ≤ 5n + 1 words
                            heap  ≤ 3n words

                          wire      stack  heap  values
                          relay.ys     25    13  [Int]^n, 0 ≤ n ≤ 4
                          total        25    13

                          Set aside 51 words: the stack, and the heap twice for double buffering.

                        1 file checked: no errors, no warnings.
                        """, ""), run("--@ assume relay.xs <= 4\n" + OPEN_INPUT, "check", "-"));
    }

    @Test
    void checkPrintsJson() {
        assertEquals(
                JsonParser.parseString("""
                        {'path': '-', 'diagnostics': [], 'wires': [], 'total': {'stack': 0, 'heap': 0}, 'functions': [
                          {'name': 'join', 'type': '{[a], [a]} -> [a]', 'sizes': {'n': 'arg1', 'm': 'arg2', 'r1': 'result',
                           'r2': 'result[bag]', 'k': 'arg1[bag]', 'p': 'arg2[bag]'},
                           'relation': ['r1 = n + m', 'r2 = k + p'], 'stack': '5*n + 1', 'heap': '3*n'}]}"""),
                run(JOIN, "check", "--format", "json", "-").first("files"));
    }

    @Test
    void aFigurePastSixtyFourBitsIsNullWithItsReason() {
        String program = """
        type Plane = vector 1 .. 100000 of (vector 1 .. 100000 of Int) ;
        type Huge = vector 1 .. 100000 of (vector 1 .. 100000 of Plane) ;
        box relay (i :: Huge) (o :: Huge) match x -> x ;
        """;
        String file =
                run(program, "check", "--format", "json", "-").first("files").toString();
        assertTrue(file.contains("\"heap\":null,\"heapReason\":\"the bound does not fit in 64 bits\""), file);
    }

    @Test
    void anErrorShowsItsLineWithCaretsUnderTheFault() {
        Run run = run("a = 1 ;\r\n{-😀-}\tbad = nope ;\r\n", "check", "-");
        assertEquals(1, run.status());
        assertTrue(run.out().contains("-:2:14: error[unknown-name]: "), run.out());
        assertTrue(run.out().contains("    2 | {-😀-}    bad = nope ;\n      |                 ^^^^\n"), run.out());
    }

    @Test
    void aPastedProgramGivesTheSameReport() throws IOException {
        String clean = Files.readString(Path.of("../examples/packet-buffer.hume"));
        String pasted = clean.replace("--", "–")
                .replace("->", "→")
                .replace("<=", "≤")
                .replace("::", "∷")
                .replace("-", "−")
                .replace("'", "′")
                .replace("ff", "ﬀ")
                .replace("pack", "pa\u00ADck")
                .replace(" ", "\u00A0")
                .replace("\n", "\r");
        assertEquals(run(clean, "check", "-"), run(pasted + "\u001A", "check", "-"));
    }

    @Test
    void colourIsOnlyForATerminal() {
        assertFalse(run("bad = nope ; -- \u001b[31m", "check", "-").out().contains("\u001b"));
        assertTrue(run(true, "bad = nope ;", "check", "-").out().contains("\u001b[1;31merror"));
    }

    @Test
    void warningsFailOnlyAStrictCheck() {
        assertEquals(0, run(OPEN_INPUT, "check", "-").status());
        assertEquals(1, run(OPEN_INPUT, "check", "--strict", "-").status());
    }

    @Test
    void aFolderIsSearchedInOrder(@TempDir Path folder) throws IOException {
        for (String name : List.of("b.hume", "a/c.hume", ".hidden/d.hume", "notes.txt")) {
            Files.createDirectories(folder.resolve(name).getParent());
            Files.writeString(folder.resolve(name), "");
        }
        assertEquals(
                List.of(
                        folder.resolve("a/c.hume").toString(),
                        folder.resolve("b.hume").toString()),
                run("", "check", folder.toString())
                        .out()
                        .lines()
                        .filter(line -> line.endsWith(".hume"))
                        .toList());
    }

    @Test
    void aMissingFileGetsOneLineAndSparesTheOthers() {
        assertEquals(
                new Run(2, "", "hume: cannot read absent.hume: no such file or folder\n"),
                run("", "check", "absent.hume"));
        Run both = run(JOIN, "check", "absent.hume", "-");
        assertEquals(2, both.status());
        assertTrue(both.out().contains("join ::"));
    }

    @Test
    void aWrongCallIsStatusTwo() {
        for (String call : List.of("chek a", "check", "check --format yaml -", "eval -", "lsp --port")) {
            Run run = run("", call.split(" ", -1));
            assertEquals(2, run.status(), call);
            assertTrue(run.err().startsWith("hume: ") && run.out().isEmpty(), run::toString);
        }
    }

    @Test
    void helpAndVersionGoToStandardOutput() {
        assertTrue(run("", "--version").out().startsWith("hume "));
        assertTrue(run("", "check", "--help").out().contains("--strict"));
    }

    @Test
    void evalPrintsValuesAndCosts() {
        assertEquals(
                new Run(
                        0,
                        "join [1] [2]\n  = [1,2]\n  stack 9, heap 11 words\n-3\n  = -3\n  stack 1, heap 0 words\n",
                        ""),
                run(JOIN, "eval", "-", "join [1] [2]", "-3"));
        assertEquals(
                JsonParser.parseString("{'value': '[]', 'stack': 1, 'heap': 1}"),
                run("", "eval", "--format=json", "-", "[]").first("results"));
    }

    @Test
    void aFailedRunSaysWhere() {
        Run run = run("\nshare n = 6 / n ;", "eval", "--format", "json", "-", "share 0", "nope");
        assertEquals(1, run.status());
        assertEquals(
                "Division by zero. (In share, line 2.)",
                run.first("results").getAsJsonObject().get("error").getAsString());
        assertFalse(run.out().contains("\"value\""));
    }

    @Test
    void theExamplesAreCleanAndBounded() {
        Run run = run("", "check", "--strict", "../examples");
        assertEquals(0, run.status(), run::toString);
        assertFalse(run.out().contains("no bound"), run.out());
    }

    @Test
    void runPrintsEachPeakBesideItsBound() {
        assertEquals(new Run(0, """
                -: 1000 cycles, seed 0

                  wire      stack  bound  heap  bound  writes
                  relay.ys     25     25    13     13    1000
                  total        25     25    13     13
                """, ""), run("--@ assume relay.xs <= 4\n" + JOIN + """
                box relay (xs :: [Int]) (ys :: [Int]) match (xs) -> (join xs []) | (*) -> ([]) ;
                """, "run", "-"));
    }

    @Test
    void runKeepsWhatTheProgramPrintsOutOfItsJsonAndSaysWhyItStopped() {
        String once =
                "box b (s :: String) (t :: String, n :: Int) match (s) -> (*, putStrLn# s) ; wire b.t b.s initially \"hi\" ;";
        Run run = run(once, "run", "--format", "json", "-");
        assertEquals(new Run(0, run.out(), "hi\n"), run);
        assertEquals(JsonParser.parseString("""
                {'schema': 1, 'cycles': 1, 'seed': 0, 'stopped': 'No box can run.', 'wires': [
                  {'from': 'b.t', 'stack': 2, 'heap': 3, 'writes': 0}, {'from': 'b.n', 'stack': 2, 'heap': 0, 'writes': 1}]}"""), JsonParser.parseString(run.out()));
    }

    @Test
    void aRunThatFailsOrCannotStartSaysWhy() {
        Run failed = run("box b (n :: Int) (m :: Int) match (n) ->\n  1 / 0 ;", "run", "-");
        assertEquals(1, failed.status());
        assertTrue(failed.out().contains("Division by zero. (At line 2, column 3, for box `b`.)"), failed.out());
        Run broken = run("a = nope ;", "run", "--format", "json", "-");
        assertEquals(1, broken.status());
        assertTrue(broken.err().contains("unknown-name") && broken.out().contains("was not run"), broken.toString());
        assertEquals(2, run("", "run", "--cycles", "-1", "-").status());
        assertEquals(2, run("", "run", "--format", "sarif", "-").status());
    }

    @Test
    void sarifKeepsTheExitStatusOfACheck() {
        Run run = run(OPEN_INPUT, "check", "--format", "sarif", "-");
        assertEquals(0, run.status());
        assertTrue(run.first("runs").getAsJsonObject().get("results").toString().contains("unbounded-wire"), run.out());
        assertEquals(
                1,
                run(OPEN_INPUT, "check", "--strict", "--format", "sarif", "-").status());
    }

    @Test
    void pathsBecomeUris() {
        assertEquals("my%20src/%231%2B%25.hume", Sources.uri("./my src/#1+%.hume"));
        Path absolute = Path.of("a b.hume").toAbsolutePath();
        assertEquals(absolute, Path.of(URI.create(Sources.uri(absolute.toString()))));
    }

    private static Run run(String input, String... arguments) {
        return run(false, input, arguments);
    }

    private static Run run(boolean colour, String input, String... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        Terminal terminal = new Terminal(
                new ByteArrayInputStream(input.getBytes(UTF_8)),
                new PrintWriter(out),
                new PrintWriter(err),
                colour,
                false);
        int status = HumeCommand.run(terminal, arguments);
        return new Run(
                status,
                out.toString().replace(System.lineSeparator(), "\n"),
                err.toString().replace(System.lineSeparator(), "\n"));
    }
}
