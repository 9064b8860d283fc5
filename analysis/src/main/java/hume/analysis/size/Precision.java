package hume.analysis.size;

import hume.analysis.math.Envelope;
import hume.analysis.math.Polyhedron;
import hume.analysis.math.Unions;
import java.util.List;

/** How far the cases of the calls on one path are kept apart. Each is sound, and cheaper than the one before. */
public enum Precision {
    /** Each combination of cases, up to some dozens. */
    CASES,
    /** The cases of each call are joined, as far as the ranges of its arguments allow them. */
    JOINED,
    /** The same, and of each join only one lower and one upper limit on each size is kept. */
    THINNED;

    private static final int FEW_PARTS = 2;

    /** At most {@code limit} polyhedra that hold all the points of the parts. */
    public List<Polyhedron> simplify(List<Polyhedron> parts, int limit) {
        if (this == CASES || parts.size() <= FEW_PARTS) {
            return Unions.simplify(parts, limit);
        }
        return Unions.simplify(List.of(Envelope.of(parts)), limit);
    }
}
