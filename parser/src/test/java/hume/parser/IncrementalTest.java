package hume.parser;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import hume.parser.Edits.Edit;
import hume.parser.tree.Declaration;
import hume.parser.tree.Span;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class IncrementalTest {
    private final ParsedFile original = ParsedFile.parse(Edits.PROGRAM);

    @Provide
    Arbitrary<List<Edit>> edits() {
        return Edits.sequences();
    }

    @Property(seed = "1", tries = 300)
    void editingEqualsAFreshParse(@ForAll("edits") List<Edit> edits) {
        ParsedFile file = original;
        for (Edit edit : edits) {
            String before = file.text();
            file = file.edit(edit.start(before), edit.end(before), edit.text());
            assertEquals(ParsedFile.parse(edit.applyTo(before)), file);
        }
    }

    @Property(seed = "2", tries = 200)
    void anyTextGivesTreesAndReadableProblems(@ForAll("edits") List<Edit> edits) {
        String text = Edits.PROGRAM;
        for (Edit edit : edits) {
            text = edit.applyTo(text);
        }
        for (Piece piece : ParsedFile.parse(text).pieces()) {
            ParsedDeclaration parsed = piece.parsed();
            assertEquals(text.substring(piece.start(), piece.end()), parsed.text());
            int least = parsed.tree() instanceof Declaration.Broken ? 1 : 0;
            assertTrue(least <= parsed.problems().size() && parsed.problems().size() <= 1);
            for (Problem problem : parsed.problems()) {
                assertFalse(problem.message().matches("(?s).*(NAME|INT|FLOAT|STRING|EOF).*"), problem.message());
            }
            for (Object node : Trees.all(parsed)) {
                if (node instanceof Span span) {
                    assertTrue(0 <= span.start()
                            && span.length() > 0
                            && span.end() <= parsed.text().length());
                }
            }
        }
    }

    @Example
    void theUndamagedProgramParses() {
        assertEquals(List.of(), original.problems());
        assertEquals(19, original.pieces().size());
    }

    @Example
    void onlyTheTouchedDeclarationIsParsedAgain() {
        int digit = Edits.PROGRAM.indexOf("32");
        assertEquals(List.of("type Degrees = float 64"), parsedAgain(original.edit(digit, digit + 2, "64")));
        assertEquals(List.of(), parsedAgain(original.edit(digit + 2, digit + 2, " -- a comment\n")));
        assertEquals(List.of("a = 1"), parsedAgain(original.edit(0, Edits.PROGRAM.length(), Edits.PROGRAM + "a = 1")));
    }

    @Example
    void aDistantEditCanJoinDeclarations() {
        String open = "f = let\na = 1 ;\nb = 2 ;\nc = 3\n";
        ParsedFile closed = ParsedFile.parse(open).edit(open.length(), open.length(), "in a");
        assertEquals(1, closed.pieces().size());
        assertEquals(List.of(), closed.problems());
    }

    private List<String> parsedAgain(ParsedFile edited) {
        Set<ParsedDeclaration> old = Collections.newSetFromMap(new IdentityHashMap<>());
        original.pieces().forEach(piece -> old.add(piece.parsed()));
        return edited.pieces().stream()
                .map(Piece::parsed)
                .filter(parsed -> !old.contains(parsed))
                .map(ParsedDeclaration::text)
                .toList();
    }
}
