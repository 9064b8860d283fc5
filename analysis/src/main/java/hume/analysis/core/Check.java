package hume.analysis.core;

import hume.analysis.names.Declarations;
import hume.analysis.names.FreeNames;
import hume.analysis.names.Source;
import hume.analysis.types.Notes;
import hume.analysis.types.TypedFunction;
import hume.parser.ParsedFile;
import hume.parser.Problem;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** One check of a file: what its passes share, and what they find. */
final class Check {
    final Declarations declarations;
    final Caches caches;
    final GlobalScope scope;
    final Imports imports;
    final boolean unboxed;
    final List<Notes> notes = new ArrayList<>();
    final Set<String> retyped = new TreeSet<>();

    /** The functions that lowering made up: lifted lambdas and local functions, and built-in ones. */
    final Map<String, Function> extras = new LinkedHashMap<>();

    /** Those that involve more than one declaration, and so have spans in the file. */
    final List<Problem> problems = new ArrayList<>();

    Check(ParsedFile file, Caches caches, Map<String, ModuleLoader.Result> modules, boolean unboxed) {
        this.declarations = new Declarations(file);
        this.caches = caches;
        this.scope = new GlobalScope(declarations);
        this.unboxed = unboxed;
        this.imports = new Imports(modules);
        imports.enter(this);
    }

    Notes newNotes(Source source) {
        Notes fresh = new Notes(source);
        notes.add(fresh);
        return fresh;
    }

    /** Reports all but the first of the declarations of one name. */
    void reportDuplicates(String what, List<Source> sources) {
        Source first = sources.get(0);
        for (Source again : sources.subList(1, sources.size())) {
            if (again.isWhole() && first.isWhole()) {
                problems.add(declarations.duplicate(what, first, first.name(), again, again.name()));
            }
        }
    }

    List<String> freeNames(Source source) {
        return caches.freeNames.get(source, scope, unused -> FreeNames.of(source.tree()));
    }

    /** Null if it passes a limit. */
    @Nullable
    Function lower(TypedFunction typed) {
        Lowered<Function> lowered =
                caches.loweredFunctions.get(new Caches.LoweringKey(typed, unboxed), scope, unused -> {
                    Lowered<Function> fresh = Lowering.function(typed, unboxed, true);
                    // Keeping the reused object in the memo spares every later check a deep comparison.
                    return new Lowered<>(reuse(fresh.value()), fresh.notes(), fresh.extras());
                });
        keep(lowered);
        return reuse(lowered.value());
    }

    /** Takes in what a lowering gave beside its value. */
    void keep(Lowered<?> lowered) {
        notes.addAll(lowered.notes());
        lowered.extras().forEach(extra -> extras.putIfAbsent(extra.name(), extra));
    }

    private @Nullable Function reuse(@Nullable Function function) {
        return function == null ? null : caches.reuse(function.name(), Function.class, function);
    }
}
