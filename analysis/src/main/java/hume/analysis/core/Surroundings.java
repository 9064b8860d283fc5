package hume.analysis.core;

import java.util.List;
import java.util.Optional;

/**
 * What a run of the network shows to the outside world, and takes from it. None of it changes a bound.
 *
 * @param traced the outputs whose values are logged
 * @param expressions printed before the boxes start; functions without parameters
 */
public record Surroundings(
        List<Attachment> sources,
        List<Attachment> destinations,
        List<Network.End> traced,
        List<TimeLimit> timeLimits,
        List<Function> expressions) {
    /** A device and one port that is wired to it: an input for a source, an output for a destination. */
    public record Attachment(String device, String address, Network.End port) {}

    /** A limit on a box, as in "The port `key` may wait 3s". It is shown, but not analysed or enforced. */
    public record TimeLimit(int box, String description) {}

    public Optional<Attachment> sourceOf(Network.End input) {
        return sources.stream().filter(source -> source.port().equals(input)).findFirst();
    }

    public List<Attachment> destinationsOf(Network.End output) {
        return destinations.stream().filter(each -> each.port().equals(output)).toList();
    }

    Surroundings withExpressions(List<Function> others) {
        return new Surroundings(sources, destinations, traced, timeLimits, others);
    }
}
