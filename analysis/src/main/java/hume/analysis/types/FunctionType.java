package hume.analysis.types;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The type of a function or a constructor. A constant or a variable has one without parameters.
 *
 * @param variables what to call the type variables 0, 1, and so on
 * @param widths one part for each parameter, then one for the result
 */
public record FunctionType(List<String> variables, List<Type> parameters, Type result, Widths widths) {
    public FunctionType(List<String> variables, List<Type> parameters, Type result) {
        this(
                variables,
                parameters,
                result,
                Widths.ofParts(Stream.concat(parameters.stream(), Stream.of(result))
                        .map(Widths::undeclared)
                        .toList()));
    }

    /** The type of a value, with the widths that were declared in it. */
    public static FunctionType of(List<String> variables, Type value, Widths widths) {
        return new FunctionType(variables, List.of(), value, Widths.ofParts(List.of(widths)));
    }

    public Widths resultWidths() {
        return widths.part(parameters.size());
    }

    /** The same curried type, taking that many arguments at once, or as many as it has arrows for. */
    public FunctionType withArity(int arity) {
        List<Type> types = new ArrayList<>(parameters);
        types.add(result);
        List<Widths> parts = new ArrayList<>(widths.parts());
        while (types.size() > arity + 1) {
            int last = types.size() - 1;
            types.set(last - 1, new Type.Arrow(types.get(last - 1), types.remove(last)));
            parts.set(last - 1, Widths.ofParts(List.of(parts.get(last - 1), parts.remove(last))));
        }
        while (types.size() <= arity && types.get(types.size() - 1) instanceof Type.Arrow arrow) {
            types.set(types.size() - 1, arrow.parameter());
            types.add(arrow.result());
            Widths both = parts.remove(parts.size() - 1);
            parts.addAll(List.of(both.part(0), both.part(1)));
        }
        Type last = types.remove(types.size() - 1);
        return new FunctionType(variables, List.copyOf(types), last, Widths.ofParts(parts));
    }

    /** The type of a value that mentions no type variables. */
    public static FunctionType of(Type value) {
        return new FunctionType(List.of(), List.of(), value);
    }

    @Override
    public String toString() {
        return TypePrinter.print(this, TypePrinter.NO_SIZES);
    }
}
