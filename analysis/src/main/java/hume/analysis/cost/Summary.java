package hume.analysis.cost;

import hume.analysis.math.Polyhedron;
import hume.analysis.size.Outcomes;
import hume.analysis.size.Precision;
import java.util.List;

/**
 * All that a caller needs to know of a procedure. It holds no source positions, so callers are analysed again only when
 * its meaning changes.
 *
 * @param relation the sizes of every run that returns lie in one of these
 * @param precision with which the paths of this very procedure were followed
 * @param gaveUp whether some engine ran out of its work allowance on this very procedure
 */
public record Summary(
        List<Polyhedron> relation, Outcomes outcomes, Costs costs, Curved curved, Precision precision, boolean gaveUp) {
    /** For a procedure that cannot be looked into. */
    public static Summary unknown(Reason reason) {
        return new Summary(
                List.of(Polyhedron.ALL), Outcomes.NONE, Costs.unknown(reason), Curved.NOTHING, Precision.CASES, false);
    }
}
