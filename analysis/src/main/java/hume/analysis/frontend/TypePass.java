package hume.analysis.frontend;

import hume.analysis.names.Components;
import hume.analysis.names.Declarations;
import hume.analysis.names.Source;
import hume.analysis.names.Symbol;
import hume.analysis.types.BuiltIns;
import hume.analysis.types.Constants;
import hume.analysis.types.FunctionType;
import hume.analysis.types.Meaning;
import hume.analysis.types.Notes;
import hume.analysis.types.Scope;
import hume.analysis.types.Signature;
import hume.analysis.types.TypeGroup;
import hume.parser.Problem;
import hume.parser.tree.Declaration;
import hume.parser.tree.Expr;
import hume.parser.tree.Literal;
import hume.parser.tree.Name;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Enters in the scope what a signature or a port may mention: the constants that can be lengths, then the data types
 * and synonyms, those that others mention first, and then the exceptions.
 */
final class TypePass {
    private record Declared(Source source, Name name) {}

    private TypePass() {}

    static void run(Check check) {
        evaluateConstants(check);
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
            TypeGroup group = check.caches.typeGroups.get(
                    members,
                    check.scope,
                    scope -> TypeGroup.check(members, scope),
                    members.get(0).origin(),
                    failure -> new TypeGroup(Map.of(), Map.of(), List.of(failure)));
            check.notes.addAll(group.notes());
            group.types().forEach((name, meaning) -> check.scope.define(Scope.Namespace.TYPE, name, meaning));
            group.constructors().forEach((name, meaning) -> {
                if (!contested.contains(name)) {
                    check.scope.define(Scope.Namespace.VALUE, name, meaning);
                }
            });
        }
        check.declarations.exceptions().forEach((name, sources) -> checkException(check, name, sources));
    }

    private static void evaluateConstants(Check check) {
        Map<String, Expr> values = new HashMap<>();
        Map<String, List<String>> needs = new LinkedHashMap<>();
        check.declarations.equations().forEach((name, sources) -> {
            Source first = sources.get(0);
            if (sources.size() > 1 || !first.isWhole()) {
                boolean isFunction = first.tree() instanceof Declaration.Equation equation
                        && !equation.parameters().isEmpty();
                if (!isFunction) {
                    check.scope.declare(Scope.Namespace.CONSTANT, name, Symbol.Kind.FUNCTION);
                }
            } else if (first.tree() instanceof Declaration.Equation equation
                    && equation.parameters().isEmpty()) {
                values.put(name, equation.body());
                needs.put(name, check.freeNames(first));
            }
        });
        for (List<String> names : Components.of(needs)) {
            Literal value = Constants.valueOf(Objects.requireNonNull(values.get(names.get(0))), check.scope);
            if (value != null) {
                check.scope.declare(Scope.Namespace.CONSTANT, names.get(0), Symbol.Kind.FUNCTION);
                check.scope.define(Scope.Namespace.CONSTANT, names.get(0), Meaning.ofConstant(value));
            }
        }
    }

    private static void checkException(Check check, String name, List<Source> sources) {
        check.reportDuplicates("an exception", sources);
        for (Source source : sources) {
            if (source.tree() instanceof Declaration.ExceptionName exception) {
                Signature signature = check.signature(source);
                FunctionType type = signature.type();
                if (type != null
                        && !type.parameters().isEmpty()
                        && BuiltIns.in(Scope.Namespace.EXCEPTION).containsKey(name)) {
                    check.newNotes(source)
                            .report(
                                    Problem.Code.DUPLICATE_NAME,
                                    exception.name().span(),
                                    "`" + name
                                            + "` is a built-in exception, which carries no value. Choose another name.");
                } else if (sources.size() == 1) {
                    check.scope.define(Scope.Namespace.EXCEPTION, name, new Meaning(Symbol.Kind.EXCEPTION, type, null));
                }
            }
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
