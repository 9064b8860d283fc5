package hume.analysis.types;

import hume.analysis.math.Polynomial;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The sizes that a signature writes on one type.
 *
 * @param size over the {@link Claim}'s variables; null where none is written
 * @param parts a list's element, or a tuple's components; none if the type is not written as a list or a tuple
 */
public record Sized(@Nullable Polynomial size, List<Sized> parts) {
    public static final Sized NONE = new Sized(null, List.of());

    public Sized part(int index) {
        return index < parts.size() ? parts.get(index) : NONE;
    }

    /** Whether no size is written anywhere in the type. */
    public boolean isEmpty() {
        return size == null && parts.stream().allMatch(Sized::isEmpty);
    }
}
