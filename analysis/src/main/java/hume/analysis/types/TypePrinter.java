package hume.analysis.types;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Writes types as a signature would: {@code {[a], [a]} -> [a]}, or with sizes, {@code [a]^n -> [a]^(n + 1)}. */
public final class TypePrinter {
    /** Stands for the result where {@link Sizes} is given the index of a parameter. */
    public static final int RESULT = -1;

    public static final Sizes NO_SIZES = (parameter, position) -> null;

    /** Says which size to write on a part of a type. It is asked about whole values, components and elements. */
    public interface Sizes {
        /** The size as a formula, without {@code ^} or outer parentheses; null for none. */
        @Nullable
        String at(int parameter, Position position);
    }

    private final StringBuilder text = new StringBuilder();
    private final List<String> variables;
    private final Sizes sizes;
    private int parameter = RESULT;

    private TypePrinter(List<String> variables, Sizes sizes) {
        this.variables = variables;
        this.sizes = sizes;
    }

    public static String print(Type type) {
        return print(FunctionType.of(type), NO_SIZES);
    }

    public static String print(FunctionType type, Sizes sizes) {
        TypePrinter printer = new TypePrinter(type.variables(), sizes);
        printer.function(type);
        return printer.text.toString();
    }

    /** The names {@code a} to {@code z}, then {@code a1} and so on. */
    static String letter(int index) {
        return (char) ('a' + index % 26) + (index < 26 ? "" : Integer.toString(index / 26));
    }

    private void function(FunctionType type) {
        int count = type.parameters().size();
        text.append(count > 1 ? "{" : "");
        for (parameter = 0; parameter < count; parameter++) {
            text.append(parameter > 0 ? ", " : "");
            Type written = type.parameters().get(parameter);
            write(written, type.widths().part(parameter), Position.WHOLE, count == 1 && written instanceof Type.Arrow);
        }
        text.append(count > 1 ? "}" : "").append(count > 0 ? " -> " : "");
        parameter = RESULT;
        write(type.result(), type.resultWidths(), Position.WHOLE, false);
    }

    private void write(Type type, Widths widths, @Nullable Position position, boolean isArgument) {
        String size = size(position);
        if (type instanceof Type.Data data) {
            switch (data.definition().kind()) {
                case LIST -> {
                    text.append('[');
                    write(
                            data.arguments().get(0),
                            widths.part(0),
                            position == null ? null : position.then(new Position.Each()),
                            false);
                    text.append(']').append(size);
                }
                case TUPLE -> tuple(data.arguments(), widths, position);
                case VECTOR -> {
                    text.append(isArgument ? "(" : "")
                            .append(data.definition().name())
                            .append(" of ");
                    write(data.arguments().get(0), widths.part(0), null, true);
                    text.append(isArgument ? ")" : "");
                }
                case CLOSURE ->
                    text.append('<').append(data.definition().name()).append('>');
                case BOOL, DECLARED -> named(data, widths, size, isArgument);
            }
        } else if (type instanceof Type.Arrow arrow) {
            text.append(isArgument ? "(" : "");
            write(arrow.parameter(), widths.part(0), null, arrow.parameter() instanceof Type.Arrow);
            text.append(" -> ");
            write(arrow.result(), widths.part(1), null, false);
            text.append(isArgument ? ")" : "");
        } else if (widths.own() != null) {
            text.append(widths.own()).append(size);
        } else if (type instanceof Type.Variable variable) {
            int index = variable.index();
            text.append(index < variables.size() ? variables.get(index) : letter(index))
                    .append(size);
        } else {
            String name = ((Type.Scalar) type).name();
            text.append(name.charAt(0))
                    .append(name.substring(1).toLowerCase(Locale.ROOT))
                    .append(size);
        }
    }

    private void tuple(List<Type> components, Widths widths, @Nullable Position position) {
        text.append('(');
        for (int index = 0; index < components.size(); index++) {
            text.append(index > 0 ? ", " : "");
            write(
                    components.get(index),
                    widths.part(index),
                    position == null ? null : position.then(new Position.Component(index)),
                    false);
        }
        text.append(')');
    }

    private void named(Type.Data data, Widths widths, String size, boolean isArgument) {
        boolean bracketed = isArgument && !data.arguments().isEmpty();
        text.append(bracketed ? "(" : "").append(data.definition().name()).append(size);
        for (int index = 0; index < data.arguments().size(); index++) {
            text.append(' ');
            write(data.arguments().get(index), widths.part(index), null, true);
        }
        text.append(bracketed ? ")" : "");
    }

    private String size(@Nullable Position position) {
        String size = position == null ? null : sizes.at(parameter, position);
        if (size == null) {
            return "";
        }
        return size.matches("[0-9]+|[A-Za-z_][A-Za-z0-9_']*|(min|max)\\(([^()]|\\([^()]*\\))*\\)")
                ? "^" + size
                : "^(" + size + ")";
    }
}
