package hume.analysis.types;

import java.util.ArrayList;
import java.util.List;

/**
 * The type of a function at one use, or while its own equations are checked.
 *
 * @param variables what stands for its type variables. For a function that is being inferred the list is filled in
 *     afterwards, when it is known what they are
 */
record Instance(List<Slot> variables, List<Slot> parameters, Slot result) {
    static Instance of(FunctionType type, List<Slot> variables) {
        return new Instance(
                variables,
                Slot.ofAll(type.parameters(), type.widths(), variables),
                Slot.of(type.result(), type.resultWidths(), variables));
    }

    static Instance fresh(FunctionType type) {
        return of(type, Slot.open(type.variables().size()));
    }

    static Instance fresh(Constructor constructor) {
        List<Slot> variables = Slot.open(constructor.owner().parameterCount());
        return new Instance(
                variables,
                Slot.ofAll(constructor.fields(), constructor.widths(), variables),
                Slot.of(constructor.owner(), variables));
    }

    static Instance unknown(int parameterCount) {
        return new Instance(new ArrayList<>(), Slot.open(parameterCount), Slot.open());
    }
}
