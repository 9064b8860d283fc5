package hume.analysis.types;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The widths that were written in a {@link Type}, as a tree of the same shape. They are kept apart because they never
 * make two types differ.
 *
 * @param own null where none was written
 * @param variable the index of the type variable that stands here, or -1
 * @param parts for the arguments of a data type, or the two sides of an arrow
 */
public record Widths(@Nullable Width own, int variable, List<Widths> parts) {
    public static final Widths NONE = new Widths(null, -1, List.of());

    /** As in {@code int 16}. The kind is {@code int}, {@code nat}, {@code word}, {@code float} or {@code string}. */
    public record Width(String kind, long size) {
        @Override
        public String toString() {
            return kind + " " + size;
        }
    }

    static Widths of(@Nullable Width own) {
        return own == null ? NONE : new Widths(own, -1, List.of());
    }

    static Widths ofParts(List<Widths> parts) {
        return new Widths(null, -1, List.copyOf(parts));
    }

    /** For a type in which no width was written. */
    public static Widths undeclared(Type type) {
        if (type instanceof Type.Variable parameter) {
            return new Widths(null, parameter.index(), List.of());
        } else if (type instanceof Type.Arrow arrow) {
            return ofParts(List.of(undeclared(arrow.parameter()), undeclared(arrow.result())));
        } else if (type instanceof Type.Data data) {
            return ofParts(data.arguments().stream().map(Widths::undeclared).toList());
        }
        return NONE;
    }

    public Widths part(int index) {
        return index < parts.size() ? parts.get(index) : NONE;
    }

    /** The widths of a constructor's fields in a value with these widths, as {@link Type.Data#fieldsOf} has the types. */
    public List<Widths> fieldsOf(Constructor constructor) {
        List<Widths> arguments = IntStream.range(0, constructor.owner().parameterCount())
                .mapToObj(this::part)
                .toList();
        return constructor.widths().substitute(arguments).parts();
    }

    Widths substitute(List<Widths> arguments) {
        if (variable >= 0) {
            return variable < arguments.size() ? arguments.get(variable) : this;
        }
        return parts.isEmpty()
                ? this
                : ofParts(parts.stream().map(part -> part.substitute(arguments)).toList());
    }
}
