package hume.server.actions;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import hume.parser.tree.Span;
import hume.server.features.Diagnostics;
import hume.server.features.Edit;
import hume.server.features.Query;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class FixesTest {
    private static final String BOX = "box b (i :: [Int]) (o :: [Int]) match (xs) -> (0 : xs) ;";

    @Test
    void correctsNamesAndTailCalls() {
        assertEquals("speed = 1 ;\nv = speed ;", applied("speed = 1 ;\nv = sped ;", "Change to"));
        assertTrue(
                applied("end [] = 0 ;\nend (x:xs) = end^12 xs ;", "Change to").endsWith("end^3 xs ;"));
    }

    @Test
    void anAssumptionBoundsTheWireAndABudgetHoldsItThere() {
        String assumed = applied(BOX + "\r\n", "Assume");
        assertEquals("--@ assume b.i <= 100\r\n" + BOX + "\r\n", assumed);
        long heap = Query.of(assumed).network().total().heap().constant().orElseThrow();
        for (String subject : List.of("b.o", "b", "total")) {
            assertTrue(applied(assumed, "Set the budget heap " + subject + " ")
                    .contains("--@ budget heap " + subject + " <= " + heap + "\r\n"));
        }
    }

    @Test
    void anInputThatMustNotFallIsAssumedFromBelow() {
        String text =
                "box b (i :: Int) (o :: [Int]) match (n) -> (upTo9 n) ;\nupTo9 n = if n > 9 then [] else n : upTo9 (n + 1) ;";
        assertEquals("--@ assume b.i >= 0\n" + text, applied(text, "Assume"));
    }

    @Test
    void aSourceOfActionsThatFailsLeavesTheOthers() {
        String text = "speed = 1 ;\nv = sped ;";
        Query sound = Query.of(text);
        List<Throwable> failures = new ArrayList<>();
        ActionRequest request = new ActionRequest(
                new Query(sound.snapshot(), sound.lines(), () -> {}, failures::add),
                new Span(0, text.length()),
                edited -> {
                    throw new StackOverflowError();
                });
        assertEquals(
                List.of("Change to speed"),
                Actions.find(request, kind -> true).stream()
                        .map(offer -> offer.action().title())
                        .toList());
        assertEquals(1, failures.size());
    }

    @Test
    void addsSignatures() {
        String text = "echo [] = [] ;\necho (x:xs) = x : x : echo xs ;";
        assertEquals("echo :: [a] -> [a] ;\n" + text, applied(text, "Add the signature"));
        assertEquals("echo :: [a]^n -> [a]^(2*n) ;\n" + text, applied(text, "Add the sized"));
    }

    @Test
    void addsMissingCases() {
        assertEquals(
                "top d (x:_) = x ;\ntop _ [] = todo ;\nv = top 1 [] + 1 ;",
                applied("top d (x:_) = x ;\nv = top 1 [] + 1 ;", "Add the missing"));
        assertEquals(
                "top l = case l of (x:_) -> x | [] -> todo ;\nv = top [] + 1 ;",
                applied("top l = case l of (x:_) -> x ;\nv = top [] + 1 ;", "Add the missing"));
    }

    private static String applied(String text, String title) {
        ActionRequest request = new ActionRequest(
                Query.of(text),
                new Span(0, text.length()),
                edited -> Query.of(edited).snapshot());
        return Actions.find(request, kind -> true).stream()
                .map(Actions.Offer::action)
                .filter(action -> action.title().startsWith(title))
                .findFirst()
                .map(action -> Edit.apply(action.edits(), text))
                .orElseThrow(
                        () -> new AssertionError(title + " is not offered for " + Diagnostics.all(request.query())));
    }
}
