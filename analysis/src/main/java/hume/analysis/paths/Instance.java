package hume.analysis.paths;

import hume.analysis.types.Type;
import java.util.List;

/**
 * Names a {@link Procedure}.
 *
 * @param typeArguments the types at which a polymorphic function is analysed; empty for its generic form
 * @param part 0 for the function itself, else a piece of its body that was cut out to keep its paths few
 */
public record Instance(String function, List<Type> typeArguments, int part) {
    public static Instance of(String function) {
        return new Instance(function, List.of(), 0);
    }

    public Instance withPart(int number) {
        return new Instance(function, typeArguments, number);
    }
}
