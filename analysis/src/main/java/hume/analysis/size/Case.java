package hume.analysis.size;

import hume.analysis.math.Polyhedron;
import java.util.List;

/**
 * Some of the sizes that runs can have.
 *
 * @param origin while a recursive group is being solved, the base case at which these runs' recursion ends
 */
public record Case(Polyhedron sizes, int origin) {
    /** The runs make no recursive call. */
    static final int NO_ORIGIN = -1;

    /** The runs recurse more than once, and end at different base cases. */
    private static final int MIXED = -2;

    static List<Case> plain(List<Polyhedron> parts) {
        return parts.stream().map(part -> new Case(part, NO_ORIGIN)).toList();
    }

    static int combine(int first, int second) {
        if (first == NO_ORIGIN || second == NO_ORIGIN) {
            return first == NO_ORIGIN ? second : first;
        }
        return first == second ? first : MIXED;
    }
}
