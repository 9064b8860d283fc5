package hume.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import hume.analysis.core.CheckedExpression;
import hume.analysis.core.Modules;
import hume.analysis.facts.Bound;
import hume.analysis.machine.Machine;
import hume.analysis.machine.Outcome;
import hume.parser.ParsedFile;
import hume.parser.tree.Span;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ModulesTest {
    private final Map<String, String> files = new HashMap<>();
    private final Analyser analyser = new Analyser();

    private Snapshot analyse(String text) {
        return analyser.analyse(
                ParsedFile.parse(text),
                name -> files.containsKey(name)
                        ? new Modules.Found(files.get(name))
                        : new Modules.Missing("it is gone"));
    }

    private static List<String> problems(Snapshot snapshot) {
        return snapshot.program().problems().stream()
                .map(problem -> textAt(snapshot, problem.span()) + ": " + problem.message())
                .toList();
    }

    private static String textAt(Snapshot snapshot, Span span) {
        return snapshot.file().text().substring(span.start(), span.end());
    }

    private static Outcome run(Snapshot snapshot, String text) {
        CheckedExpression checked = snapshot.program().expression(text);
        return new Machine(checked.program(), Machine.Options.DEFAULT)
                .call(
                        Objects.requireNonNull(
                                checked.function(), () -> checked.problems().toString()),
                        List.of());
    }

    private static String value(Snapshot snapshot, String text) {
        return assertInstanceOf(Outcome.Returned.class, run(snapshot, text))
                .value()
                .toString();
    }

    private static Bound heap(Snapshot snapshot, String function) {
        return snapshot.function(function, () -> {}).heap();
    }

    @Test
    void privateNamesDoNotCollide() {
        files.put("A", "module A where\nexport a;\nstep n = n + 1;\na n = step n;");
        files.put("B", "step n = n * 10;\nb n = step n;");
        Snapshot main = analyse("import A;\nimport B (b);\nstep n = n - 3;\nall n = step (b (a n));");
        assertEquals(List.of(), problems(main));
        assertEquals("47", value(main, "all 4"));
    }

    @Test
    void anImportedFunctionCostsWhatItWouldInTheFile() {
        String library = "twice [] = [];\ntwice (x:xs) = x : x : twice xs;\n";
        String user = "four xs = twice (twice xs);";
        files.put("Lists", library);
        Bound imported = heap(analyse("import Lists;\n" + user), "four");
        assertFalse(imported instanceof Bound.Unknown);
        assertEquals(heap(new Analyser().analyse(ParsedFile.parse(library + user)), "four"), imported);
    }

    @Test
    void aTypeIsTheSameByEveryRouteAndBringsItsConstructors() {
        files.put("Base", "data Coin = Heads | Tails Int;");
        files.put("Make", "import Base (Coin);\nexport make, Coin;\nmake n = Tails n;");
        files.put("Use", "import Base;\nuse Heads = 0;\nuse (Tails n) = n;");
        Snapshot main = analyse("import Make;\nimport Use;\nboth n = use (make n) + use Heads;");
        assertEquals(List.of(), problems(main));
        assertEquals("5", value(main, "both 5"));
    }

    @Test
    void typesOfOneNameInTwoModulesDiffer() {
        files.put("A", "export a;\ndata T = T Int;\na = T 1;");
        Snapshot main = analyse("import A;\ndata T = T Int;\nf (T n) = n;\ng = f a;");
        assertEquals(1, problems(main).size());
    }

    @Test
    void aMissingModuleIsReportedOnceAndLeavesNoBound() {
        Snapshot main = analyse("import Gone;\nf :: Thing -> Int;\nf (Wrap n) = lost n;\ng n = [lost n];\nh n = [n];");
        assertEquals(List.of("Gone: The module `Gone` cannot be imported, because it is gone."), problems(main));
        assertInstanceOf(Bound.Unknown.class, heap(main, "g"));
        assertFalse(heap(main, "h") instanceof Bound.Unknown);
    }

    @Test
    void aMissingModuleWithAListExcusesOnlyThoseNames() {
        List<String> problems = problems(analyse("import Gone (lost);\nf n = lost n;\ng n = other n;"));
        assertEquals(2, problems.size());
        assertTrue(problems.get(1).startsWith("other: "), problems::toString);
    }

    @Test
    void listsAreChecked() {
        files.put("A", "export shown;\nshown = 1;\nhidden = 2;");
        assertEquals(
                List.of(
                        "hidden: The module `A` does not export `hidden`.",
                        "nothing: There is no `nothing` to export."),
                problems(analyse("import A (hidden);\nexport nothing;\nf = hidden;")));
    }

    @Test
    void aNameFromTwoModulesIsAnErrorOnlyWhenUsed() {
        files.put("A", "same = 1;\na = same;");
        files.put("B", "same = 2;\nb = same;");
        Snapshot unused = analyse("import A;\nimport B;\nf = a * 10 + b;");
        assertEquals(List.of(), problems(unused));
        assertEquals("12", value(unused, "f"));
        Snapshot used = analyse("import A;\nimport B;\nf = [same];");
        assertEquals(
                List.of("same: Both `A` and `B` supply `same`. List what you want from each in its `import`."),
                problems(used));
        assertInstanceOf(Bound.Unknown.class, heap(used, "f"));
    }

    @Test
    void aCircleIsAnError() {
        files.put("A", "import B;\na = b;");
        files.put("B", "import A;\nb = a;");
        assertEquals(
                List.of("A: The imports go round in a circle: `A` imports `B`, which imports `A`."),
                problems(analyse("import A;\nf = a;")));
    }

    @Test
    void anErrorInAModuleSpoilsOnlyWhatUsesIt() {
        files.put("A", "good n = [n];\r\nbad n = n + True;");
        Snapshot main = analyse("import A;\nf n = good n;\ng n = bad n;");
        assertEquals(1, problems(main).size());
        assertTrue(problems(main).get(0).startsWith("A: The module `A` has an error on line 2: "));
        assertFalse(heap(main, "f") instanceof Bound.Unknown);
        assertInstanceOf(Bound.Unknown.class, heap(main, "g"));
    }

    @Test
    void aFailureInAnotherFileIsPlacedAtTheImport() {
        files.put("Deep", "first (x:xs) = x;");
        files.put("A", "import Deep;\nfront xs = first xs;");
        Snapshot main = analyse("first = 1;\nimport A;");
        Outcome.Failed failed = assertInstanceOf(Outcome.Failed.class, run(main, "front [] + 1"));
        assertEquals("import A;", textAt(main, main.program().spanOf(failed.site())));
    }

    @Test
    void theImportingFileDecidesWhetherEnumerationsAreUnboxed() {
        files.put("A", "data Side = Left | Right;\nside n = if n > 0 then Left else Right;");
        assertTrue(run(analyse("import A;"), "side 1").heap() > 0);
        assertEquals(0, run(analyse("--@ unbox-enums\nimport A;"), "side 1").heap());
    }

    @Test
    void anEditInAModuleRedoesOnlyWhatItAffects() {
        String text = "import A;\nf n = one n;\ng n = other n;";
        files.put("A", "one n = [n + 1];\nother n = [n + 1];");
        analyse(text).findings(() -> {});
        files.put("A", "one n = [n + 1, n];\nother n = [n + 1];");
        Snapshot after = analyse(text);
        after.findings(() -> {});
        assertEquals(Set.of(), after.program().retyped());
        assertEquals(Set.of("f", "one"), after.reanalysed());
    }
}
