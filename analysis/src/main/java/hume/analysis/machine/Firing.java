package hume.analysis.machine;

import hume.analysis.core.Box;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a box does in one cycle.
 *
 * @param outputs for each output its value and what its wire needs: the stack with the rule's variables, and the heap
 *     with the copies of the input cells that the value still points to
 * @param handler the one that gave the outputs, whose counts then include the abandoned rule's; null if the rule did
 */
public record Firing(List<Outcome> outputs, Box.@Nullable Handler handler) {}
