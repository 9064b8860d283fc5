package hume.analysis.elements;

import hume.analysis.types.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a function's callers may rely on.
 *
 * @param onIntegers for a polymorphic function that compares values: what holds when all its type variables are {@code Int}
 */
public record ElementSummary(Elements general, @Nullable Elements onIntegers) {
    public static final ElementSummary UNKNOWN = new ElementSummary(Elements.UNKNOWN, null);

    Elements at(List<Type> typeArguments) {
        boolean integers = !typeArguments.isEmpty() && typeArguments.stream().allMatch(Type.Scalar.INT::equals);
        return onIntegers != null && integers ? onIntegers : general;
    }
}
