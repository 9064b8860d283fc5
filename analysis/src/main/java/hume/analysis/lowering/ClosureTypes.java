package hume.analysis.lowering;

import hume.analysis.core.Term;
import hume.analysis.core.Words;
import hume.analysis.types.Constructor;
import hume.analysis.types.DataType;
import hume.analysis.types.Type;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * The types that take the place of function types. One names the function that its values call. Its arguments are the
 * types of the arguments that the closure holds, and after those the function's own type arguments.
 */
final class ClosureTypes {
    private record Key(String function, int held) {}

    private final Map<Key, DataType> definitions = new ConcurrentHashMap<>();

    Term.Construct build(String function, List<Type> typeArguments, List<Term> held) {
        DataType definition = definitions.computeIfAbsent(
                new Key(function, held.size()), key -> DataType.closure(function, held.size()));
        List<Type> arguments = Stream.concat(held.stream().map(Term::type), typeArguments.stream())
                .toList();
        Constructor constructor = definition.constructors().get(0);
        return new Term.Construct(
                constructor, held, new Type.Data(definition, arguments), Words.of(constructor, false));
    }

    static boolean hasArrow(Type type) {
        return type instanceof Type.Arrow
                || (type instanceof Type.Data data
                        && data.definition().kind() != DataType.Kind.CLOSURE
                        && data.arguments().stream().anyMatch(ClosureTypes::hasArrow));
    }

    /** The type itself and all that are written inside it. */
    static Stream<Type> parts(Type type) {
        List<Type> inner = type instanceof Type.Arrow arrow
                ? List.of(arrow.parameter(), arrow.result())
                : type instanceof Type.Data data ? data.arguments() : List.of();
        return Stream.concat(Stream.of(type), inner.stream().flatMap(ClosureTypes::parts));
    }
}
