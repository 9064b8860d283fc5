package hume.analysis.lowering;

import hume.analysis.core.Function;
import hume.analysis.types.Notes;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What lowering gives.
 *
 * @param value null if a limit was passed
 * @param extras the lifted and built-in functions that the value calls, directly or not
 */
public record Lowered<T>(@Nullable T value, List<Notes> notes, List<Function> extras) {
    public Lowered(@Nullable T value, List<Notes> notes) {
        this(value, notes, List.of());
    }
}
