package hume.analysis.core;

import hume.parser.ParsedFile;
import hume.parser.Problem;
import hume.parser.tree.Declaration;
import java.util.HashMap;
import java.util.Map;

/** Checks one version of a file after another, reusing what an edit left alone. For one thread at a time. */
public final class FrontEnd {
    private final Caches caches = new Caches();
    private final Specialiser.Memory specialisations = new Specialiser.Memory();
    private final ModuleLoader loader = new ModuleLoader();
    private final Linking linking = new Linking();

    public CheckedProgram check(ParsedFile file) {
        return check(file, Modules.NONE);
    }

    public CheckedProgram check(ParsedFile file, Modules modules) {
        boolean unboxed = file.pieces().stream().anyMatch(piece -> piece.tree() instanceof Declaration.UnboxEnums);
        loader.begin(modules, unboxed);
        Check check = new Check(file, caches, loader.loadImportsOf(file), unboxed);
        Map<String, Function> functions = new HashMap<>(linking.functions(check.imports));
        Network network = runPasses(check, functions);
        return new Snapshot(file, check, functions, Specialiser.run(functions, network, unboxed, specialisations));
    }

    /** Checks an imported file. Its boxes are checked too, but are no part of the importing program. */
    static CheckedModule module(String name, ParsedFile file, Check check) {
        Map<String, Function> functions = new HashMap<>();
        runPasses(check, functions);
        String firstError = Snapshot.problemsOf(file, check).stream()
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
