package hume.analysis.wires;

import hume.analysis.core.Network;
import hume.analysis.math.Interval;
import hume.analysis.math.Rational;
import hume.analysis.names.Components;
import hume.analysis.paths.Shape;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * Finds the values that each output can write. Round a feedback loop an interval may grow a step at a time, so after a
 * few steps a moving end is widened: it jumps to the next threshold, or to infinity. The first pass has no thresholds.
 * The finite ends that it sees single rules write, such as the 8 of a counter that wraps, become those of the next.
 */
final class RangeSolver {
    private static final int JOINS_BEFORE_WIDENING = 3;
    private static final int MOST_PASSES = 3;
    private static final int NARROWING_ROUNDS = 3;

    /** An end that has passed this many thresholds goes to infinity. */
    private static final int MOST_JUMPS = 24;

    private final Circuit circuit;
    private final List<List<Ranges>> outputs = new ArrayList<>();
    private final Map<Integer, List<Ranges>> lastInputs = new HashMap<>();
    private final Map<Integer, List<List<Ranges>>> lastWritten = new HashMap<>();

    private RangeSolver(Circuit circuit) {
        this.circuit = circuit;
        circuit.outputShapes()
                .forEach(shapes -> outputs.add(shapes.stream().map(Ranges::none).toList()));
    }

    /** For each box, the values of each output. */
    static List<List<Ranges>> solve(Circuit circuit) {
        RangeSolver solver = new RangeSolver(circuit);
        Map<Integer, List<Integer>> sources = new LinkedHashMap<>();
        for (int box = 0; box < circuit.rules().size(); box++) {
            sources.put(box, new ArrayList<>());
        }
        for (Network.Link link : circuit.network().links()) {
            Objects.requireNonNull(sources.get(link.input().box()))
                    .add(link.output().box());
        }
        for (List<Integer> loop : Components.of(sources)) {
            List<Integer> order = new ArrayList<>();
            addAfterSources(loop.get(0), new HashSet<>(loop), sources, order);
            solver.settle(order);
        }
        return solver.outputs;
    }

    private static void addAfterSources(
            int box, Set<Integer> unvisited, Map<Integer, List<Integer>> sources, List<Integer> order) {
        if (unvisited.remove(box)) {
            sources.getOrDefault(box, List.of()).forEach(source -> addAfterSources(source, unvisited, sources, order));
            order.add(box);
        }
    }

    static List<Ranges> inputsOf(int box, Circuit circuit, List<List<Ranges>> outputs) {
        List<Ranges> inputs = new ArrayList<>();
        for (int input = 0; input < circuit.box(box).inputs().size(); input++) {
            Circuit.Feed feed = circuit.feed(box, input);
            Network.End source = feed.source();
            inputs.add(
                    source == null
                            ? feed.outside()
                            : feed.outside().join(outputs.get(source.box()).get(source.port())));
        }
        return inputs;
    }

    private void settle(List<Integer> order) {
        Set<Network.End> backward = backwardOutputs(order);
        NavigableSet<Rational> thresholds = new TreeSet<>();
        Map<Integer, List<Ranges>> best = new HashMap<>();
        for (int pass = 0; pass < MOST_PASSES; pass++) {
            order.forEach(box -> outputs.set(
                    box,
                    circuit.outputShapes().get(box).stream().map(Ranges::none).toList()));
            boolean widened = ascend(order, backward, thresholds);
            for (int round = 0; round < NARROWING_ROUNDS && widened; round++) {
                order.forEach(box -> outputs.set(box, next(box)));
            }
            order.forEach(box -> outputs.set(box, best.merge(box, outputs.get(box), RangeSolver::meet)));
            if (!widened || !thresholds.addAll(finiteEnds(order))) {
                break;
            }
        }
    }

    /** Every loop goes through one of these, so widening them alone makes the iteration end. */
    private Set<Network.End> backwardOutputs(List<Integer> order) {
        Set<Network.End> backward = new HashSet<>();
        Set<Integer> pending = new HashSet<>(order);
        for (int box : order) {
            for (int input = 0; input < circuit.box(box).inputs().size(); input++) {
                Network.End source = circuit.feed(box, input).source();
                if (source != null && pending.contains(source.box())) {
                    backward.add(source);
                }
            }
            pending.remove(box);
        }
        return backward;
    }

    /** Tells whether it had to widen. */
    private boolean ascend(List<Integer> order, Set<Network.End> backward, NavigableSet<Rational> thresholds) {
        Map<Network.End, Integer> joins = new HashMap<>();
        for (boolean grew = true; grew; ) {
            grew = false;
            for (int box : order) {
                List<Ranges> larger = new ArrayList<>();
                for (Ranges written : next(box)) {
                    Network.End output = new Network.End(box, larger.size());
                    Ranges before = outputs.get(box).get(output.port());
                    Ranges joined = before.join(written);
                    if (!joined.equals(before) && backward.contains(output)) {
                        int jumps = joins.merge(output, 1, Integer::sum) - JOINS_BEFORE_WIDENING;
                        joined = jumps > 0
                                ? widen(
                                        before,
                                        joined,
                                        circuit.shapeOf(output),
                                        jumps > MOST_JUMPS ? new TreeSet<>() : thresholds)
                                : joined;
                        grew = true;
                    }
                    larger.add(joined);
                }
                outputs.set(box, larger);
            }
        }
        return joins.values().stream().anyMatch(count -> count > JOINS_BEFORE_WIDENING);
    }

    private static Ranges widen(Ranges before, Ranges after, Shape shape, NavigableSet<Rational> thresholds) {
        Ranges widened = after;
        for (int slot = 0; slot < after.slots().size(); slot++) {
            Interval old = before.slots().get(slot).orElse(null);
            Interval now = after.slots().get(slot).orElse(null);
            if (old != null && now != null) {
                Rational low = now.low();
                Rational high = now.high();
                Interval jumped = Interval.of(
                        low == null || low.equals(old.low()) ? low : thresholds.floor(low),
                        high == null || high.equals(old.high()) ? high : thresholds.ceiling(high));
                widened = widened.with(slot, Optional.of(jumped))
                        .meet(slot, shape.slots().get(slot).range());
            }
        }
        return widened;
    }

    private static List<Ranges> meet(List<Ranges> first, List<Ranges> second) {
        List<Ranges> both = new ArrayList<>();
        for (Ranges ranges : first) {
            List<Optional<Interval>> limits = second.get(both.size()).slots();
            Ranges narrowed = ranges;
            for (int slot = 0; slot < limits.size(); slot++) {
                narrowed = narrowed.meet(slot, limits.get(slot).orElse(Interval.ALL));
            }
            both.add(narrowed);
        }
        return both;
    }

    private List<Rational> finiteEnds(List<Integer> order) {
        return order.stream()
                .flatMap(box -> written(box).stream())
                .flatMap(List::stream)
                .flatMap(ranges -> ranges.slots().stream())
                .flatMap(Optional::stream)
                .flatMap(range -> Stream.concat(Stream.ofNullable(range.low()), Stream.ofNullable(range.high())))
                .toList();
    }

    private List<Ranges> next(int box) {
        List<Ranges> joined = new ArrayList<>();
        for (List<Ranges> values : written(box)) {
            joined.add(values.stream()
                    .reduce(Ranges.none(circuit.outputShapes().get(box).get(joined.size())), Ranges::join));
        }
        return joined;
    }

    private List<List<Ranges>> written(int box) {
        List<Ranges> inputs = inputsOf(box, circuit, outputs);
        if (!inputs.equals(lastInputs.put(box, inputs))) {
            lastWritten.remove(box);
        }
        return lastWritten.computeIfAbsent(box, unused -> circuit.written(box, inputs));
    }
}
