package hume.analysis.names;

/**
 * The thing that a name stands for. Two occurrences in one version of a file mean the same thing exactly when their
 * symbols are equal.
 *
 * @param name for a wire, its output as {@code box.port}
 * @param scope the box of a port, the place that binds a variable, and otherwise empty
 */
public record Symbol(Kind kind, String name, String scope) {
    public enum Kind {
        FUNCTION,
        VARIABLE,
        CONSTRUCTOR,
        TYPE,
        EXCEPTION,
        BOX,
        INPUT,
        OUTPUT,
        WIRE,
        PRIMITIVE
    }

    public static Symbol global(Kind kind, String name) {
        return new Symbol(kind, name, "");
    }
}
