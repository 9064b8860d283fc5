package hume.analysis.frontend;

import hume.analysis.core.Function;
import hume.analysis.names.Symbol;
import hume.analysis.types.Constructor;
import hume.analysis.types.FunctionType;
import hume.analysis.types.Meaning;
import hume.analysis.types.Scope;
import hume.analysis.types.Type;
import hume.parser.tree.Name;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An imported file, checked and lowered under the names that it uses itself. Compared by identity: it is the same
 * object for as long as its text and what it imports stay the same.
 */
final class CheckedModule {
    /** A name of a value, a type or an exception. */
    record Key(Scope.Namespace namespace, String name) {}

    /** What a name means, and the module that declares it. */
    record Export(Meaning meaning, String home) {}

    final String name;
    final Map<String, Function> functions;
    final Map<Key, Export> exports = new LinkedHashMap<>();
    final Imports imports;
    final GlobalScope scope;

    /** Its first error in words, with the line; null if it has none. */
    final @Nullable String firstError;

    CheckedModule(String name, Check check, Map<String, Function> functions, @Nullable String firstError) {
        this.name = name;
        this.functions = functions;
        this.imports = check.imports;
        this.scope = check.scope;
        this.firstError = firstError;
        Map<Key, Export> own = new LinkedHashMap<>();
        scope.declared().forEach(key -> own.put(key, new Export(scope.meaningOf(key), name)));
        Optional<List<Name>> listed = Imports.exportList(check.declarations);
        if (listed.isEmpty()) {
            exports.putAll(own);
        } else {
            own.putAll(imports.visible());
            listed.get().forEach(each -> exports.putAll(named(each.text(), own)));
        }
    }

    /** What a name in an import or export list stands for: a value, or a type with its constructors, or both. */
    static Map<Key, Export> named(String name, Map<Key, Export> among) {
        Export type = among.get(new Key(Scope.Namespace.TYPE, name));
        Map<Key, Export> chosen = new LinkedHashMap<>();
        among.forEach((key, export) -> {
            if (key.name().equals(name) || (type != null && mayConstruct(export, type))) {
                chosen.put(key, export);
            }
        });
        return chosen;
    }

    /** When a type has an error, so have its constructors, and which they are is no longer known. */
    private static boolean mayConstruct(Export value, Export type) {
        Constructor constructor = value.meaning().constructor();
        FunctionType expansion = type.meaning().type();
        if (expansion == null) {
            return value.meaning().kind() == Symbol.Kind.CONSTRUCTOR && constructor == null;
        }
        return constructor != null
                && expansion.result() instanceof Type.Data data
                && data.definition().equals(constructor.owner());
    }
}
