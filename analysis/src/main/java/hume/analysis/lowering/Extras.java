package hume.analysis.lowering;

import hume.analysis.core.Function;
import hume.analysis.core.Site;
import hume.analysis.types.Type;
import hume.analysis.types.Typed;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The functions that lowering makes up for one declaration: its lambdas and local functions, and the built-in ones. */
final class Extras {
    /**
     * A lambda or local function, made top-level.
     *
     * @param captured the variables from outside it, which it takes before its own parameters
     */
    record Lifted(String name, List<Typed.Variable> captured, int arity, Site site) {}

    private final String owner;
    private final int typeVariableCount;
    private final Map<String, Function> functions = new LinkedHashMap<>();
    private final Map<String, Integer> namesakes = new HashMap<>();
    /** A body that a decision tree reaches in several ways has its functions lifted only once. */
    private final IdentityHashMap<Typed.Lambda, Lifted> lifted = new IdentityHashMap<>();

    /** No other declaration may have the same {@code owner}. A lifted function has all its owner's type variables. */
    Extras(String owner, int typeVariableCount) {
        this.owner = owner;
        this.typeVariableCount = typeVariableCount;
    }

    List<Function> functions() {
        return List.copyOf(functions.values());
    }

    void add(Function function) {
        functions.putIfAbsent(function.name(), function);
    }

    List<Type> typeVariables() {
        return Type.variables(typeVariableCount);
    }

    @Nullable
    Lifted find(Typed.Lambda lambda) {
        return lifted.get(lambda);
    }

    /** Names a function. The name has a space, as no name in a program does. */
    Lifted declare(Typed.Lambda lambda, String written, List<Typed.Variable> captured) {
        int number = namesakes.merge(written, 1, Integer::sum);
        String name = owner + "'s " + written + (number > 1 || written.equals(Lifting.ANONYMOUS) ? " " + number : "");
        Lifted function = new Lifted(
                name,
                captured,
                captured.size() + lambda.parameters().size(),
                Site.of(lambda.clauses().get(0).origin(), lambda.span()));
        lifted.put(lambda, function);
        return function;
    }
}
