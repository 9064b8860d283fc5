package hume.analysis.types;

import hume.analysis.names.Symbol;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a top-level name stands for.
 *
 * @param type for the name of a type, what it expands to, in terms of its parameters. Null if the declaration has an
 *     error, so that no use of the name is wrong
 * @param constructor null unless it is a constructor without an error
 */
public record Meaning(
        Symbol.Kind kind,
        @Nullable FunctionType type,
        @Nullable Constructor constructor) {
    public static Meaning faulty(Symbol.Kind kind) {
        return new Meaning(kind, null, null);
    }

    public static Meaning ofFunction(@Nullable FunctionType type) {
        return new Meaning(Symbol.Kind.FUNCTION, type, null);
    }

    static Meaning ofType(List<String> parameters, Type expansion) {
        return new Meaning(Symbol.Kind.TYPE, new FunctionType(parameters, List.of(), expansion), null);
    }

    static Meaning ofConstructor(List<String> typeParameters, Constructor constructor) {
        FunctionType type = new FunctionType(
                typeParameters, constructor.fields(), constructor.owner().generalType());
        return new Meaning(Symbol.Kind.CONSTRUCTOR, type, constructor);
    }
}
