package hume.analysis.frontend;

import hume.analysis.core.Function;
import hume.analysis.core.Site;
import hume.analysis.lowering.Renaming;
import hume.analysis.types.Scope;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * Gives the functions and exceptions of imported modules their names in the whole program. What the importing file
 * sees keeps its plain name, so that file's own code needs no change; the rest becomes {@code Module.name}.
 */
final class Linking {
    private static final String SITE_PREFIX = "module ";

    private List<CheckedModule> modules = List.of();
    private Map<CheckedModule.Key, String> plainHomes = Map.of();
    private Map<String, Function> linked = Map.of();

    /** The functions of all the modules that the imports reach. They are the last call's, if those still serve. */
    Map<String, Function> functions(Imports imports) {
        Map<CheckedModule.Key, String> homes = homes(imports);
        if (!modules.equals(imports.reached()) || !plainHomes.equals(homes)) {
            Map<String, Function> fresh = new HashMap<>();
            for (CheckedModule module : imports.reached()) {
                Renaming renaming = renaming(module, homes);
                for (Function function : module.functions.values()) {
                    Function renamed = renaming.of(function);
                    Function before = linked.get(renamed.name());
                    fresh.put(renamed.name(), before != null && before.equals(renamed) ? before : renamed);
                }
            }
            modules = imports.reached();
            plainHomes = homes;
            linked = fresh;
        }
        return linked;
    }

    /** The module that a site lies in; nothing if it lies in the importing file. */
    static Optional<String> moduleOf(Site site) {
        String owner = site.owner();
        return owner.startsWith(SITE_PREFIX) && owner.contains(":")
                ? Optional.of(owner.substring(SITE_PREFIX.length(), owner.indexOf(':')))
                : Optional.empty();
    }

    private static Map<CheckedModule.Key, String> homes(Imports imports) {
        Map<CheckedModule.Key, String> homes = new HashMap<>();
        imports.visible().forEach((key, export) -> homes.put(key, export.home()));
        return homes;
    }

    private static Renaming renaming(CheckedModule module, Map<CheckedModule.Key, String> plainHomes) {
        Map<CheckedModule.Key, String> homes = homes(module.imports);
        module.scope.declared().forEach(key -> homes.put(key, module.name));
        // A function that nobody declares was made by lowering. Such an exception is built in, and all modules share
        // it.
        UnaryOperator<String> functions = name -> {
            CheckedModule.Key key = new CheckedModule.Key(Scope.Namespace.VALUE, name);
            return qualified(key, homes.getOrDefault(key, module.name), plainHomes);
        };
        UnaryOperator<String> exceptions = name -> {
            CheckedModule.Key key = new CheckedModule.Key(Scope.Namespace.EXCEPTION, name);
            String home = homes.get(key);
            return home == null ? name : qualified(key, home, plainHomes);
        };
        return new Renaming(functions, exceptions, owner -> SITE_PREFIX + module.name + ": " + owner);
    }

    private static String qualified(CheckedModule.Key key, String home, Map<CheckedModule.Key, String> plainHomes) {
        return home.equals(plainHomes.get(key)) ? key.name() : home + "." + key.name();
    }
}
