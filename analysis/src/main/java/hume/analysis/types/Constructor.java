package hume.analysis.types;

import java.util.List;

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
}
