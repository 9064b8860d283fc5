package hume.analysis.wires;

import hume.analysis.core.Box;
import hume.analysis.core.Function;
import hume.analysis.core.Network;
import hume.analysis.cost.Reason;
import hume.analysis.math.Interval;
import hume.analysis.math.Polyhedron;
import hume.analysis.math.Rational;
import hume.analysis.paths.Shape;
import hume.analysis.paths.Slot;
import hume.analysis.types.Position;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A network with its functions replaced by their summaries. Each box's handlers follow its rules. */
record Circuit(
        Network network, List<List<Writer>> rules, Map<Network.End, Feed> feeds, List<List<Shape>> outputShapes) {
    /**
     * Where the values at one input come from.
     *
     * @param source the output that is wired to it, if any
     * @param outside what it holds at first, and what the outside world sends if it is not wired
     * @param initialCost of building the initial value
     */
    record Feed(Network.@Nullable End source, Shape shape, Ranges outside, Output.Cost initialCost) {}

    static Circuit of(Network network, Library library) {
        List<List<Writer>> rules = new ArrayList<>();
        List<List<Shape>> outputShapes = new ArrayList<>();
        Map<Network.End, Feed> feeds = new LinkedHashMap<>();
        for (Box box : network.boxes()) {
            for (int port = 0; port < box.inputs().size(); port++) {
                Shape shape = library.shapes().of(box.inputs().get(port).type());
                Feed feed = new Feed(null, shape, Ranges.all(shape), Output.Cost.ZERO);
                for (Box.Width width : box.inputs().get(port).widths()) {
                    feed = limited(feed, width.position(), WidthFindings.interval(width));
                }
                feeds.put(new Network.End(rules.size(), port), feed);
            }
            List<Rule> own = IntStream.range(0, box.rules().size())
                    .mapToObj(rule -> Rule.of(box, rule, library))
                    .toList();
            rules.add(Stream.<Writer>concat(
                            own.stream(),
                            box.handlers().stream()
                                    .filter(handler -> !own.isEmpty())
                                    .map(handler -> Handler.of(handler, own, library)))
                    .toList());
            outputShapes.add(box.outputs().stream()
                    .map(port -> library.shapes().of(port.type()))
                    .toList());
        }
        network.assumptions()
                .forEach(assumption ->
                        feeds.computeIfPresent(assumption.input(), (input, feed) -> assuming(feed, assumption)));
        for (Network.Link link : network.links()) {
            feeds.computeIfPresent(
                    link.input(),
                    (input, feed) -> new Feed(link.output(), feed.shape, Ranges.none(feed.shape), feed.initialCost));
        }
        network.initials()
                .forEach(initial -> feeds.computeIfPresent(
                        initial.input(), (input, feed) -> starting(feed, initial.value(), library)));
        return new Circuit(network, rules, feeds, outputShapes);
    }

    private static Feed assuming(Feed feed, Network.Assumption assumption) {

        Long low = assumption.low();
        Long high = assumption.high();
        Interval limit = Interval.of(low == null ? null : Rational.of(low), high == null ? null : Rational.of(high));
        boolean greatest = assumption.position().steps().contains(new Position.Greatest());
        Feed limited = feed;
        for (Position position : ElementRanges.tracked(assumption.position())) {
            // A run makes no effort to reach a lower limit on the greatest element, so none is relied on.
            limited = limited(limited, position, greatest ? Interval.of(null, limit.high()) : limit);
        }
        return limited;
    }

    private static Feed limited(Feed feed, Position position, Interval limit) {
        int slot = feed.shape.slots().stream().map(Slot::position).toList().indexOf(position);
        return slot < 0 ? feed : new Feed(feed.source, feed.shape, feed.outside.meet(slot, limit), feed.initialCost);
    }

    private static Feed starting(Feed feed, @Nullable Function value, Library library) {
        if (value == null) {
            return new Feed(
                    feed.source,
                    feed.shape,
                    Ranges.all(feed.shape),
                    Output.Cost.unknown(new Reason("its initial value has an error", true)));
        }
        Output initial = Output.of(value, library);
        List<Polyhedron> anywhere = List.of(Polyhedron.ALL);
        Ranges values = initial.values(anywhere, feed.shape).stream().reduce(feed.outside, Ranges::join);
        return new Feed(feed.source, feed.shape, values, feed.initialCost.max(initial.cost(anywhere)));
    }

    Box box(int index) {
        return network.boxes().get(index);
    }

    Feed feed(int box, int input) {
        return Objects.requireNonNull(feeds.get(new Network.End(box, input)));
    }

    Shape shapeOf(Network.End output) {
        return outputShapes.get(output.box()).get(output.port());
    }

    String inputName(Network.End input) {
        return box(input.box()).name() + "."
                + box(input.box()).inputs().get(input.port()).name();
    }

    String outputName(Network.End output) {
        return box(output.box()).name() + "."
                + box(output.box()).outputs().get(output.port()).name();
    }

    /** For each output of a box, all that its rules write given those inputs, a few values at a time. */
    List<List<Ranges>> written(int box, List<Ranges> inputs) {
        List<List<Ranges>> written = new ArrayList<>();
        List<List<Polyhedron>> contexts =
                rules.get(box).stream().map(rule -> rule.contexts(inputs)).toList();
        for (Shape shape : outputShapes.get(box)) {
            List<Ranges> values = new ArrayList<>();
            for (int rule = 0; rule < contexts.size(); rule++) {
                values.addAll(
                        rules.get(box).get(rule).outputs().get(written.size()).values(contexts.get(rule), shape));
            }
            written.add(contexts.isEmpty() ? List.of(Ranges.all(shape)) : values);
        }
        return written;
    }
}
