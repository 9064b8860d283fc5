package hume.analysis.machine;

import hume.analysis.core.Network;
import java.util.List;

/**
 * What a run of the boxes measured. The rule in which a run fails counts nowhere, as bounds are for runs that return.
 *
 * @param cycles how many were completed, without the idle ones at the end of a run that stalled
 * @param wires one for each output port, in the order declared
 * @param rules for each box, one for each of its rules, in the order written
 */
public record Profile(long cycles, Ending ending, List<Wire> wires, List<List<Rule>> rules) {
    /** The most words that were needed at once. */
    public record Peak(long stack, long heap) {
        static final Peak NONE = new Peak(0, 0);

        Peak max(Peak other) {
            return new Peak(Math.max(stack, other.stack), Math.max(heap, other.heap));
        }

        /** Regions take turns on one stack, but each has a heap of its own. */
        Peak beside(Peak other) {
            return new Peak(Math.max(stack, other.stack), heap + other.heap);
        }
    }

    /** The peak covers initial values too; the writes are those of the box alone. */
    public record Wire(Network.End output, Peak peak, long writes) {}

    /** The peak is over the firings: of the largest stack among the outputs, and of the sum of their heaps. */
    public record Rule(Peak peak, long firings) {}

    /** Why the run ended. */
    public sealed interface Ending {}

    /** All the cycles asked for were run. */
    public record Completed() implements Ending {}

    /**
     * No box can run.
     *
     * @param blocked the outputs that wait for a reader to empty their wires
     * @param certain false if a box waits for an unwired input, and none of the many values tried there matched
     */
    public record Stalled(List<Network.End> blocked, boolean certain) implements Ending {}

    /** A rule or an initial value of that box failed. */
    public record Failed(int box, Outcome.Failed failure) implements Ending {}

    /** No value was found for an unwired input that has its type and fits its assumptions. */
    public record Unfed(Network.End input) implements Ending {}

    /** What {@code std_in} held is no value for that input; the reason is a sentence. */
    public record BadInput(Network.End input, String reason) implements Ending {}

    /** An {@code expression} declaration failed. */
    public record ExpressionFailed(Outcome.Failed failure) implements Ending {}

    public Peak total() {
        return wires.stream().map(Wire::peak).reduce(Peak.NONE, Peak::beside);
    }
}
