package hume.analysis.types;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One way to build a value of a data type.
 *
 * @param index its place among the owner's constructors, from 0
 * @param fields in terms of the owner's type parameters
 * @param measure the declared size: at least one of these alternatives holds in full. Empty if the owner declares none
 * @param widths one part for each field
 */
public record Constructor(
        DataType owner, int index, String name, List<Type> fields, List<List<MeasureFact>> measure, Widths widths) {
    public Constructor(DataType owner, int index, String name, List<Type> fields, List<List<MeasureFact>> measure) {
        this(
                owner,
                index,
                name,
                fields,
                measure,
                Widths.ofParts(fields.stream().map(Widths::undeclared).toList()));
    }

    /** Its owner and index settle the rest, which for a vector is as long as the vector. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Constructor that && owner.equals(that.owner) && index == that.index;
    }

    @Override
    public int hashCode() {
        return 31 * owner.hashCode() + index;
    }
}
