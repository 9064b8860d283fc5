package hume.server.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonParser;
import hume.parser.Formatter;
import hume.parser.ParsedFile;
import hume.parser.Piece;
import hume.parser.Problem;
import hume.parser.SourceToken;
import hume.parser.Typography;
import hume.parser.tree.Span;
import hume.server.features.Diagnostics;
import hume.server.features.Query;
import hume.server.files.Folder;
import hume.server.files.SourceText;
import hume.server.report.DotReport;
import hume.server.report.Json;
import hume.server.report.JsonReport;
import hume.server.report.SarifReport;
import hume.server.report.Style;
import hume.server.report.TextReport;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.ThrowingConsumer;

/** No input may crash the way from bytes to reports, or give a range outside its text. See docs/testing.md. */
class FuzzTest {
    private static final int FIRST_SEED = Integer.getInteger("hume.seed", 1);
    private static final int PROGRAMS = Integer.getInteger("hume.programs", 30);

    /** Reading a text is that much quicker than checking it. */
    private static final int READINGS_PER_PROGRAM = 3;

    private static final Pattern SPAN = Pattern.compile("Span\\[start=(-?\\d+), end=(-?\\d+)]");

    @Test
    void randomBytes() {
        forEachSeed("strings of random bytes", READINGS_PER_PROGRAM * PROGRAMS, random -> {
            byte[] bytes = new byte[random.nextInt(400)];
            int values = random.nextBoolean() ? 0x80 : 0x100;
            for (int index = 0; index < bytes.length; index++) {
                bytes[index] = (byte) random.nextInt(values);
            }
            SourceText source = SourceText.read(new ByteArrayInputStream(bytes));
            assertArrayEquals(bytes, source.encode(source.text()));
            read(ParsedFile.parse(source.text()));
            check(Path.of("random.hume"), source.text());
        });
    }

    @Test
    void everyPrefixOfEachExample() throws IOException {
        for (Path example : programsIn("../examples")) {
            String text = Files.readString(example);
            ParsedFile typed = ParsedFile.parse("");
            for (int end = 0; end < text.length(); end++) {
                typed = typed.edit(end, end, text.substring(end, end + 1));
                assertEquals(ParsedFile.parse(text.substring(0, end + 1)), typed);
                read(typed);
            }
        }
    }

    @Test
    void editedFixturesAreRead() throws IOException {
        List<Path> fixtures = programsIn("../test-fixtures");
        forEachSeed("series of 8 edits", READINGS_PER_PROGRAM * PROGRAMS, random -> {
            ParsedFile file = ParsedFile.parse(Files.readString(Damage.pick(fixtures, random)));
            for (int count = 0; count < 8; count++) {
                Damage damage = Damage.noise(file.text(), random);
                ParsedFile fresh = ParsedFile.parse(damage.applyTo(file.text()));
                file = file.edit(damage.start(), damage.end(), damage.replacement());
                assertEquals(fresh, file);
            }
            read(file);
        });
    }

    @Test
    void editedFixturesAreChecked() throws IOException {
        List<Path> fixtures = programsIn("../test-fixtures");
        forEachSeed("programs checked", PROGRAMS, random -> {
            Path fixture = Damage.pick(fixtures, random);
            String text = Files.readString(fixture).replaceAll("(?m)--(?!@).*", "");
            for (int count = random.nextInt(6); count >= 0; count--) {
                text = (random.nextInt(4) == 0 ? Damage.noise(text, random) : Damage.slip(text, random)).applyTo(text);
            }
            check(fixture, text);
        });
    }

    private static void read(ParsedFile file) {
        int end = 0;
        for (Piece piece : file.pieces()) {
            end = assertFollows(end, new Span(piece.start(), piece.end()), file.text());
            assertEquals(
                    file.text().substring(piece.start(), end), piece.parsed().text());
            SPAN.matcher(piece.parsed().toString())
                    .results()
                    .map(span -> new Span(Integer.parseInt(span.group(1)), Integer.parseInt(span.group(2))))
                    .forEach(span -> assertFollows(0, span, piece.parsed().text()));
        }
        end = 0;
        for (SourceToken token : SourceToken.of(file)) {
            end = assertFollows(end, token.span(), file.text());
            assertEquals(file.text().substring(token.span().start(), end), token.text());
        }
        SourceToken.near(file, file.text().length() / 2).forEach(token -> assertFollows(0, token.span(), file.text()));
        String formatted = Formatter.format(file);
        assertEquals(visible(file.text()), visible(formatted));
        assertEquals(treesOf(file), treesOf(ParsedFile.parse(formatted)));
    }

    private static void check(Path path, String text) {
        try {
            Query query = Query.of(text, new Folder(path, file -> Optional.empty()));
            for (Problem problem : Diagnostics.all(query)) {
                assertNotEquals(Problem.Code.INTERNAL_ERROR, problem.code(), problem.message());
                assertFollows(0, problem.span(), text);
                problem.related().forEach(label -> assertFollows(0, label.span(), text));
            }
            assertFalse(TextReport.lines("a", query, Style.PLAIN).isEmpty());
            assertFalse(DotReport.lines("a", query).isEmpty());
            SarifReport sarif = new SarifReport();
            sarif.add("a", query);
            assertTrue(JsonParser.parseString(Json.text(sarif.json())).isJsonObject());
            assertTrue(JsonParser.parseString(Json.text(JsonReport.file("a", query)))
                    .isJsonObject());
        } catch (RuntimeException | AssertionError | StackOverflowError fault) {
            throw new AssertionError("Checking this program:\n" + text, fault);
        }
    }

    /** Gives the end of a span that lies in the text, at or after an offset. */
    private static int assertFollows(int offset, Span span, String text) {
        assertTrue(
                offset <= span.start() && span.start() <= span.end() && span.end() <= text.length(),
                () -> span + " in " + text);
        return span.end();
    }

    private static List<Integer> visible(String text) {
        return text.chars().filter(unit -> !Typography.isBlank(unit)).boxed().toList();
    }

    private static List<String> treesOf(ParsedFile file) {
        return file.pieces().stream()
                .map(piece -> SPAN.matcher(piece.tree().toString()).replaceAll(""))
                .toList();
    }

    @SuppressWarnings("CatchAndPrintStackTrace") // A long run shows every fault, and fails at its end.
    private static void forEachSeed(String inputs, int count, ThrowingConsumer<Random> trial) {
        List<Integer> failing = new ArrayList<>();
        for (int seed = FIRST_SEED; seed < FIRST_SEED + count; seed++) {
            try {
                // The first draws from neighbouring seeds are nearly equal.
                trial.accept(new Random(new Random(seed).nextLong()));
            } catch (Throwable fault) {
                failing.add(seed);
                fault.printStackTrace();
            }
        }
        System.out.println(count + " " + inputs + "; failing seeds: " + failing);
        assertEquals(List.of(), failing, "failing seeds");
    }

    private static List<Path> programsIn(String folder) throws IOException {
        try (Stream<Path> files = Files.walk(Path.of(folder))) {
            List<Path> programs = files.filter(file -> file.toString().endsWith(".hume"))
                    .sorted()
                    .toList();
            assertFalse(programs.isEmpty());
            return programs;
        }
    }
}
