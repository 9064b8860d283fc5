package hume.analysis.soundness;

import hume.analysis.core.Network;
import hume.analysis.facts.Bound;
import hume.analysis.facts.NetworkFacts;
import hume.analysis.machine.Firing;
import hume.analysis.machine.Outcome;
import hume.analysis.machine.Profile;
import hume.analysis.machine.Scheduler;
import hume.analysis.machine.Sizes;
import hume.analysis.machine.Value;
import hume.analysis.math.Interval;
import hume.analysis.math.Rational;
import hume.analysis.types.DataType;
import hume.analysis.types.Position;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Holds what the analysis says of a network against what its boxes are seen to do. */
final class WireChecker implements Scheduler.Observer {
    private final NetworkFacts facts;
    private final Set<NetworkFacts.Wire> written = new LinkedHashSet<>();
    /** The first refutation of each claim. */
    private final Map<String, String> violations = new LinkedHashMap<>();

    private long firings;

    WireChecker(NetworkFacts facts) {
        this.facts = facts;
    }

    List<String> violations() {
        return new ArrayList<>(violations.values());
    }

    /** The wires on which some rule put a value. */
    Set<NetworkFacts.Wire> writtenWires() {
        return written;
    }

    long firings() {
        return firings;
    }

    /** Bounds cover the outputs that return, so one that fails counts for nothing. */
    void fired(int box, int rule, Firing firing) {
        firings++;
        List<Outcome> outputs = firing.outputs();
        long stack = 0;
        long heap = 0;
        for (int port = 0; port < outputs.size(); port++) {
            if (outputs.get(port) instanceof Outcome.Returned run) {
                NetworkFacts.Wire wire = wire(new Network.End(box, port));
                check(wire, run);
                if (run.value() != Value.ABSENT) {
                    written.add(wire);
                }
                stack = Math.max(stack, run.stack());
                heap += run.heap();
            }
        }
        checkRule(box, rule, stack, heap);
    }

    @Override
    public void written(Network.End output, Value value) {
        checkSizes(name(output), wire(output), value, Position.WHOLE);
    }

    void finished(Profile profile) {
        for (Profile.Wire measured : profile.wires()) {
            NetworkFacts.Wire wire = wire(measured.output());
            check(name(wire.output()), measured.peak().stack(), measured.peak().heap(), wire.cost());
            if (measured.writes() > 0) {
                written.add(wire);
            }
        }
        for (int box = 0; box < profile.rules().size(); box++) {
            for (int rule = 0; rule < profile.rules().get(box).size(); rule++) {
                Profile.Rule measured = profile.rules().get(box).get(rule);
                firings += measured.firings();

                checkRule(box, rule, measured.peak().stack(), measured.peak().heap());
            }
        }
        check("the program", profile.total().stack(), profile.total().heap(), facts.total());
    }

    private void checkRule(int box, int rule, long stack, long heap) {
        NetworkFacts.BoxFacts own = facts.boxes().get(box);

        check(
                "rule " + (rule + 1) + " of " + own.box().name(),
                stack,
                heap,
                own.rules().get(rule));
        check(own.box().name(), stack, heap, own.cost());
    }

    void started(Network.End input, Outcome.Returned initial) {
        facts.wires().stream().filter(wire -> wire.inputs().contains(input)).forEach(wire -> check(wire, initial));
    }

    private static String name(Network.End output) {
        return "b" + output.box() + ".o" + output.port();
    }

    private NetworkFacts.Wire wire(Network.End output) {
        return facts.wires().stream()
                .filter(wire -> wire.output().equals(output))
                .findFirst()
                .orElseThrow();
    }

    private void check(NetworkFacts.Wire wire, Outcome.Returned run) {
        check(name(wire.output()), run.stack(), run.heap(), wire.cost());
        if (run.value() != Value.ABSENT) {
            written(wire.output(), run.value());
        }
    }

    /** The range of a constructor's field speaks only of the values that have that constructor. */
    private void checkSizes(String name, NetworkFacts.Wire wire, Value value, Position position) {
        if (value == Value.ABSENT) {
            return;
        }
        String claim = "the size of " + name + position;
        List<NetworkFacts.Range> ranges = wire.sizes().stream()
                .filter(range -> range.position().equals(position))
                .toList();
        int walked = position.steps().size();
        for (NetworkFacts.Range range : wire.sizes()) {
            List<Position.Step> steps = range.position().steps();
            if (steps.size() >= walked
                    && steps.subList(0, walked).equals(position.steps())
                    && (steps.size() == walked || Sizes.gathers(steps.get(walked)))) {
                Position rest = new Position(steps.subList(walked, steps.size()));
                Rational size = Rational.of(Sizes.at(value, rest).orElseThrow());
                if (!range.values().contains(Interval.point(size))) {
                    violations.putIfAbsent(claim + rest, claim + rest + " is " + size + ", outside " + range.values());
                }
            } else if (walked == 0 && range.position().isInElements() && !holdsSilence(value)) {
                Sizes.everywhere(value, range.position()).stream()
                        .map(size -> Rational.of(size.orElseThrow()))
                        .filter(size -> !range.values().contains(Interval.point(size)))
                        .forEach(size -> violations.putIfAbsent(
                                claim, claim + range.position() + " has " + size + ", outside " + range.values()));
            }
        }
        if (value instanceof Value.Data data
                && data.constructor().measure().isEmpty()
                && data.constructor().owner().kind() != DataType.Kind.VECTOR
                && data.constructor().owner().kind() != DataType.Kind.LIST) {
            boolean isTuple = data.constructor().owner().kind() == DataType.Kind.TUPLE;
            for (int field = 0; field < data.fieldCount(); field++) {
                Position.Step step = isTuple
                        ? new Position.Component(field)
                        : new Position.Field(data.constructor().name(), field);
                checkSizes(name, wire, data.field(field), position.then(step));
            }
        } else if (ranges.isEmpty() && Sizes.at(value, Position.WHOLE).isPresent()) {
            violations.putIfAbsent(claim, claim + " has no range, though " + value + " is written there");
        }
    }

    private static boolean holdsSilence(Value value) {
        Deque<Value> pending = new ArrayDeque<>(List.of(value));
        while (!pending.isEmpty() && pending.peek() != Value.ABSENT) {
            if (pending.pop() instanceof Value.Data data) {
                data.fields().forEach(pending::push);
            }
        }
        return !pending.isEmpty();
    }

    private void check(String name, long stack, long heap, NetworkFacts.Cost cost) {
        check("the stack of " + name, stack, cost.stack());
        check("the heap of " + name, heap, cost.heap());
    }

    private void check(String claim, long measured, Bound bound) {
        bound.constant().ifPresent(limit -> {
            if (measured > limit) {
                violations.putIfAbsent(claim, claim + " reaches " + measured + " words, above its bound of " + limit);
            }
        });
    }
}
