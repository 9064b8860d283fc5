package hume.analysis.size;

import hume.analysis.math.Polyhedron;
import hume.analysis.paths.Instance;
import hume.analysis.paths.Signature;
import java.util.List;

/**
 * The sizes of arguments with which a procedure does not return.
 *
 * @param failing those where it cannot return and may stop with an error instead
 * @param endless those from which it may get to a call that can do neither
 * @param deadCalls a node for each call in the source that is reached, but only with sizes for which it does not return
 * @param raises whether it may end by an exception that the programmer raises, in which case not returning is no mistake
 */
public record Outcomes(List<Polyhedron> failing, List<Endless> endless, List<Integer> deadCalls, boolean raises) {
    public static final Outcomes NONE = new Outcomes(List.of(), List.of(), List.of(), false);

    /** A loop, and the sizes of this procedure's arguments that can lead to it. */
    public record Endless(Loop loop, List<Polyhedron> from) {}

    /** A recursive procedure, and sizes of its arguments with which it runs for ever. */
    public record Loop(Instance procedure, Signature signature, Polyhedron arguments) {}
}
