package hume.analysis.size;

import hume.analysis.math.Polyhedron;
import java.util.List;

/**
 * Some of the sizes that runs can have.
 *
 * @param origin while a recursive group is being solved, how these runs came about: a bit for the base case at which
 *     their recursion ends, and a bit for each kind of recursive step that they take
 */
public record Case(Polyhedron sizes, int origin) {
    /** The runs make no recursive call. */
    static final int NO_ORIGIN = 0;

    static final int MOST_BASES = 8;
    private static final int EVERY_BASE = (1 << MOST_BASES) - 1;

    static List<Case> plain(List<Polyhedron> parts) {
        return parts.stream().map(part -> new Case(part, NO_ORIGIN)).toList();
    }

    static int ofBase(int index) {
        return 1 << index;
    }

    static int ofStep(int kind) {
        return 1 << (MOST_BASES + kind);
    }

    /** Runs that recurse more than once and end at different base cases are all kept together. */
    static int combine(int first, int second) {
        int both = first | second;
        return Integer.bitCount(both & EVERY_BASE) > 1 ? both | EVERY_BASE : both;
    }
}
