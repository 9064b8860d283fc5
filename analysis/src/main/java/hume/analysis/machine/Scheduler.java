package hume.analysis.machine;

import hume.analysis.core.Box;
import hume.analysis.core.Function;
import hume.analysis.core.Network;
import hume.analysis.core.Program;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Runs a program's boxes, after section 6.3.3 of Vasconcelos. A cycle gives each box one turn, in the order declared.
 * In its turn a box fires its first rule that matches, and then writes all its outputs at once. While a wire that it
 * needs is full, the box is blocked, and spends its turns trying to write.
 */
public final class Scheduler {
    /** How many cycles in a row may be idle while a box could still be woken from outside. */
    public static final int PATIENCE = 10_000;

    /** Follows a run. */
    public interface Observer {
        Observer NONE = new Observer() {};

        /** A box has put a value on a wire, or the wire starts with it. */
        default void written(Network.End output, Value value) {}

        default void progressed(long completedCycles) {}
    }

    private final Network network;
    private final Machine machine;
    private final Runnable cancellationCheck;
    private final Observer observer;
    private final List<RunningBox> boxes = new ArrayList<>();
    private Profile.@Nullable Ending ending;

    private Scheduler(Program program, Machine.Options options, Observer observer) {
        this.observer = observer;
        network = program.network();
        machine = new Machine(program, options);
        cancellationCheck = options.cancellationCheck();
        // Apart from the numbers of randomInt#, so that neither depends on how often the other is asked.
        Random outside = new Random(new Random(~options.seed()).nextLong());
        for (int box = 0; box < network.boxes().size(); box++) {
            boxes.add(new RunningBox(network, box, outside));
        }
        for (Network.Link link : network.links()) {
            output(link.output()).readers.add(input(link.input()));
        }
    }

    /** The limits among the options are for each expression, and the seed also picks what unwired inputs receive. */
    public static Profile run(Program program, Machine.Options options, long cycles, Observer observer) {
        return new Scheduler(program, options, observer).run(cycles);
    }

    private Profile run(long cycles) {
        network.initials().forEach(this::initialise);
        long completed = 0;
        long idle = 0;
        while (ending == null && completed < cycles) {
            cancellationCheck.run();
            boolean moved = false;
            for (RunningBox box : boxes) {
                moved |= ending == null && turn(box);
            }
            if (ending == null) {
                completed++;
                idle = moved ? 0 : idle + 1;
                if (!moved && (idle == PATIENCE || boxes.stream().noneMatch(RunningBox::canBeWoken))) {
                    ending = stalled();
                    completed -= idle;
                } else {
                    observer.progressed(completed);
                }
            }
        }
        return new Profile(
                completed,
                ending == null ? new Profile.Completed() : ending,
                boxes.stream()
                        .flatMap(box -> box.outputs.stream())
                        .map(output -> new Profile.Wire(output.end, output.peak, output.writes))
                        .toList(),
                boxes.stream().map(RunningBox::measuredRules).toList());
    }

    private Profile.Stalled stalled() {
        List<Network.End> blocked = boxes.stream()
                .flatMap(box -> box.outputs.stream())
                .filter(RunningBox.Output::isBlocked)
                .map(output -> output.end)
                .toList();
        return new Profile.Stalled(blocked, boxes.stream().noneMatch(RunningBox::canBeWoken));
    }

    private void initialise(Network.Initial initial) {
        if (ending != null) {
            return;
        }
        Function function = initial.value();
        Outcome outcome = function == null
                ? new Outcome.Failed(
                        Outcome.Cause.BROKEN_FUNCTION, "An error hides what this input holds.", initial.site(), 0, 0)
                : machine.call(function, List.of());
        if (outcome instanceof Outcome.Returned returned) {
            input(initial.input()).put(returned.value());
            for (Network.Link link : network.links()) {
                if (link.input().equals(initial.input())) {
                    output(link.output()).measure(returned);
                    observer.written(link.output(), returned.value());
                }
            }
        } else {
            ending = new Profile.Failed(initial.input().box(), (Outcome.Failed) outcome);
        }
    }

    /** Whether the box fired or wrote. */
    private boolean turn(RunningBox box) {
        if (box.isBlocked()) {
            return write(box);
        }
        boolean fired = feed(box) && fire(box);
        if (fired) {
            write(box);
        }
        return fired;
    }

    private boolean feed(RunningBox box) {
        for (int port = 0; port < box.inputs.size(); port++) {
            if (!box.inputs.get(port).feed()) {
                ending = new Profile.Unfed(new Network.End(box.index, port));
                return false;
            }
        }
        return true;
    }

    private boolean fire(RunningBox box) {
        List<Value> waiting = box.inputs.stream().map(RunningBox.Input::value).toList();
        for (int index : box.ruleOrder()) {
            Box.Rule rule = box.definition.rules().get(index);
            Optional<List<Outcome>> outcomes = machine.fire(rule, waiting);
            if (outcomes.isEmpty()) {
                continue;
            }
            for (Outcome outcome : outcomes.get()) {
                if (outcome instanceof Outcome.Failed failure) {
                    ending = new Profile.Failed(box.index, failure);
                    return false;
                }
            }
            IntStream.range(0, waiting.size())
                    .filter(port -> rule.inputs().get(port) != Box.InputUse.IGNORE)
                    .forEach(port -> box.inputs.get(port).put(Value.ABSENT));
            box.fired(index, outcomes.get());
            return true;
        }
        return false;
    }

    private boolean write(RunningBox box) {
        if (box.outputs.stream().anyMatch(RunningBox.Output::isBlocked)) {
            return false;
        }
        for (RunningBox.Output output : box.outputs) {
            Value value = output.pending;
            if (value != Value.ABSENT) {
                output.pending = Value.ABSENT;
                output.writes++;
                output.readers.forEach(reader -> reader.put(value));
                observer.written(output.end, value);
            }
        }
        return true;
    }

    private RunningBox.Input input(Network.End end) {
        return boxes.get(end.box()).inputs.get(end.port());
    }

    private RunningBox.Output output(Network.End end) {
        return boxes.get(end.box()).outputs.get(end.port());
    }
}
