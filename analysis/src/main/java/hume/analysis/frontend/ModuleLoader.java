package hume.analysis.frontend;

import hume.analysis.core.Modules;
import hume.parser.ParsedFile;
import hume.parser.Piece;
import hume.parser.tree.Declaration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Checks the modules that one file imports, directly or not, and keeps them from one version of that file to the next.
 * Each is checked once however many import it, so a type is the same type by every route.
 */
final class ModuleLoader {
    sealed interface Result {}

    record Loaded(CheckedModule module) implements Result {}

    record Missing(String reason) implements Result {}

    /** The chain ends with a name that it holds already. */
    record Circular(List<String> chain) implements Result {}

    /** A module's last check, with all that it depended on. */
    private record Kept(ParsedFile file, boolean unboxed, Caches caches, CheckedModule module) {}

    private final Map<String, Result> results = new HashMap<>();
    private final List<String> underway = new ArrayList<>();
    private Map<String, Kept> last = new HashMap<>();
    private Map<String, Kept> current = new HashMap<>();
    private Modules modules = Modules.NONE;
    private boolean unboxed;

    /** Starts a check. The importing file decides for all its modules whether enumerations are unboxed. */
    void begin(Modules source, boolean unboxesEnumerations) {
        modules = source;
        unboxed = unboxesEnumerations;
        results.clear();
        underway.clear();
        last = current;
        current = new HashMap<>();
    }

    Result load(String name) {
        if (underway.contains(name)) {
            List<String> chain = new ArrayList<>(underway.subList(underway.indexOf(name), underway.size()));
            chain.add(name);
            return new Circular(chain);
        }
        Result result = results.get(name);
        if (result == null) {
            underway.add(name);
            Modules.Answer answer = modules.find(name);
            result = answer instanceof Modules.Found found
                    ? check(name, found.text())
                    : new Missing(((Modules.Missing) answer).reason());
            underway.remove(name);
            results.put(name, result);
        }
        return result;
    }

    private Result check(String name, String text) {
        Kept kept = last.get(name);
        boolean sameText = kept != null && kept.file().text().equals(text);
        ParsedFile file = kept != null && sameText ? kept.file() : ParsedFile.parse(text);
        Map<String, Result> needs = loadImportsOf(file);
        for (Result need : needs.values()) {
            if (need instanceof Circular) {
                return need;
            }
        }
        if (kept == null
                || !sameText
                || kept.unboxed() != unboxed
                || !kept.module().imports.results.equals(needs)) {
            Caches caches = kept == null ? new Caches() : kept.caches();
            kept = new Kept(
                    file, unboxed, caches, FrontEnd.module(name, file, new Check(file, caches, needs, unboxed)));
        }
        current.put(name, kept);
        return new Loaded(kept.module());
    }

    Map<String, Result> loadImportsOf(ParsedFile file) {
        Map<String, Result> needs = new LinkedHashMap<>();
        for (Piece piece : file.pieces()) {
            if (piece.tree() instanceof Declaration.Import written) {
                needs.put(written.module().text(), load(written.module().text()));
            }
        }
        return needs;
    }
}
