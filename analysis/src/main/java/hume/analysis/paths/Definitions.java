package hume.analysis.paths;

import hume.analysis.types.DataType;
import hume.analysis.types.Type;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** How the definitions of data types depend on each other. */
public final class Definitions {
    private Definitions() {}

    /** Whether a value of the type can hold one of those definitions, apart from what its type variables stand for. */
    static boolean mentions(Type type, Set<DataType> definitions) {
        Set<DataType> seen = new HashSet<>();
        collect(List.of(type), seen);
        return !Collections.disjoint(seen, definitions);
    }

    /** False if it may be that only {@code *} can end a value of it, as for {@code data Ones = One Ones}. */
    public static boolean canEnd(DataType definition) {
        Set<DataType> open = below(definition);
        open.add(definition);
        Set<DataType> ending = new HashSet<>();
        for (boolean grew = true; grew; ) {
            grew = ending.addAll(open.stream()
                    .filter(other -> other.constructors().stream()
                            .anyMatch(constructor ->
                                    constructor.fields().stream().allMatch(field -> canEnd(field, ending))))
                    .toList());
            open.removeAll(ending);
        }
        return ending.contains(definition);
    }

    private static boolean canEnd(Type type, Set<DataType> ending) {
        return !(type instanceof Type.Data data)
                || data.definition().constructors().stream()
                        .anyMatch(constructor -> constructor.fields().isEmpty())
                || (ending.contains(data.definition())
                        && data.arguments().stream().allMatch(argument -> canEnd(argument, ending)));
    }

    /** Whether a value of the type can hold another of the same definition. */
    public static boolean isRecursive(DataType definition) {
        return below(definition).contains(definition);
    }

    /** The definitions that the fields of this one mention, directly or not. */
    static Set<DataType> below(DataType definition) {
        Set<DataType> seen = new LinkedHashSet<>();
        definition.constructors().forEach(constructor -> collect(constructor.fields(), seen));
        return seen;
    }

    private static void collect(List<Type> types, Set<DataType> seen) {
        for (Type type : types) {
            if (type instanceof Type.Data data) {
                collect(data.arguments(), seen);
                if (seen.add(data.definition())) {
                    data.definition().constructors().forEach(constructor -> collect(constructor.fields(), seen));
                }
            }
        }
    }
}
