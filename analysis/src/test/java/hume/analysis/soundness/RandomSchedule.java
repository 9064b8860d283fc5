package hume.analysis.soundness;

import hume.analysis.core.Box;
import hume.analysis.core.Function;
import hume.analysis.core.Network;
import hume.analysis.machine.Firing;
import hume.analysis.machine.Machine;
import hume.analysis.machine.Outcome;
import hume.analysis.machine.Sizes;
import hume.analysis.machine.Value;
import hume.analysis.types.Position;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Fires boxes in any order, on any values that their inputs have ever held. The bounds do not depend on timing, so they
 * must cover this too, and it goes on where the real scheduler blocks or stops at an error.
 */
final class RandomSchedule {
    private static final int TURNS = 150;

    private final Network network;
    private final Machine machine;
    private final WireChecker checker;
    private final Dice dice;
    private final Inputs outside;
    private final Map<Network.End, List<Value>> history = new HashMap<>();

    RandomSchedule(Network network, Machine machine, WireChecker checker, long seed) {
        this.network = network;
        this.machine = machine;
        this.checker = checker;
        dice = new Dice(seed);
        outside = new Inputs(seed);
    }

    void run() {
        for (Network.Initial initial : network.initials()) {
            Function value = initial.value();
            if (value != null && machine.call(value, List.of()) instanceof Outcome.Returned run) {
                checker.started(initial.input(), run);
                held(initial.input()).add(run.value());
            }
        }
        for (int turn = 0; turn < TURNS && !network.boxes().isEmpty(); turn++) {
            takeTurn(dice.between(0, network.boxes().size() - 1));
        }
    }

    private List<Value> held(Network.End input) {
        return history.computeIfAbsent(input, unused -> new ArrayList<>());
    }

    private void takeTurn(int index) {
        Box box = network.boxes().get(index);
        List<Value> inputs = new ArrayList<>();
        for (Box.Port port : box.inputs()) {
            inputs.add(waiting(new Network.End(index, inputs.size()), port));
        }
        int first = box.fair() ? dice.between(0, box.rules().size() - 1) : 0;
        for (int tried = 0; tried < box.rules().size(); tried++) {
            int rule = (first + tried) % box.rules().size();
            Optional<Firing> firing = machine.fire(box.rules().get(rule), box.handlers(), inputs);
            if (firing.isPresent()) {
                checker.fired(index, rule, firing.get());
                deliver(index, firing.get().outputs());
                return;
            }
        }
    }

    private void deliver(int box, List<Outcome> outputs) {
        for (Network.Link link : network.links()) {
            if (link.output().box() == box
                    && outputs.get(link.output().port()) instanceof Outcome.Returned run
                    && run.value() != Value.ABSENT
                    && run.heap() < 500) { // Or a list that doubles each turn would fill the memory.
                held(link.input()).add(run.value());
            }
        }
    }

    /** Mostly the newest value, so that counters and buffers get to their limits. */
    private Value waiting(Network.End input, Box.Port port) {
        List<Value> values = held(input);
        if (network.links().stream().noneMatch(link -> link.input().equals(input)) && dice.percent(85)) {
            for (int attempt = 0; attempt < 20; attempt++) {
                Value value =
                        outside.of(List.of(port.type()), dice.between(1, 8)).get(0);
                if (network.assumptions().stream()
                        .allMatch(each -> !each.input().equals(input) || holds(each, value))) {
                    return value;
                }
            }
        }
        if (values.isEmpty() || dice.percent(12)) {
            return Value.ABSENT;
        }
        return dice.percent(80) ? values.get(values.size() - 1) : dice.pick(values);
    }

    private static boolean holds(Network.Assumption assumption, Value root) {
        Value value = root;
        List<Position.Step> steps = assumption.position().steps();
        for (;
                !steps.isEmpty() && !Sizes.gathers(steps.get(0)) && !(steps.get(0) instanceof Position.Each);
                steps = steps.subList(1, steps.size())) {
            Position.Step step = steps.get(0);
            Value.Data data = (Value.Data) value;
            if (step instanceof Position.Component component) {
                value = data.field(component.index());
            } else if (step instanceof Position.Field field
                    && field.constructor().equals(data.constructor().name())) {
                value = data.field(field.index());
            } else {
                return true;
            }
        }
        Long low = assumption.low();
        Long high = assumption.high();
        return Sizes.everywhere(value, new Position(steps)).stream()
                .mapToLong(size -> size.orElseThrow().longValueExact())
                .allMatch(size -> (low == null || low <= size) && (high == null || size <= high));
    }
}
