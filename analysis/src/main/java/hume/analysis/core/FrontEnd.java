package hume.analysis.core;

import hume.parser.ParsedFile;
import java.util.HashMap;
import java.util.Map;

/** Checks one version of a file after another, reusing what an edit left alone. For one thread at a time. */
public final class FrontEnd {
    private final Caches caches = new Caches();
    private final Specialiser.Memory specialisations = new Specialiser.Memory();

    public CheckedProgram check(ParsedFile file) {
        Check check = new Check(file, caches);
        TypePass.run(check);
        Map<String, Function> functions = new HashMap<>(FunctionPass.run(check));
        Network network = Wiring.run(check, new Boxes(check));
        functions.putAll(check.extras);
        caches.turn();
        return new Snapshot(
                file, check, functions, Specialiser.run(functions, network, check.unboxed, specialisations));
    }
}
