package hume.analysis.machine;

import hume.analysis.core.Box;
import hume.analysis.core.Network;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One box during a run: what waits at its ports, the order of its rules, and what it has needed so far. */
final class RunningBox {
    /** An input port. */
    static final class Input {
        private final @Nullable Feed feed;
        final @Nullable StandardInput standardInput;
        private Value value = Value.ABSENT;
        /** Whether the value is an offer from outside, which may be withdrawn, and no initial value. */
        private boolean offered;

        private Input(@Nullable Feed feed, @Nullable StandardInput standardInput) {
            this.standardInput = standardInput;
            this.feed = feed;
        }

        Value value() {
            return value;
        }

        void put(Value arriving) {
            value = arriving;
            offered = false;
        }

        boolean awaitsTyping() {
            return standardInput != null && !standardInput.hasEnded() && value == Value.ABSENT;
        }

        private boolean isOpen() {
            return feed != null && (offered || value == Value.ABSENT);
        }

        /**
         * Makes a new offer to an unwired input; false if none can be found. An offer that no rule took has changed
         * nothing, so the run is one in which it was never sent.
         */
        boolean feed() {
            if (feed == null || !isOpen()) {
                return true;
            }
            Value offer = feed.next();
            value = offer == null ? Value.ABSENT : offer;
            offered = true;
            return offer != null;
        }
    }

    /** An output port and its wire. The readers share one buffer, which is free once all of them have read it. */
    static final class Output {
        final Network.End end;
        final List<Input> readers = new ArrayList<>();
        Value pending = Value.ABSENT;
        Profile.Peak peak = Profile.Peak.NONE;
        long writes;

        private Output(Network.End end) {
            this.end = end;
        }

        Profile.Peak measure(Outcome outcome) {
            Profile.Peak needed = new Profile.Peak(outcome.stack(), outcome.heap());
            peak = peak.max(needed);
            return needed;
        }

        boolean isBlocked() {
            return pending != Value.ABSENT && readers.stream().anyMatch(reader -> reader.value != Value.ABSENT);
        }
    }

    final int index;
    final Box definition;
    final List<Input> inputs = new ArrayList<>();
    final List<Output> outputs = new ArrayList<>();
    private final List<Integer> order = new ArrayList<>();
    private final List<Profile.Rule> measured = new ArrayList<>();

    /** With no {@code typed}, {@code std_in} is a source like any other. */
    RunningBox(Network network, int index, Random outside, @Nullable TypedInput typed) {
        this.index = index;
        definition = network.boxes().get(index);
        for (int port = 0; port < definition.inputs().size(); port++) {
            Network.End end = new Network.End(index, port);
            boolean wired =
                    network.links().stream().anyMatch(link -> link.input().equals(end));
            boolean standard = network.surroundings()
                    .sourceOf(end)
                    .filter(source -> source.address().equals("std_in"))
                    .isPresent();
            inputs.add(
                    standard && typed != null
                            ? new Input(null, new StandardInput(typed, network, end))
                            : new Input(wired ? null : new Feed(network, end, outside), null));
        }
        for (int port = 0; port < definition.outputs().size(); port++) {
            outputs.add(new Output(new Network.End(index, port)));
        }
        for (int rule = 0; rule < definition.rules().size(); rule++) {
            order.add(rule);
            measured.add(new Profile.Rule(Profile.Peak.NONE, 0));
        }
    }

    List<Integer> ruleOrder() {
        return List.copyOf(order);
    }

    List<Profile.Rule> measuredRules() {
        return List.copyOf(measured);
    }

    boolean isBlocked() {
        return outputs.stream().anyMatch(output -> output.pending != Value.ABSENT);
    }

    /** Whether some rule reads an unwired input and lacks nothing else, so that another offer might fire it. */
    boolean canBeWoken() {
        return !isBlocked()
                && (inputs.stream().anyMatch(Input::awaitsTyping)
                        || definition.rules().stream().anyMatch(this::waitsOnlyForOutside));
    }

    private boolean waitsOnlyForOutside(Box.Rule rule) {
        List<Input> read = IntStream.range(0, inputs.size())
                .filter(port -> rule.inputs().get(port) == Box.InputUse.READ)
                .mapToObj(inputs::get)
                .toList();
        return read.stream().anyMatch(Input::isOpen)
                && read.stream().allMatch(input -> input.isOpen() || input.value != Value.ABSENT);
    }

    /** Takes the outputs of a rule or a handler, all of which have returned, and tells what they needed. */
    Profile.Peak produced(List<Outcome> outcomes) {
        Profile.Peak needed = Profile.Peak.NONE;
        for (int port = 0; port < outputs.size(); port++) {
            Outcome.Returned returned = (Outcome.Returned) outcomes.get(port);
            needed = needed.beside(outputs.get(port).measure(returned));
            outputs.get(port).pending = Region.copyOf(returned.value());
        }
        return needed;
    }

    void fired(int rule, List<Outcome> outcomes) {
        Profile.Peak needed = produced(outcomes);
        Profile.Rule before = measured.get(rule);
        measured.set(rule, new Profile.Rule(before.peak().max(needed), before.firings() + 1));
        if (definition.fair()) {
            order.add(order.remove(order.indexOf(rule)));
        }
    }
}
