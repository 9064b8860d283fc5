package hume.analysis.frontend;

import hume.analysis.core.CheckedProgram;
import hume.analysis.core.Function;
import hume.analysis.core.Modules;
import hume.analysis.core.Network;
import hume.analysis.lowering.FirstOrder;
import hume.analysis.lowering.Specialiser;
import hume.parser.ParsedFile;
import hume.parser.Piece;
import hume.parser.Problem;
import hume.parser.tree.Declaration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Checks one version of a file after another, reusing what an edit left alone. For one thread at a time. */
public final class FrontEnd {
    /** The last version's check, and what was made of it. */
    private record Last(Check check, Map<String, Function> functions, Network network, FirstOrder firstOrder) {}

    private final Caches caches = new Caches();
    private final Specialiser.Memory specialisations = new Specialiser.Memory();
    private final ModuleLoader loader = new ModuleLoader();
    private final Linking linking = new Linking();
    private @Nullable Last last;

    public CheckedProgram check(ParsedFile file) {
        return check(file, Modules.NONE);
    }

    public CheckedProgram check(ParsedFile file, Modules modules) {
        Optional<Last> before = Optional.ofNullable(last);
        last = null;
        boolean unboxed = unboxesEnumerations(file);
        loader.begin(modules, unboxed);
        Map<String, ModuleLoader.Result> imported = loader.loadImportsOf(file);
        Last now = before.filter(old -> old.check().imports.results.equals(imported))
                .flatMap(old -> BodyEdit.apply(old.check(), file).map(changes -> withChanges(old, changes)))
                .orElseGet(() -> checkWhole(new Check(file, caches, imported, unboxed)));
        last = now;
        return new CheckedFile(now.check(), now.functions(), now.firstOrder());
    }

    private static boolean unboxesEnumerations(ParsedFile file) {
        for (Piece piece : file.pieces()) {
            if (piece.tree() instanceof Declaration.UnboxEnums) {
                return true;
            }
        }
        return false;
    }

    private Last checkWhole(Check check) {
        Map<String, Function> functions = new HashMap<>(linking.functions(check.imports));
        Network network = runPasses(check, functions);
        return new Last(check, functions, network, Specialiser.run(functions, network, check.unboxed, specialisations));
    }

    private Last withChanges(Last old, List<BodyEdit.Change> changes) {
        Map<String, Function> functions = new HashMap<>(old.functions());
        Set<String> changed = new HashSet<>();
        for (BodyEdit.Change change : changes) {
            change.before().functions().keySet().forEach(functions::remove);
            functions.putAll(change.after().functions());
            changed.addAll(change.after().names());
            for (Function extra : change.after().extras()) {
                if (!extra.equals(functions.get(extra.name()))) {
                    functions.put(extra.name(), extra);
                    changed.add(extra.name());
                }
            }
        }
        FirstOrder firstOrder = Specialiser.update(old.firstOrder(), functions, changed, specialisations)
                .orElseGet(() -> Specialiser.run(functions, old.network(), old.check().unboxed, specialisations));
        return new Last(old.check(), functions, old.network(), firstOrder);
    }

    /** Checks an imported file. Its boxes are checked too, but are no part of the importing program. */
    static CheckedModule module(String name, ParsedFile file, Check check) {
        Map<String, Function> functions = new HashMap<>();
        runPasses(check, functions);
        String firstError = check.allProblems().stream()
                .filter(problem -> problem.severity() == Problem.Severity.ERROR)
                .findFirst()
                .map(problem -> "line " + lineOf(problem.span().start(), file.text()) + ": " + problem.message())
                .orElse(null);
        return new CheckedModule(name, check, functions, firstError);
    }

    /** Adds the file's own functions to those given, and returns its network. */
    private static Network runPasses(Check check, Map<String, Function> functions) {
        check.scope.index(check.caches);
        TypePass.run(check);
        functions.putAll(FunctionPass.run(check));
        Network network = Wiring.run(check, new Boxes(check));
        check.imports.finish(check);
        functions.putAll(check.extras);
        check.caches.turn();
        return network;
    }

    private static long lineOf(int offset, String text) {
        return (text.substring(0, offset) + ".").lines().count();
    }
}
