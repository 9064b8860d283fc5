package hume.server.features.assistance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import hume.parser.tree.Span;
import hume.server.features.Query;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Each program marks the cursor with {@code $0}. */
class AssistanceTest {
    private static final String START = """
            data Lamp = Dark | Lit Int ;
            pick :: {Int, Bool} -> Int ;
            pick n b = if b then n else 0 ;
            box gate (raw :: Int) (clean :: Int)
            match (x) -> (x) ;
            """;

    @Test
    void completionFollowsTheContext() {
        assertEquals(List.of("raw", "clean"), labels("wire gate.$0"));
        assertEquals(List.of("gate"), labels("wire $0"));
        assertEquals(List.of("raw"), labels("--@ assume gate.$0"));
        assertEquals(List.of("assume", "budget", "cost", "unbox-enums"), labels("--@ $0"));
        assertTrue(labels("f :: [$0").contains("Lamp") && !labels("f :: [$0").contains("pick"));
        assertTrue(labels("f top = 1 + $0").containsAll(List.of("top", "pick", "Lit", "case")));
        assertTrue(labels("box b (i :: Int) (o :: Int) match (v) -> (p$0) ;").containsAll(List.of("v", "pick")));
        for (String text : List.of("-- so$0", "{- a\n$0 -}", "s = \"a$0b\" ;")) {
            assertEquals(List.of(), labels(text));
        }
    }

    @Test
    void aBoxWhoseNameIsMissingIsNotOffered() {
        assertEquals(List.of("gate"), labels("box in (i :: Int) out (o :: Int) match n -> n ;\nwire $0"));
        assertEquals(List.of("gate"), labels("instantiate $0gate"));
    }

    @Test
    void onlyVariablesInScopeAreOffered() {
        List<String> labels = labels("f a = case a of Lit k -> k | other -> let m = 1 in m$0 ;");
        assertEquals(List.of("a", "other", "m"), labels.subList(0, 3));
        assertTrue(!labels.contains("k"));
    }

    @Test
    void signatureHelpCountsArguments() {
        assertEquals("pick :: Int -> Bool -> Int at 0", help("f = pick $0"));
        assertEquals("pick :: Int -> Bool -> Int at 1", help("f = pick (1 + 2) (3 < $0"));
        assertEquals("Lit :: Int -> Lamp at 0", help("f = pick (Lit 4$0"));
        assertEquals("", help("f = pick 1 True + $0"));
    }

    @Test
    void theOutlineAndFoldsJoinTheEquationsOfAFunction() {
        Query query = Query.of(START + "half x = (");
        assertEquals(
                List.of("Lamp", "pick", "gate", "half"),
                Outline.of(query.program()).stream().map(Outline.Entry::name).toList());
        assertEquals(List.of(new Regions.Fold(1, 2, false), new Regions.Fold(3, 4, false)), Regions.folds(query));
    }

    @Test
    void coloursStayWithinLines() {
        String text = "{- a\r\n\r\nb -}\r\n--@ budget heap total <= 9 -- c\r\nf x = x ;";
        assertEquals(
                "comment {- a|comment b -}|keyword --@|keyword budget|keyword heap|keyword total|number 9|comment -- c|function f|variable x|variable x",
                Colours.of(Query.of(text)).stream()
                        .map(colour -> colour.type() + " " + cut(text, colour.span()))
                        .collect(Collectors.joining("|")));
    }

    @Test
    void aSelectionGrowsThroughTheTree() {
        String text = "f x = 1 + x * 2 ;";
        assertEquals(
                List.of("x", "x * 2", "1 + x * 2", text),
                Regions.around(Query.of(text), 10).stream()
                        .map(span -> cut(text, span))
                        .toList());
    }

    @Test
    void everyPrefixOfAProgramHasSoundAnswers() {
        String whole = START
                + "--@ assume gate.raw <= 3\ns = (\"a\", 'b') ; {- c -}\nwire gate.clean to gate.raw initially 0 ;";
        for (int end = 0; end <= whole.length(); end++) {
            Query query = Query.of(whole.substring(0, end));
            assertTrue(Completions.at(query, end).stream()
                    .noneMatch(item -> item.label().isEmpty()));
            CallHelp.at(query, end)
                    .ifPresent(
                            help -> assertTrue(help.active() < help.parameters().size()));
            assertTrue(Regions.around(query, end).get(0).touches(end));
            int reached = 0;
            for (Colours.Colour colour : Colours.of(query)) {
                assertTrue(reached <= colour.span().start());
                reached = colour.span().end();
            }
        }
    }

    private static String cut(String text, Span span) {
        return text.substring(span.start(), span.end());
    }

    private static List<String> labels(String marked) {
        return Completions.at(Query.of(START + marked.replace("$0", "")), START.length() + marked.indexOf("$0"))
                .stream()
                .map(Completions.Item::label)
                .toList();
    }

    private static String help(String marked) {
        return CallHelp.at(Query.of(START + marked.replace("$0", "")), START.length() + marked.indexOf("$0"))
                .map(help -> help.label() + " at " + help.active())
                .orElse("");
    }
}
