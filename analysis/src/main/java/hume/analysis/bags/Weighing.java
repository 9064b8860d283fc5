package hume.analysis.bags;

import hume.analysis.math.Polyhedron;

/** What is assumed of the weights of values. */
public enum Weighing {
    /** Only that none is negative. Lengths are not followed. */
    ANY,
    /** That an integer weighs itself. Only equalities are kept. */
    INTEGERS;

    Polyhedron joined(Polyhedron known, Polyhedron found) {
        if (known.contains(found)) {
            return known;
        }
        Polyhedron hull = known.hull(found);
        return this == INTEGERS ? Polyhedron.of(hull.equalities()) : hull;
    }
}
