package hume.analysis;

import hume.analysis.core.Function;
import hume.analysis.core.Operation;
import hume.analysis.core.Term;
import hume.analysis.core.Terms;
import hume.analysis.paths.Instance;
import hume.analysis.paths.Shapes;
import hume.analysis.paths.Slot;
import hume.analysis.types.Position;
import hume.analysis.types.Type;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the procedure that a call goes to. A polymorphic function is analysed anew at types that add sizes to its
 * signature, so that {@code fst} of a pair of lists keeps the length. Type arguments that add none are dropped, and most
 * calls share the generic form.
 */
final class CallTargets {
    private final java.util.function.Function<String, @Nullable Function> functions;
    private final Shapes shapes;
    private final Set<String> showNothing = ConcurrentHashMap.newKeySet();
    private final Map<Instance, Instance> resolved = new ConcurrentHashMap<>();

    CallTargets(java.util.function.Function<String, @Nullable Function> functions, Shapes shapes) {
        this.functions = functions;
        this.shapes = shapes;
    }

    Instance resolve(Instance call) {
        Function callee = call.typeArguments().isEmpty() ? null : functions.apply(call.function());
        if (callee == null) {
            return Instance.of(call.function());
        }
        return resolved.computeIfAbsent(call, unused -> {
            if (showsValues(callee)) {
                return call;
            }
            List<Type> types = new ArrayList<>(call.typeArguments());
            List<List<Position>> needed = positions(callee, types);
            boolean generic = true;
            for (int index = 0; index < types.size(); index++) {
                Type actual = types.set(index, new Type.Variable(index));
                if (!positions(callee, types).equals(needed)) {
                    types.set(index, actual);
                    generic = false;
                }
            }
            return new Instance(call.function(), generic ? List.of() : List.copyOf(types), 0);
        });
    }

    /** The length of a value as a string depends on its type, whether or not that has sizes. */
    private boolean showsValues(Function function) {
        Set<String> seen = new HashSet<>();
        boolean shows = showsValues(function, seen);
        if (!shows) {
            showNothing.addAll(seen);
        }
        return shows;
    }

    private boolean showsValues(Function function, Set<String> seen) {
        return !showNothing.contains(function.name())
                && seen.add(function.name())
                && function.typeVariableCount() > 0
                && Terms.all(function.body()).stream().anyMatch(term -> {
                    Function callee = term instanceof Term.Call call ? functions.apply(call.callee()) : null;
                    return callee != null
                            ? showsValues(callee, seen)
                            : term instanceof Term.Primitive primitive && primitive.operation() == Operation.SHOW;
                });
    }

    private List<List<Position>> positions(Function function, List<Type> typeArguments) {
        return Stream.concat(function.parameters().stream(), Stream.of(function.result()))
                .map(type -> shapes.of(type.substitute(typeArguments)).slots().stream()
                        .map(Slot::position)
                        .toList())
                .toList();
    }
}
