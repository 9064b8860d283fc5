package hume.analysis.frontend;

import hume.analysis.core.Function;
import hume.analysis.lowering.Lowered;
import hume.analysis.lowering.Lowering;
import hume.analysis.names.Declarations;
import hume.analysis.names.FreeNames;
import hume.analysis.names.Source;
import hume.analysis.types.Claim;
import hume.analysis.types.Notes;
import hume.analysis.types.Signature;
import hume.analysis.types.TypedFunction;
import hume.parser.ParsedFile;
import hume.parser.Problem;
import hume.parser.tree.Declaration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** One check of a file: what its passes share, and what they find. A {@link BodyEdit} may bring it up to date. */
final class Check {
    Declarations declarations;
    final Caches caches;
    final GlobalScope scope;
    final Imports imports;
    final boolean unboxed;
    final FileNotes notes;
    final Set<String> retyped = new TreeSet<>();
    final Map<String, Claim> claims = new HashMap<>();

    /** Under the name of each member. */
    final Map<String, CheckedGroup> groups = new HashMap<>();

    /** The functions that lowering made up: lifted lambdas and local functions, and built-in ones. */
    final Map<String, Function> extras = new LinkedHashMap<>();

    /** Those that involve more than one declaration, and so have spans in the file. */
    final List<Problem> problems = new ArrayList<>();

    Check(ParsedFile file, Caches caches, Map<String, ModuleLoader.Result> modules, boolean unboxed) {
        this.declarations = new Declarations(file);
        this.notes = new FileNotes(declarations);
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
        return caches.freeNames.get(source, scope, unused -> FreeNames.of(source.tree()), source.origin(), failure -> {
            problems.addAll(failure.problems().stream()
                    .map(problem ->
                            problem.shift(declarations.pieceOf(source.origin()).start()))
                    .toList());
            return List.of();
        });
    }

    /** The names in the equations of a function that they do not bind themselves. */
    List<String> namesUsedBy(String function) {
        return declarations.equations().getOrDefault(function, List.of()).stream()
                .flatMap(source -> freeNames(source).stream())
                .toList();
    }

    /** Of a function, a foreign function or an exception. */
    Signature signature(Source source) {
        Signature signature = caches.signatures.get(
                source,
                scope,
                visible -> source.tree() instanceof Declaration.ExceptionName
                        ? Signature.ofException(source, visible)
                        : Signature.check(source, visible),
                source.origin(),
                failure -> new Signature(null, null, failure));
        notes.add(signature.notes());
        return signature;
    }

    Lowered<Function> lowered(TypedFunction typed) {
        Lowered<Function> lowered = caches.loweredFunctions.get(
                new Caches.LoweringKey(typed, unboxed),
                scope,
                unused -> {
                    Lowered<Function> fresh = Lowering.function(typed, unboxed, true);

                    // Keeping the reused object in the memo spares every later check a deep comparison.
                    return new Lowered<>(reuse(fresh.value()), fresh.notes(), fresh.extras());
                },
                typed.clauses().get(0).origin(),
                failure -> new Lowered<>(null, List.of(failure)));
        // Asking again keeps the function on record for the edit that next lowers it.
        reuse(lowered.value());
        return lowered;
    }

    private @Nullable Function reuse(@Nullable Function function) {
        return function == null ? null : caches.reuse(function.name(), Function.class, function);
    }

    /** Takes in what a lowering gave beside its value. */
    void keep(List<Notes> found, List<Function> madeUp) {
        notes.addAll(found);
        madeUp.forEach(extra -> extras.putIfAbsent(extra.name(), extra));
    }

    void replace(CheckedGroup before, CheckedGroup after) {
        notes.removeAll(before.notes());
        notes.addAll(after.notes());
        after.names().forEach(name -> groups.put(name, after));
        caches.forget(before, after, unboxed);
    }

    /** The parser's too, in the order of the text. */
    List<Problem> allProblems() {
        List<Problem> all = new ArrayList<>(declarations.file().problems());
        all.addAll(problems);
        all.addAll(notes.problems(declarations.file().pieces()));
        return Problem.inOrder(all);
    }
}
