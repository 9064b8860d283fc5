package hume.analysis.machine;

import hume.analysis.core.Box;
import hume.analysis.core.Function;
import hume.analysis.core.Network;
import hume.analysis.core.Program;
import hume.analysis.core.Surroundings;
import java.util.ArrayList;
import java.util.List;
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
    private final Console console;
    private Profile.@Nullable Ending ending;
    private long idle;

    private Scheduler(Program program, Machine.Options options, Observer observer, Console console) {
        this.console = console;
        this.observer = observer;
        network = program.network();
        machine = new Machine(program, options);
        cancellationCheck = options.cancellationCheck();
        // Apart from the numbers of randomInt#, so that neither depends on how often the other is asked.
        Random outside = new Random(new Random(~options.seed()).nextLong());
        TypedInput typed = console.input().map(TypedInput::new).orElse(null);
        for (int box = 0; box < network.boxes().size(); box++) {
            boxes.add(new RunningBox(network, box, outside, typed));
        }
        for (Network.Link link : network.links()) {
            output(link.output()).readers.add(input(link.input()));
        }
    }

    /** The limits among the options are for each expression, and the seed also picks what unwired inputs receive. */
    public static Profile run(Program program, Machine.Options options, long cycles, Observer observer) {
        return run(program, options, cycles, observer, Console.NONE);
    }

    public static Profile run(
            Program program, Machine.Options options, long cycles, Observer observer, Console console) {
        return new Scheduler(program, options, observer, console).run(cycles);
    }

    private Profile run(long cycles) {
        network.surroundings().expressions().forEach(this::print);
        network.initials().forEach(this::initialise);
        long completed = 0;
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

    private void print(Function expression) {
        if (ending != null) {
            return;
        }
        Outcome outcome = machine.call(expression, List.of());
        if (outcome instanceof Outcome.Returned returned) {
            console.print(returned.value() + "\n");
        } else {
            ending = new Profile.ExpressionFailed((Outcome.Failed) outcome);
        }
    }

    private void initialise(Network.Initial initial) {
        if (ending != null) {
            return;
        }
        Function function = initial.value();
        Outcome outcome = function == null
                ? new Outcome.Failed(
                        Outcome.Cause.BROKEN_FUNCTION,
                        "An error hides what this input holds.",
                        initial.site(),
                        0,
                        0,
                        null)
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
        boolean moved = readStandardInput(box);
        if (ending == null && !box.isBlocked()) {
            moved |= feed(box) && fire(box);
        }
        write(box);
        return moved;
    }

    /** Whether anything was read. The end of the input raises {@code EndOfFile}, once, if the box handles it. */
    private boolean readStandardInput(RunningBox box) {
        boolean read = false;
        for (int port = 0; port < box.inputs.size(); port++) {
            RunningBox.Input input = box.inputs.get(port);
            StandardInput source = input.standardInput;
            if (source == null || !input.awaitsTyping() || !source.isDue(idle > 0)) {
                continue;
            }
            try {
                Value value = source.next();
                if (value == null) {
                    machine.handle("EndOfFile", box.definition.handlers())
                            .filter(firing -> succeeded(box, firing))
                            .ifPresent(firing -> box.produced(firing.outputs()));
                    return true;
                }
                input.put(value);
                read = true;
            } catch (TypedInput.Unreadable unreadable) {
                ending =
                        new Profile.BadInput(new Network.End(box.index, port), String.valueOf(unreadable.getMessage()));
                return false;
            }
        }
        return read;
    }

    private boolean succeeded(RunningBox box, Firing firing) {
        for (Outcome outcome : firing.outputs()) {
            if (outcome instanceof Outcome.Failed failure) {
                ending = new Profile.Failed(box.index, failure);
                return false;
            }
        }
        return true;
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
            Firing firing =
                    machine.fire(rule, box.definition.handlers(), waiting).orElse(null);
            if (firing == null) {
                continue;
            } else if (!succeeded(box, firing)) {
                return false;
            }
            IntStream.range(0, waiting.size())
                    .filter(port -> rule.inputs().get(port) != Box.InputUse.IGNORE)
                    .forEach(port -> box.inputs.get(port).put(Value.ABSENT));
            box.fired(index, firing.outputs());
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
                show(output, value);
            }
        }
        return true;
    }

    /** What goes to any device but the standard streams is dropped. */
    private void show(RunningBox.Output output, Value value) {
        for (Surroundings.Attachment destination : network.surroundings().destinationsOf(output.end)) {
            if (destination.address().equals("std_out")) {
                console.print(value.asText());
            } else if (destination.address().equals("std_err")) {
                console.log(value.asText());
            }
        }
        if (network.surroundings().traced().contains(output.end)) {
            Box box = network.boxes().get(output.end.box());
            console.log(box.name() + "." + box.outputs().get(output.end.port()).name() + " = " + value + "\n");
        }
    }

    private RunningBox.Input input(Network.End end) {
        return boxes.get(end.box()).inputs.get(end.port());
    }

    private RunningBox.Output output(Network.End end) {
        return boxes.get(end.box()).outputs.get(end.port());
    }
}
