package hume.analysis.frontend;

import hume.analysis.names.Declarations;
import hume.analysis.names.Source;
import hume.analysis.names.Spelling;
import hume.analysis.names.Symbol;
import hume.analysis.types.BuiltIns;
import hume.analysis.types.FunctionType;
import hume.analysis.types.Meaning;
import hume.analysis.types.Scope;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The top-level names of a program, which hide the imported ones, which hide the built-in ones. It is filled during a
 * check and only read after.
 */
final class GlobalScope implements Scope {
    private final Map<Namespace, Map<String, Meaning>> tables = new EnumMap<>(Namespace.class);
    private final Map<Namespace, Spelling> spellings = new EnumMap<>(Namespace.class);
    private final Set<CheckedModule.Key> declared = new LinkedHashSet<>();

    // What an import that failed might have supplied. Each such name counts as faulty, so no use of it is reported.
    private final Set<String> excused = new HashSet<>();
    private boolean excusesConstructors;
    private boolean excusesAll;

    /** Every declared name starts out faulty, and stays so unless its declaration is found to be right. */
    GlobalScope(Declarations declarations) {
        for (Namespace namespace : List.of(Namespace.VALUE, Namespace.TYPE, Namespace.EXCEPTION, Namespace.CONSTANT)) {
            tables.put(namespace, new HashMap<>(BuiltIns.in(namespace)));
        }
        declarations.equations().keySet().forEach(name -> declare(Namespace.VALUE, name, Symbol.Kind.FUNCTION));
        declarations.signatures().keySet().forEach(name -> declare(Namespace.VALUE, name, Symbol.Kind.FUNCTION));
        declarations.exceptions().keySet().forEach(name -> declare(Namespace.EXCEPTION, name, Symbol.Kind.EXCEPTION));
        declarations.types().forEach((name, sources) -> {
            declare(Namespace.TYPE, name, Symbol.Kind.TYPE);
            for (Source source : sources) {
                Declarations.constructorsOf(source)
                        .forEach(constructor -> declare(Namespace.VALUE, constructor.text(), Symbol.Kind.CONSTRUCTOR));
            }
        });
    }

    void declare(Namespace namespace, String name, Symbol.Kind kind) {
        declared.add(new CheckedModule.Key(namespace, name));
        in(namespace).put(name, Meaning.faulty(kind));
    }

    /** The file's own names. */
    Set<CheckedModule.Key> declared() {
        return declared;
    }

    /** Gives a declared name its meaning. */
    void define(Namespace namespace, String name, Meaning meaning) {
        in(namespace).replace(name, meaning);
    }

    @Nullable
    FunctionType typeOf(Namespace namespace, String name) {
        Meaning meaning = find(namespace, name);
        return meaning == null ? null : meaning.type();
    }

    Meaning meaningOf(CheckedModule.Key key) {
        return Objects.requireNonNull(in(key.namespace()).get(key.name()));
    }

    /** Adds an imported name. */
    void supply(CheckedModule.Key key, Meaning meaning) {
        in(key.namespace()).put(key.name(), meaning);
    }

    /** The name was to be imported. If it looks like a type's, so were constructors whose names are not known. */
    void excuse(String name) {
        excused.add(name);
        excusesConstructors |= isCapitalised(name);
        if (!declared.contains(new CheckedModule.Key(Namespace.VALUE, name))) {
            in(Namespace.VALUE).remove(name);
        }
    }

    void excuseAll() {
        excusesAll = true;
    }

    /** Called once all the names are in, to prepare the suggestions for misspelt ones. */
    void index(Caches caches) {
        tables.forEach((namespace, table) -> spellings.put(
                namespace,
                caches.spellings.getOrDefault(namespace, new Spelling(Set.of())).withNames(table.keySet())));
        caches.spellings.putAll(spellings);
    }

    @Override
    public @Nullable Meaning find(Namespace namespace, String name) {
        Meaning meaning = in(namespace).get(name);
        if (meaning == null) {
            return excusedMeaning(namespace, name);
        }
        return namespace == Namespace.CONSTRUCTOR && meaning.kind() != Symbol.Kind.CONSTRUCTOR ? null : meaning;
    }

    /** In a pattern or a type, a lower-case name that nothing declares is a variable, and is left as one. */
    private @Nullable Meaning excusedMeaning(Namespace namespace, String name) {
        boolean capitalised = isCapitalised(name);
        boolean named = excusesAll || excused.contains(name);
        if (namespace == Namespace.TYPE) {
            return capitalised && named ? Meaning.faulty(Symbol.Kind.TYPE) : null;
        } else if (namespace == Namespace.EXCEPTION) {
            return named ? Meaning.faulty(Symbol.Kind.EXCEPTION) : null;
        } else if (namespace == Namespace.CONSTANT) {
            return named ? Meaning.faulty(Symbol.Kind.FUNCTION) : null;
        } else if (capitalised) {
            return named || excusesConstructors ? Meaning.faulty(Symbol.Kind.CONSTRUCTOR) : null;
        }
        return named && namespace == Namespace.VALUE ? Meaning.faulty(Symbol.Kind.FUNCTION) : null;
    }

    private static boolean isCapitalised(String name) {
        return !name.isEmpty() && Character.isUpperCase(name.codePointAt(0));
    }

    @Override
    public Optional<String> similar(Namespace namespace, String name) {
        return Objects.requireNonNull(spellings.get(tableOf(namespace))).closest(name);
    }

    Map<String, Meaning> in(Namespace namespace) {
        return Objects.requireNonNull(tables.get(tableOf(namespace)));
    }

    private static Namespace tableOf(Namespace namespace) {
        return namespace == Namespace.CONSTRUCTOR ? Namespace.VALUE : namespace;
    }
}
