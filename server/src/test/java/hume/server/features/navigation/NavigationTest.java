package hume.server.features.navigation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code $0} marks the cursor. */
class NavigationTest {
    private static final String NETWORK = """
            box tally
            in (step::Int, sum::Int)
            out (next::Int)
            match (s, t) -> plus s t ;
            wire tally.sum tally.next ;
            initial tally.sum 0 ;
            --@ assume tally.step <= 3
            --@ budget heap tally.next <= 30
            plus a b = a + b ;
            """;
    private static final String MODULE = "data Lamp = Lit | Dark ;\nflip Lit = Dark ;\nflip Dark = Lit ;\n";

    private final Map<String, String> open = new HashMap<>();
    private Project project = new Project(Map.of());
    private int offset;

    private SourceFile mark(String marked) {
        return mark("untitled:main", marked);
    }

    private SourceFile mark(String uri, String marked) {
        offset = marked.indexOf("$0");
        open.put(uri, marked.replace("$0", ""));
        project = new Project(open);
        return project.file(uri).orElseThrow();
    }

    private static List<String> shown(List<Place> places) {
        return places.stream()
                .map(place -> place.file().spelling(place.span()) + "@"
                        + place.file().query().lines().line(place.span().start()))
                .toList();
    }

    private List<String> definition(SourceFile file) {
        return shown(new Navigation(project).definition(file, offset));
    }

    private List<String> renamed(SourceFile file, String name) {
        return shown(new Rename(project).to(name, file, offset));
    }

    private void refused(String marked, String name) {
        assertThrows(Rename.Refusal.class, () -> renamed(mark(marked), name), marked + " to " + name);
    }

    @Test
    void aPortLeadsAlongItsWire() {
        assertEquals(List.of("next@2"), definition(mark(NETWORK.replace("sum::", "$0sum::"))));
        assertEquals(List.of("sum@1"), definition(mark(NETWORK.replace("next::", "$0next::"))));
        assertEquals(List.of("sum@1"), definition(mark(NETWORK.replace("sum 0", "$0sum 0"))));
    }

    @Test
    void renameFollowsWiresInitialsAndAnnotations() {
        assertEquals(List.of("sum@1", "sum@4", "sum@5"), renamed(mark(NETWORK.replace("sum::", "$0sum::")), "soFar"));
        assertEquals(List.of("step@1", "step@6"), renamed(mark(NETWORK.replace("step::", "$0step::")), "by"));
        assertEquals(List.of("next@2", "next@4", "next@7"), renamed(mark(NETWORK.replace("next::", "$0next::")), "n"));
        assertEquals(
                6, renamed(mark(NETWORK.replace("box ", "box $0")), "counter").size());
    }

    @Test
    void renameRefusesWhatWouldChangeTheMeaning() {
        for (String name : List.of("", "a b", "1x", "case", "g", "y")) {
            refused("$0f x = x ;\ng y = f y ;\n", name);
        }
        refused("f $0x = let y = 1 in x + y ;", "y");
        refused("one = 1 ;\nf $0x = x + one ;", "one");
        refused("f x = $0True ;", "Yes");
        refused("$0f x = x ;\ng = = ( f ;\n", "h");
        refused(NETWORK.replace("sum::", "$0sum::"), "step");
        assertEquals(List.of("x@0", "x@0"), renamed(mark("f $0x = x ;\ng y = y ;\nh x = = ;\n"), "y"));
    }

    @Test
    void boxesAreCallers() {
        SourceFile file = mark(NETWORK.replace("plus a", "$0plus a"));
        Calls calls = new Calls(project);
        Calls.Item box =
                calls.incoming(calls.at(file, offset).orElseThrow()).get(0).other();
        assertEquals("tally", box.symbol().name());
        assertEquals(
                List.of("plus@8"),
                shown(calls.outgoing(box).stream()
                        .map(call -> call.other().name())
                        .toList()));
        assertEquals(List.of("plus@3"), shown(new Navigation(project).references(file, offset, false)));
        assertEquals(
                List.of(false, true),
                Navigation.highlights(file, offset).stream()
                        .map(Navigation.Highlight::defines)
                        .toList());
    }

    @Test
    void importsAreFollowed(@TempDir Path folder) throws IOException {
        Path module = Files.writeString(folder.resolve("Lamps.hume"), MODULE);
        String main = folder.resolve("main.hume").toUri().toString();
        assertEquals(List.of("Dark@0"), definition(mark(main, "import Lamps (Lamp) ;\nx = $0Dark ;")));
        SourceFile file = mark(main, "import Lamps (flip) ;\n\n\ntwice x = $0flip (flip x) ;");
        assertEquals(List.of("flip@1"), definition(file));
        assertEquals(List.of("Lamp@0"), shown(new Navigation(project).typeDefinition(file, offset)));
        assertThrows(Rename.Refusal.class, () -> renamed(file, "toggle"));

        SourceFile home = mark(module.toUri().toString(), MODULE.replace("flip Lit", "$0flip Lit"));
        assertEquals(List.of("flip@1", "flip@2", "flip@0", "flip@3", "flip@3"), renamed(home, "toggle"));
        assertThrows(Rename.Refusal.class, () -> renamed(home, "twice"));
    }
}
