package hume.analysis.core;

import hume.analysis.names.Components;
import hume.analysis.names.Declarations;
import hume.analysis.names.Source;
import hume.analysis.names.Symbol;
import hume.analysis.types.Notes;
import hume.analysis.types.Scope;
import hume.analysis.types.TypeGroup;
import hume.parser.tree.Name;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Checks the data types and synonyms, those that others mention first, and enters them in the scope. */
final class TypePass {
    private record Declared(Source source, Name name) {}

    private TypePass() {}

    static void run(Check check) {
        Set<String> contested = contestedConstructors(check);
        Map<String, Source> usable = new HashMap<>();
        Map<String, List<String>> needs = new LinkedHashMap<>();
        check.declarations.types().forEach((name, sources) -> {
            if (sources.size() == 1 && sources.get(0).isWhole()) {
                usable.put(name, sources.get(0));
                needs.put(name, check.freeNames(sources.get(0)));
            } else {
                check.reportDuplicates("a type", sources);
                sources.forEach(source -> noteNames(source, check.newNotes(source)));
            }
        });
        for (List<String> names : Components.of(needs)) {
            List<Source> members = names.stream().map(usable::get).toList();
            TypeGroup group =
                    check.caches.typeGroups.get(members, check.scope, scope -> TypeGroup.check(members, scope));
            check.notes.addAll(group.notes());
            group.types().forEach((name, meaning) -> check.scope.define(Scope.Namespace.TYPE, name, meaning));
            group.constructors().forEach((name, meaning) -> {
                if (!contested.contains(name)) {
                    check.scope.define(Scope.Namespace.VALUE, name, meaning);
                }
            });
        }
    }

    private static void noteNames(Source source, Notes notes) {
        notes.defines(Symbol.Kind.TYPE, source.name());
        Declarations.constructorsOf(source).forEach(name -> notes.defines(Symbol.Kind.CONSTRUCTOR, name));
    }

    /** Reports the constructors whose names something else has too. A use might mean either, so they stay faulty. */
    private static Set<String> contestedConstructors(Check check) {
        Map<String, Declared> seen = new HashMap<>();
        Set<String> contested = new HashSet<>();
        for (List<Source> sources : check.declarations.types().values()) {
            for (Source source : sources) {
                for (Name name : Declarations.constructorsOf(source)) {
                    Declared declared = new Declared(source, name);
                    Declared first = seen.putIfAbsent(name.text(), declared);
                    Source equation = check.declarations.equations().getOrDefault(name.text(), List.of()).stream()
                            .filter(Source::isWhole)
                            .findFirst()
                            .orElse(null);
                    if (first != null) {
                        contested.add(name.text());
                        // A type declared twice is one mistake, whatever constructors it repeats.
                        if (sources.size() == 1) {
                            report(check, first, declared);
                        }
                    } else if (equation != null) {
                        contested.add(name.text());
                        report(check, declared, new Declared(equation, equation.name()));
                    }
                }
            }
        }
        return contested;
    }

    private static void report(Check check, Declared first, Declared again) {
        if (first.source().isWhole() && again.source().isWhole()) {
            check.problems.add(check.declarations.duplicate(
                    "a constructor", first.source(), first.name(), again.source(), again.name()));
        }
    }
}
