/**
 * Finds which cells of its arguments a function's result may still point to. A wire needs this, because such cells of
 * a box's input are copied into the wire's own region.
 *
 * <p>A type has finitely many {@link hume.analysis.sharing.Place places}, each standing for a set of cells. The
 * analysis follows a function's body and notes, for each place of each value, the places of the arguments that its
 * cells may have come from. Recursive functions start from "shares nothing" and are revisited until nothing is added.
 */
package hume.analysis.sharing;
