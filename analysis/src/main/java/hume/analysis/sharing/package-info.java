/**
 * Finds which cells of its arguments a function's result may still point to. A wire needs this, because such cells of
 * a box's input are copied into the wire's own region.
 *
 * <p>A type has finitely many {@link hume.analysis.sharing.Place places}, each standing for a set of cells. The
 * analysis follows a function's body and notes, for each place of each value, the places of the arguments that its
 * cells may have come from. Recursive functions start from "shares nothing" and are revisited until nothing is added.
 *
 * <p>{@link hume.analysis.sharing.FreeingInference} builds on the same places to show that no freed cell can be reached.
 * It also notes which sets of cells may overlap, and on what condition: always, or only if certain places of the
 * arguments do. A use of something that overlaps freed cells is a fault in the first case, and in the second becomes a
 * need that each caller must meet.
 */
package hume.analysis.sharing;
