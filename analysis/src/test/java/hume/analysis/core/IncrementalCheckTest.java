package hume.analysis.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import hume.parser.ParsedFile;
import hume.parser.tree.Span;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class IncrementalCheckTest {
    private static final String PROGRAM = """
        data Phase = Rest | Work Int ;
        type Log = [Phase] ;
        limit = 3 ;
        advance Rest = Work limit ;
        advance (Work n) = if n == 0 then Rest else Work (n - 1) ;
        left [] = 0 ;
        left (_:xs) = right xs + 1 ;
        right xs = left xs ;
        note :: Phase -> Log ;
        note limit = [limit] ;
        --@ assume clock.tick <= 4
        box clock in (tick :: Int, now :: Phase) out (next :: Phase, log :: Log)
        match (t, p) -> (advance p, note p) ;
        wire clock.next clock.now ;
        initial clock.now (Work limit) ;
        """;

    private final FrontEnd frontEnd = new FrontEnd();
    private CheckedProgram program = frontEnd.check(ParsedFile.parse(PROGRAM));

    private Set<String> retypedAfter(String old, String replacement) {
        int start = program.file().text().indexOf(old);
        program = frontEnd.check(program.file().edit(start, start + old.length(), replacement));
        return program.retyped();
    }

    @Test
    void movingDeclarationsChangesNothing() {
        CheckedProgram before = program;
        assertEquals(Set.of(), retypedAfter("data", "-- a remark\ndata"));
        assertSame(before.function("advance"), program.function("advance"));
        assertSame(before.network(), program.network());
        Span name = program.spanOf(program.function("note").site());
        assertEquals(program.file().text().indexOf("note limit"), name.start());
    }

    @Test
    void usersAreRetypedOnlyWhenATypeChanges() {
        assertEquals(Set.of("limit"), retypedAfter("limit = 3", "limit = 4"));
        assertEquals(
                Set.of("limit", "advance", "box clock", "initial clock.now"), retypedAfter("limit = 4", "limit = 4.0"));
    }

    @Test
    void whatIsRetypedButUnchangedKeepsItsIdentity() {
        CheckedProgram before = program;
        assertEquals(Set.of("left", "right"), retypedAfter("+ 1", "+ 2"));
        assertSame(before.function("right"), program.function("right"));
        assertEquals(Set.of(), retypedAfter("limit = 3", "--@ unbox-enums\nlimit = 3"));
        assertSame(before.network().boxes().get(0), program.network().boxes().get(0));
    }

    @Test
    void anyEditsGiveWhatAFreshStartGives() {
        Random random = new Random(11);
        List<String> words = List.of(
                "",
                "",
                " ",
                ";",
                "(",
                "Rest",
                "Work",
                "limit",
                "limi",
                "1.0",
                "note",
                "right",
                "\nlimt = 2 ;\n",
                "\nleft :: [a] -> Int ;\n",
                "\ndata Log = left ;\n",
                "\n--@ unbox-enums\n",
                "*",
                "Int");
        for (int edit = 0; edit < 400; edit++) {
            ParsedFile file = edit % 4 == 0 ? ParsedFile.parse(PROGRAM) : program.file();
            int start = random.nextInt(file.text().length() - 4);
            file = file.edit(start, start + random.nextInt(4), words.get(random.nextInt(words.size())));
            program = frontEnd.check(file);
            assertEquals(describe(Marked.check(file.text())), describe(program), file.text());
        }
    }

    /** As text, because data types from two front ends are never equal. */
    private static String describe(CheckedProgram program) {
        return List.of(
                        program.problems(),
                        program.functions(),
                        program.functions().stream()
                                .map(function -> program.function(function.name()))
                                .toList(),
                        program.network(),
                        IntStream.range(0, program.file().text().length() / 5)
                                .mapToObj(step -> program.at(5 * step))
                                .toList())
                .toString();
    }
}
