package hume.analysis.types;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.Stream;

/**
 * Finishes the types within one function. The slots still open in the function's own type become its type variables,
 * except that a number is an {@code Int}. No value can have any other open type, so {@code ()} does for those.
 */
public final class Generalisation {
    private record Finished(Type type, Widths widths, int parts) {}

    private final IdentityHashMap<Slot, Finished> finished = new IdentityHashMap<>();
    private final List<Slot> variables = new ArrayList<>();
    private final List<String> names = new ArrayList<>();
    private boolean closed;

    /** Starts from the variables of a signature, if there is one. */
    Generalisation(List<Slot> known, List<String> knownNames) {
        for (int index = 0; index < known.size(); index++) {
            Type variable = variable(known.get(index), knownNames.get(index));
            finished.put(known.get(index).root(), new Finished(variable, Widths.undeclared(variable), 1));
        }
    }

    /** Gives a name to each open slot that it meets, until it is closed. */
    FunctionType functionType(List<Slot> parameters, Slot result) {
        List<Type> parameterTypes = parameters.stream().map(this::typeOf).toList();
        Type resultType = typeOf(result);
        List<Widths> widths = Stream.concat(parameters.stream(), Stream.of(result))
                .map(slot -> finish(slot.root()).widths())
                .toList();
        return new FunctionType(List.copyOf(names), parameterTypes, resultType, Widths.ofParts(widths));
    }

    void close() {
        closed = true;
    }

    List<Slot> variables() {
        return List.copyOf(variables);
    }

    /** Throws {@link LimitExceeded} for a huge type. */
    public Type typeOf(Slot slot) {
        return finish(slot.root()).type();
    }

    private Finished finish(Slot root) {
        Finished known = finished.get(root);
        if (known != null) {
            return known;
        }
        int parts = 1;
        List<Type> arguments = new ArrayList<>();
        List<Widths> widths = new ArrayList<>();
        for (Slot argument : root.arguments()) {
            Finished part = finish(argument.root());
            arguments.add(part.type());
            widths.add(part.widths());
            parts += part.parts();
            LimitExceeded.checkTypeSize(parts);
        }
        DataType definition = root.definition();
        Finished result;
        if (definition == null) {
            Type leaf = leaf(root);
            result = new Finished(leaf, root.width() == null ? Widths.undeclared(leaf) : Widths.of(root.width()), 1);
        } else {
            Type type = root.isFunction()
                    ? new Type.Arrow(arguments.get(0), arguments.get(1))
                    : new Type.Data(definition, List.copyOf(arguments));
            result = new Finished(type, Widths.ofParts(widths), parts);
        }
        finished.put(root, result);
        return result;
    }

    private Type leaf(Slot root) {
        Type.Scalar scalar = root.scalar();
        if (scalar != null) {
            return scalar;
        } else if (root.isOpenNumber()) {
            return Type.Scalar.INT;
        } else if (closed) {
            return Type.unit();
        }
        int letter = names.size();
        while (names.contains(TypePrinter.letter(letter))) {
            letter++;
        }
        return variable(root, TypePrinter.letter(letter));
    }

    private Type variable(Slot slot, String name) {
        variables.add(slot);
        names.add(name);
        return new Type.Variable(variables.size() - 1);
    }
}
