package hume.analysis.types;

import hume.analysis.names.Symbol;
import hume.parser.tree.Literal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a top-level name stands for.
 *
 * @param type for the name of a type, what it expands to, in terms of its parameters. Null if the declaration has an
 *     error, so that no use of the name is wrong
 * @param constructor null unless it is a constructor without an error
 * @param value null except in {@link Scope.Namespace#CONSTANT}
 */
public record Meaning(
        Symbol.Kind kind,
        @Nullable FunctionType type,
        @Nullable Constructor constructor,
        @Nullable Literal value) {
    public Meaning(Symbol.Kind kind, @Nullable FunctionType type, @Nullable Constructor constructor) {
        this(kind, type, constructor, null);
    }

    public static Meaning ofConstant(Literal value) {
        return new Meaning(Symbol.Kind.FUNCTION, null, null, value);
    }

    public static Meaning faulty(Symbol.Kind kind) {
        return new Meaning(kind, null, null);
    }

    public static Meaning ofFunction(@Nullable FunctionType type) {
        return new Meaning(Symbol.Kind.FUNCTION, type, null);
    }

    static Meaning ofType(List<String> parameters, Type expansion) {
        return ofType(FunctionType.of(parameters, expansion, Widths.undeclared(expansion)));
    }

    static Meaning ofType(FunctionType expansion) {
        return new Meaning(Symbol.Kind.TYPE, expansion, null);
    }

    static Meaning ofConstructor(List<String> typeParameters, Constructor constructor) {
        Type result = constructor.owner().generalType();
        List<Widths> widths = new ArrayList<>(constructor.widths().parts());
        widths.add(Widths.undeclared(result));
        FunctionType type = new FunctionType(typeParameters, constructor.fields(), result, Widths.ofParts(widths));
        return new Meaning(Symbol.Kind.CONSTRUCTOR, type, constructor);
    }
}
