package hume.analysis.core;

import hume.analysis.names.Declarations;
import hume.analysis.names.Source;
import hume.analysis.names.Spelling;
import hume.analysis.names.Symbol;
import hume.analysis.types.BuiltIns;
import hume.analysis.types.Meaning;
import hume.analysis.types.Scope;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The top-level names of a program, which hide the built-in ones. It is filled during a check and only read after. */
final class GlobalScope implements Scope {
    private final Map<String, Meaning> values = new HashMap<>(BuiltIns.in(Namespace.VALUE));
    private final Map<String, Meaning> types = new HashMap<>(BuiltIns.in(Namespace.TYPE));
    private final Spelling valueSpelling;
    private final Spelling typeSpelling;

    /** Every declared name starts out faulty, and stays so unless its declaration is found to be right. */
    GlobalScope(Declarations declarations, Caches caches) {
        Meaning faultyFunction = Meaning.faulty(Symbol.Kind.FUNCTION);
        declarations.equations().keySet().forEach(name -> values.put(name, faultyFunction));
        declarations.signatures().keySet().forEach(name -> values.put(name, faultyFunction));
        declarations.types().forEach((name, sources) -> {
            types.put(name, Meaning.faulty(Symbol.Kind.TYPE));
            for (Source source : sources) {
                Declarations.constructorsOf(source)
                        .forEach(
                                constructor -> values.put(constructor.text(), Meaning.faulty(Symbol.Kind.CONSTRUCTOR)));
            }
        });
        valueSpelling = caches.valueSpelling.withNames(values.keySet());
        typeSpelling = caches.typeSpelling.withNames(types.keySet());
        caches.valueSpelling = valueSpelling;
        caches.typeSpelling = typeSpelling;
    }

    /** Gives a declared name its meaning. */
    void define(Namespace namespace, String name, Meaning meaning) {
        in(namespace).replace(name, meaning);
    }

    @Override
    public @Nullable Meaning find(Namespace namespace, String name) {
        Meaning meaning = in(namespace).get(name);
        boolean hidden =
                namespace == Namespace.CONSTRUCTOR && meaning != null && meaning.kind() != Symbol.Kind.CONSTRUCTOR;
        return hidden ? null : meaning;
    }

    @Override
    public Optional<String> similar(Namespace namespace, String name) {
        return (namespace == Namespace.TYPE ? typeSpelling : valueSpelling).closest(name);
    }

    private Map<String, Meaning> in(Namespace namespace) {
        return namespace == Namespace.TYPE ? types : values;
    }
}
