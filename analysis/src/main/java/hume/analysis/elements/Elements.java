package hume.analysis.elements;

import hume.analysis.math.Polyhedron;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What is known of the elements in every call of a function that returns. The polyhedra are over the {@code sizes}, then
 * {@link #source()}, then {@link #subject()}.
 *
 * @param results for leaves of the result: wherever the result has that leaf, one of the cases holds with it as subject
 * @param tests for leaves in the elements of arguments: with any of them as source and the function's truth value as
 *     subject, one of the polyhedra holds
 */
public record Elements(List<Leaf> sizes, Map<Leaf, List<Case>> results, Map<Leaf, List<Polyhedron>> tests) {
    public static final Elements UNKNOWN = new Elements(List.of(), Map.of(), Map.of());

    /**
     * One way in which a leaf of the result comes about.
     *
     * @param source where in the arguments some value makes the relation hold; null if it needs none
     * @param truth for a subject that is a truth value, whether it is true. The two are kept apart
     */
    public record Case(@Nullable Leaf source, boolean truth, Polyhedron relation) {}

    /** The variable for one value out of the arguments' elements. */
    public int source() {
        return sizes.size();
    }

    /** The variable for one leaf of the result. */
    public int subject() {
        return sizes.size() + 1;
    }
}
