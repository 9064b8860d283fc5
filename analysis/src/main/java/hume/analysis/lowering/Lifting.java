package hume.analysis.lowering;

import hume.analysis.names.Symbol;
import hume.analysis.types.Typed;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Makes lambdas and local functions top-level, by passing them the variables that they use from outside. */
final class Lifting {
    static final String ANONYMOUS = "lambda";

    private final Extras extras;
    private final Map<Symbol, Extras.Lifted> localFunctions = new HashMap<>();

    Lifting(Extras extras) {
        this.extras = extras;
    }

    /** What an expression stands for, if it is a lambda or the name of a local function. */
    Extras.@Nullable Lifted functionOf(Typed expression, Lowering outer) {
        if (!(expression instanceof Typed.Lambda lambda)) {
            return expression instanceof Typed.Variable variable ? localFunctions.get(variable.symbol()) : null;
        }
        Extras.Lifted function = extras.find(lambda);
        if (function == null) {
            function = extras.declare(lambda, ANONYMOUS, captured(lambda, Map.of()));
            extras.add(outer.lifted(function, lambda));
        }
        return function;
    }

    /** Brings functions that may call each other into scope. */
    void define(List<Typed.LocalFunction> group, Lowering outer) {
        Map<Symbol, Typed.Lambda> siblings = new HashMap<>();
        group.forEach(member -> siblings.put(member.name().symbol(), member.definition()));
        Map<Extras.Lifted, Typed.Lambda> fresh = new LinkedHashMap<>();
        for (Typed.LocalFunction member : group) {
            Typed.Lambda lambda = member.definition();
            Extras.Lifted function = extras.find(lambda);
            if (function == null) {
                function = extras.declare(lambda, member.name().symbol().name(), captured(lambda, siblings));
                fresh.put(function, lambda);
            }
            localFunctions.put(member.name().symbol(), function);
        }
        fresh.forEach((function, lambda) -> extras.add(outer.lifted(function, lambda)));
    }

    /** A function needs its own free variables, and those of every local function that it mentions. */
    private List<Typed.Variable> captured(Typed.Lambda lambda, Map<Symbol, Typed.Lambda> siblings) {
        List<Typed.Variable> captured = new ArrayList<>();
        Set<Symbol> seen = new HashSet<>();
        Deque<Typed.Variable> pending = new ArrayDeque<>(FreeVariables.of(lambda));
        while (!pending.isEmpty()) {
            Typed.Variable variable = pending.remove();
            if (!seen.add(variable.symbol())) {
                continue;
            }
            Typed.Lambda sibling = siblings.get(variable.symbol());
            Extras.Lifted enclosing = localFunctions.get(variable.symbol());
            if (sibling != null) {
                pending.addAll(FreeVariables.of(sibling));
            } else if (enclosing != null) {
                pending.addAll(enclosing.captured());
            } else {
                captured.add(variable);
            }
        }
        return List.copyOf(captured);
    }
}
