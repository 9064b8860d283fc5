package hume.analysis.core;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A program with some more functions, which only one expression needs. */
final class ExtendedProgram implements Program {
    private final Program base;
    private final Map<String, Function> added = new HashMap<>();

    ExtendedProgram(Program base, List<Function> functions) {
        this.base = base;
        functions.forEach(function -> added.put(function.name(), function));
    }

    @Override
    public @Nullable Function function(String name) {
        return added.containsKey(name) ? added.get(name) : base.function(name);
    }

    @Override
    public Network network() {
        return base.network();
    }

    @Override
    public boolean unboxesEnumerations() {
        return base.unboxesEnumerations();
    }
}
