package hume.analysis.types;

import java.util.List;

/**
 * The type of a function or a constructor. A constant or a variable has one without parameters.
 *
 * @param variables what to call the type variables 0, 1, and so on
 */
public record FunctionType(List<String> variables, List<Type> parameters, Type result) {
    /** The type of a value that mentions no type variables. */
    public static FunctionType of(Type value) {
        return new FunctionType(List.of(), List.of(), value);
    }

    @Override
    public String toString() {
        return TypePrinter.print(this, TypePrinter.NO_SIZES);
    }
}
