package hume.analysis.facts;

import hume.analysis.core.Box;
import hume.analysis.core.Network;
import hume.analysis.math.Interval;
import hume.analysis.types.Position;
import java.util.List;
import java.util.OptionalLong;

/**
 * The memory that a program's boxes need.
 *
 * @param wires one for each output port, in the order declared
 */
public record NetworkFacts(List<BoxFacts> boxes, List<Wire> wires, Cost total) {
    public record Cost(Bound stack, Bound heap) {}

    /** Whether the bound is above the budget, or missing. */
    public boolean exceeds(Network.Budget budget) {
        Cost cost = costOf(budget);
        OptionalLong words = (budget.heap() ? cost.heap() : cost.stack()).constant();
        return words.isEmpty() || words.getAsLong() > budget.words();
    }

    /** The cost of the output, box or program that a budget is for. */
    public Cost costOf(Network.Budget budget) {
        if (budget.port().isPresent()) {
            return wires.stream()
                    .filter(wire -> budget.covers(wire.output()))
                    .findFirst()
                    .orElseThrow()
                    .cost();
        }
        return budget.box().isPresent() ? boxes.get(budget.box().getAsInt()).cost() : total;
    }

    /** A box's cost, and for each rule the largest stack and the sum of the heaps of its outputs. */
    public record BoxFacts(Box box, Cost cost, List<Cost> rules) {}

    /**
     * An output port and what it feeds.
     *
     * @param sizes the range of each size of the values written; none if nothing is ever written
     * @param frees whether the heap bound counts on freed cells being reused
     */
    public record Wire(Network.End output, List<Network.End> inputs, List<Range> sizes, Cost cost, boolean frees) {}

    public record Range(Position position, Interval values) {}
}
