package hume.analysis.paths;

import hume.analysis.core.Function;
import hume.analysis.core.Site;
import hume.analysis.math.Linear;
import hume.analysis.types.Constructor;
import hume.analysis.types.Type;
import java.util.List;

/** Writes procedures that cost nothing and whose result is at least the length of a value written {@code as string}. */
public final class TextLength {
    public static final String NAME = Function.BUILT_IN + "as string";

    private static final int LONGEST_INTEGER = 20;
    private static final int LONGEST_FLOAT = 24;

    /** A space before a field, and parentheses round it. */
    private static final int AROUND_FIELD = 3;

    private TextLength() {}

    /** Adds to the trail what bounds the length, and gives that bound. */
    static Linear of(Type type, List<Linear> sizes, Trail trail, Shapes shapes) {
        if (type instanceof Type.Scalar scalar) {
            return switch (scalar) {
                case INT -> Linear.constant(LONGEST_INTEGER);
                case FLOAT -> Linear.constant(LONGEST_FLOAT);
                case CHAR -> Linear.constant(1);
                case STRING -> sizes.get(0);
            };
        }
        Instance callee = new Instance(NAME, List.of(type), 0);
        return type instanceof Type.Data
                ? trail.call(callee, sizes, shapes.of(Type.Scalar.INT), 0, Site.nowhere())
                        .get(0)
                : trail.fresh();
    }

    public static Procedure procedure(Instance id, Shapes shapes) {
        Type.Data type = (Type.Data) id.typeArguments().get(0);
        Trail entry = Trail.enter(Signature.of(List.of(type), Type.Scalar.INT, shapes));
        for (Constructor constructor : type.definition().constructors()) {
            Trail trail = entry.fork();
            List<List<Linear>> fields = shapes.of(type).match(constructor, trail.argument(0), trail);
            Linear length = Linear.constant(punctuation(constructor));
            for (int field = 0; field < fields.size(); field++) {
                length = length.plus(of(type.fieldsOf(constructor).get(field), fields.get(field), trail, shapes));
            }
            trail.leave(List.of(length));
        }
        return entry.procedure(id, List.of(type));
    }

    private static int punctuation(Constructor constructor) {
        int fields = constructor.fields().size();
        return switch (constructor.owner().kind()) {
            case TUPLE -> fields == 0 ? "()".length() : 0;
            case LIST -> fields == 0 ? "[]".length() : ",".length();
            case VECTOR -> "<<>>".length() + fields;
            case BOOL, CLOSURE, DECLARED -> constructor.name().length() + AROUND_FIELD * fields;
        };
    }
}
