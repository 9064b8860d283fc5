package hume.analysis.core;

import hume.analysis.types.FunctionType;
import hume.parser.tree.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A function as the source gives it.
 *
 * @param type null if it has an error and no signature to go by
 * @param nameSpan the name in the first equation
 * @param signature null if it has none
 * @param equations the whole of each, in order; never empty
 */
public record DefinedFunction(
        String name,
        @Nullable FunctionType type,
        Span nameSpan,
        @Nullable Span signature,
        List<Span> equations) {
    public boolean hasSignature() {
        return signature != null;
    }
}
