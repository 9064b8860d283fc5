package hume.analysis.frontend;

import hume.analysis.names.Declarations;
import hume.analysis.names.Source;
import hume.analysis.names.Spelling;
import hume.analysis.names.Symbol;
import hume.analysis.types.Meaning;
import hume.analysis.types.Notes;
import hume.analysis.types.Scope;
import hume.parser.Problem;
import hume.parser.tree.Declaration;
import hume.parser.tree.Name;
import hume.parser.tree.Span;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** What one file's imports supply. The file's own names hide them, and they hide the built-in ones. */
final class Imports {
    /** The home of a name that two modules supply. No module is called this, so it leads to no function. */
    private static final String AMBIGUOUS = "two modules";

    /** What each module that the file names came to. */
    final Map<String, ModuleLoader.Result> results;

    private final Map<CheckedModule.Key, CheckedModule.Export> visible = new LinkedHashMap<>();
    private final Map<String, String> ambiguities = new LinkedHashMap<>();
    private final Map<String, Source> routes = new LinkedHashMap<>();
    private final Map<String, CheckedModule> reached = new LinkedHashMap<>();

    Imports(Map<String, ModuleLoader.Result> results) {
        this.results = results;
    }

    /** The names of all the file's export lists; nothing if it has none, and so exports all that it declares. */
    static Optional<List<Name>> exportList(Declarations declarations) {
        List<Declaration.Export> lists = declarations.all().stream()
                .map(Source::tree)
                .filter(Declaration.Export.class::isInstance)
                .map(Declaration.Export.class::cast)
                .toList();
        return lists.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        lists.stream().flatMap(list -> list.names().stream()).toList());
    }

    Map<CheckedModule.Key, CheckedModule.Export> visible() {
        return visible;
    }

    boolean hasAmbiguities() {
        return !ambiguities.isEmpty();
    }

    /** The modules that the file imports, directly or not. */
    List<CheckedModule> reached() {
        return List.copyOf(reached.values());
    }

    /** The first import that leads to a module. */
    Source routeTo(String module) {
        return Objects.requireNonNull(routes.get(module), module);
    }

    /** Enters the imported names in the scope, before anything is checked. */
    void enter(Check check) {
        Set<String> reported = new HashSet<>();
        for (Source source : check.declarations.all()) {
            if (source.tree() instanceof Declaration.Import written) {
                Notes notes = check.newNotes(source);
                Name name = written.module();
                ModuleLoader.Result result = Objects.requireNonNull(results.get(name.text()));
                if (reported.add(name.text())) {
                    reportFault(name, result, notes);
                }
                if (result instanceof ModuleLoader.Loaded loaded) {
                    reach(loaded.module(), source);
                    chosen(written, loaded.module(), notes, check.scope)
                            .forEach((key, export) -> add(key, export, check.scope));
                } else if (written.names().isPresent()) {
                    written.names().get().forEach(each -> check.scope.excuse(each.text()));
                } else {
                    check.scope.excuseAll();
                }
            } else if (source.tree() instanceof Declaration.Broken broken && broken.kind() == Declaration.Kind.IMPORT) {
                check.scope.excuseAll();
            }
        }
        visible.forEach((key, export) -> check.scope.supply(key, export.meaning()));
    }

    private static void reportFault(Name name, ModuleLoader.Result result, Notes notes) {
        String module = "The module `" + name.text() + "` ";
        if (result instanceof ModuleLoader.Missing missing) {
            notes.report(
                    Problem.Code.UNKNOWN_NAME,
                    name.span(),
                    module + "cannot be imported, because " + missing.reason() + ".");
        } else if (result instanceof ModuleLoader.Circular circular) {
            List<String> chain = circular.chain();
            notes.report(
                    Problem.Code.IMPORT,
                    name.span(),
                    "The imports go round in a circle: `" + chain.get(0) + "` imports `"
                            + String.join("`, which imports `", chain.subList(1, chain.size())) + "`.");
        } else if (result instanceof ModuleLoader.Loaded loaded && loaded.module().firstError != null) {
            notes.report(Problem.Code.IMPORT, name.span(), module + "has an error on " + loaded.module().firstError);
        }
    }

    private void reach(CheckedModule module, Source route) {
        if (reached.putIfAbsent(module.name, module) == null) {
            routes.put(module.name, route);
            module.imports.reached().forEach(further -> reach(further, route));
        }
    }

    private static Map<CheckedModule.Key, CheckedModule.Export> chosen(
            Declaration.Import written, CheckedModule module, Notes notes, GlobalScope scope) {
        if (written.names().isEmpty()) {
            return module.exports;
        }
        Map<CheckedModule.Key, CheckedModule.Export> chosen = new LinkedHashMap<>();
        for (Name name : written.names().get()) {
            Map<CheckedModule.Key, CheckedModule.Export> named = CheckedModule.named(name.text(), module.exports);
            if (named.isEmpty()) {
                notes.report(Problem.Code.UNKNOWN_NAME, name.span(), notExported(name.text(), module));
                scope.excuse(name.text());
            }
            named.forEach((key, export) -> {
                if (key.name().equals(name.text()) && !scope.declared().contains(key)) {
                    notes.uses(export.meaning().kind(), name);
                }
            });
            chosen.putAll(named);
        }
        return chosen;
    }

    private static String notExported(String name, CheckedModule module) {
        if (module.scope.declared().stream().anyMatch(key -> key.name().equals(name))) {
            return "The module `" + module.name + "` does not export `" + name + "`.";
        }
        List<String> names =
                module.exports.keySet().stream().map(CheckedModule.Key::name).toList();
        return "The module `" + module.name + "` has no `" + name + "`." + Spelling.hint(Spelling.closest(name, names));
    }

    private void add(CheckedModule.Key key, CheckedModule.Export export, GlobalScope scope) {
        // The file's own value hides an imported constant, even if it is not a constant itself.
        boolean isConstant = key.namespace() == Scope.Namespace.CONSTANT;
        CheckedModule.Key hider = isConstant ? new CheckedModule.Key(Scope.Namespace.VALUE, key.name()) : key;
        CheckedModule.Export other = scope.declared().contains(hider) ? null : visible.putIfAbsent(key, export);
        if (other != null && !other.home().equals(export.home())) {
            visible.put(
                    key, new CheckedModule.Export(Meaning.faulty(other.meaning().kind()), AMBIGUOUS));
            ambiguities.putIfAbsent(key.name(), "`" + other.home() + "` and `" + export.home() + "`");
        }
    }

    /** Checks the export lists, and reports the first use of each name that two modules supply. */
    void finish(Check check) {
        for (Source source : check.declarations.all()) {
            if (source.tree() instanceof Declaration.Export written) {
                Notes notes = check.newNotes(source);
                written.names().forEach(name -> checkExport(name, notes, check.scope));
            }
        }
        ambiguities.forEach((name, homes) -> firstUse(name, check)
                .ifPresent(span -> check.problems.add(new Problem(
                        Problem.Code.DUPLICATE_NAME,
                        span,
                        "Both " + homes + " supply `" + name + "`. List what you want from each in its `import`."))));
    }

    private static void checkExport(Name name, Notes notes, GlobalScope scope) {
        Meaning meaning = Stream.of(Scope.Namespace.TYPE, Scope.Namespace.VALUE, Scope.Namespace.EXCEPTION)
                .map(namespace -> scope.find(namespace, name.text()))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        if (meaning != null) {
            notes.uses(meaning.kind(), name);
        } else {
            notes.report(
                    Problem.Code.UNKNOWN_NAME,
                    name.span(),
                    "There is no `" + name.text() + "` to export."
                            + Spelling.hint(scope.similar(Scope.Namespace.VALUE, name.text())));
        }
    }

    private Optional<Span> firstUse(String name, Check check) {
        return check.notes.stream()
                .flatMap(notes -> notes.mentions().stream()
                        .filter(mention -> mention.symbol().name().equals(name) && isAmbiguous(mention.symbol()))
                        .map(mention ->
                                check.declarations.pieceOf(notes.origin()).absolute(mention.span())))
                .min(Comparator.comparingInt(Span::start));
    }

    private boolean isAmbiguous(Symbol symbol) {
        return symbol.scope().isEmpty()
                && visible.entrySet().stream()
                        .anyMatch(entry -> entry.getKey().name().equals(symbol.name())
                                && entry.getValue().meaning().kind() == symbol.kind()
                                && entry.getValue().home().equals(AMBIGUOUS));
    }
}
