package hume.analysis.frontend;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import hume.analysis.core.CheckedProgram;
import hume.analysis.core.Function;
import hume.analysis.core.Terms;
import hume.parser.ParsedFile;
import hume.parser.tree.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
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

    @Test
    void anEditInsideEquationsLeavesTheRestOfTheFileUnread() {
        assertEquals(Optional.of(List.of(List.of("left", "right"))), groupsRecheckedAfter("+ 1", "+ limit"));
        assertEquals(Optional.of(List.of(List.of("note"))), groupsRecheckedAfter("[limit]", "[nothing]"));
        assertEquals(Optional.of(List.of()), groupsRecheckedAfter("type", "-- a remark\ntype"));
    }

    @Test
    void anEditThatOthersCouldSeeChecksTheWholeFile() {
        assertEquals(Optional.empty(), groupsRecheckedAfter("[] = 0", "[] = 0.5"));
        assertEquals(Optional.empty(), groupsRecheckedAfter("right xs = left xs", "right (x:xs) = 0"));
        assertEquals(Optional.empty(), groupsRecheckedAfter("Work limit ;", "Work (left [1]) ;"));
        assertEquals(Optional.empty(), groupsRecheckedAfter("limit = 3", "limit = 4"));
        assertEquals(Optional.empty(), groupsRecheckedAfter("note limit", "note limit other"));
    }

    private static Optional<List<List<String>>> groupsRecheckedAfter(String old, String replacement) {
        ParsedFile file = ParsedFile.parse(PROGRAM);
        Check check = new Check(file, new Caches(), Map.of(), false);
        FrontEnd.module("Clock", file, check);
        int start = PROGRAM.indexOf(old);
        return BodyEdit.apply(check, file.edit(start, start + old.length(), replacement))
                .map(changes ->
                        changes.stream().map(change -> change.after().names()).toList());
    }

    @Test
    void anyRunOfNewBodiesGivesWhatAFreshStartGives() {
        List<String> heads = List.of(
                "first xs", "second xs", "third xs", "declared xs", "claiming xs", "each f xs", "same xs", "user xs");
        String rest = """
        declared :: [Int] -> [Int] ;
        claiming :: [Int]^n -> [Int]^n ;
        each :: {Int -> Int, [Int]} -> [Int] ;
        passing xs = same each (\\x -> x) (declared xs) ;
        box reader (xs :: [Int]) (ys :: [Int]) match xs -> user (passing xs) ;
        """;
        List<String> bodies = List.of(
                "xs",
                "1 : xs",
                "2 : xs",
                "first (1 : xs)",
                "second (1 : xs)",
                "third (1 : xs)",
                "declared xs",
                "claiming xs",
                "each (\\x -> x + 1) xs",
                "each (\\x -> x + 2) xs",
                "1 : same xs",
                "xs ++ [1]",
                "let g y = y : xs in g 1",
                "missing",
                "True",
                "(1 :",
                "1 : ",
                "f 1 : xs");
        Random random = new Random(5);
        List<String> equations =
                new ArrayList<>(heads.stream().map(head -> head + " = xs ;\n").toList());
        for (int edit = 0; edit < 1500; edit++) {
            int chosen = random.nextInt(heads.size());
            // Mostly sound bodies, since one fault hides much of the rest.
            int body = random.nextInt(random.nextInt(8) == 0 ? bodies.size() : bodies.size() - 5);
            equations.set(chosen, heads.get(chosen) + " = " + bodies.get(body) + " ;\n");
            String text = String.join("", equations) + rest;
            program =
                    frontEnd.check(program.file().edit(0, program.file().text().length(), text));
            assertEquals(describe(Marked.check(text)), describe(program), text);
        }
    }

    /** What the calls of a function lead to, which takes in lifted functions and specialised copies. */
    private static void reach(String name, CheckedProgram program, Map<String, String> reached) {
        Function function = program.function(name);
        if (reached.putIfAbsent(name, function + " " + program.obstacle(name)) == null && function != null) {
            Terms.callees(function.body()).forEach(callee -> reach(callee, program, reached));
        }
    }

    /** As text, because data types from two front ends are never equal. */
    private static String describe(CheckedProgram program) {
        Map<String, String> reached = new TreeMap<>();
        program.functions().forEach(function -> reach(function.name(), program, reached));
        return List.of(
                        program.problems(),
                        program.functions(),
                        reached,
                        program.network(),
                        IntStream.range(0, program.file().text().length() / 5)
                                .mapToObj(step -> program.at(5 * step))
                                .toList())
                .toString();
    }
}
