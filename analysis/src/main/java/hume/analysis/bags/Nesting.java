package hume.analysis.bags;

import hume.analysis.types.DataType;
import hume.analysis.types.Type;
import java.util.List;

/**
 * The lists and tuples of a type, with all else left out.
 *
 * @param parts a tuple's components, or a list's element
 */
public record Nesting(boolean isList, List<Nesting> parts) {
    static final Nesting OPAQUE = new Nesting(false, List.of());

    private static final int DEEPEST = 4;

    /** @param variables what stands for each type variable; any beyond these is opaque */
    static Nesting of(Type type, List<Nesting> variables) {
        return of(type, variables, DEEPEST);
    }

    private static Nesting of(Type type, List<Nesting> variables, int depth) {
        if (type instanceof Type.Variable variable && variable.index() < variables.size()) {
            return variables.get(variable.index());
        } else if (depth > 0 && type instanceof Type.Data data) {
            DataType.Kind kind = data.definition().kind();
            if (kind == DataType.Kind.LIST || kind == DataType.Kind.TUPLE) {
                return new Nesting(
                        kind == DataType.Kind.LIST,
                        data.arguments().stream()
                                .map(part -> of(part, variables, depth - 1))
                                .toList());
            }
        }
        return OPAQUE;
    }

    boolean holdsList() {
        return isList || parts.stream().anyMatch(Nesting::holdsList);
    }

    /** Whether it is a list whose elements hold lists. */
    boolean isNested() {
        return isList && element().holdsList();
    }

    Nesting element() {
        return parts.get(0);
    }

    int size() {
        return 1 + parts.stream().mapToInt(Nesting::size).sum();
    }
}
