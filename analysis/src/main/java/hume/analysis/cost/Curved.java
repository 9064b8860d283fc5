package hume.analysis.cost;

import hume.analysis.math.Polyhedron;
import hume.analysis.math.Polynomial;
import hume.analysis.paths.Signature;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;

/**
 * What is known of the sizes of a result beyond its linear relation, by the variables of the signature.
 *
 * @param asked whether equations were looked for, which they are only where the relation leaves a size open
 * @param equations sizes that equal a polynomial in the sizes of the arguments
 * @param ceilings bounds on sizes that follow from the equations of callees
 */
public record Curved(boolean asked, Map<Integer, Polynomial> equations, Map<Integer, List<Piece>> ceilings) {
    static final Curved NOTHING = new Curved(false, Map.of(), Map.of());

    /** An integer with no lower limit either, such as a sum of elements, does not follow from sizes at all. */
    static boolean isOpen(Signature signature, List<Polyhedron> relation) {
        IntPredicate arguments = variable -> variable < signature.argumentCount();
        for (int result = signature.argumentCount(); result < signature.size(); result++) {
            Polynomial size = Polynomial.variable(result);
            if (relation.stream()
                            .anyMatch(part -> Limits.project(List.of(List.of(size)), part, arguments)
                                    .isEmpty())
                    && relation.stream()
                            .noneMatch(part -> Limits.project(List.of(List.of(size.negate())), part, arguments)
                                    .isEmpty())) {
                return true;
            }
        }
        return false;
    }
}
