package hume.analysis.core;

import hume.analysis.types.Notes;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What lowering gives.
 *
 * @param value null if a limit was passed
 */
record Lowered<T>(@Nullable T value, List<Notes> notes) {}
