package hume.analysis.machine;

import hume.analysis.core.Box;
import hume.analysis.core.Function;
import hume.analysis.core.Program;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;

/** Runs the functions and box rules of one program, counting stack and heap words. For one thread at a time. */
public final class Machine {
    /**
     * The limits and surroundings of each run.
     *
     * @param fuel how many steps a run may take
     * @param megabytes how much of this computer's memory a run's stack and live values may take, by a fixed estimate
     * @param seed of the numbers that {@code randomInt#} gives
     * @param output takes each line that {@code putStrLn#} prints
     * @param cancellationCheck called now and then; it may throw to abandon the run
     */
    public record Options(long fuel, int megabytes, long seed, Consumer<String> output, Runnable cancellationCheck) {
        public static final Options DEFAULT = new Options(200_000_000, 150, 0, line -> {}, () -> {});

        public Options withFuel(long steps) {
            return new Options(steps, megabytes, seed, output, cancellationCheck);
        }

        public Options withMegabytes(int limit) {
            return new Options(fuel, limit, seed, output, cancellationCheck);
        }

        public Options withSeed(long newSeed) {
            return new Options(fuel, megabytes, newSeed, output, cancellationCheck);
        }

        public Options withOutput(Consumer<String> lines) {
            return new Options(fuel, megabytes, seed, lines, cancellationCheck);
        }

        public Options withCancellationCheck(Runnable check) {
            return new Options(fuel, megabytes, seed, output, check);
        }
    }

    private final Program program;
    private final Options options;
    private final Linker linker;

    public Machine(Program program, Options options) {
        this.program = program;
        this.options = options;
        linker = new Linker(program, new Primitives(new Random(options.seed()), options.output()));
    }

    /**
     * Runs a function's body. The arguments and the frame that holds them are not counted, so the cost of a whole
     * expression is that of a function without parameters.
     */
    public Outcome call(Function function, List<Value> arguments) {
        return new Run(options, function).execute(linker.compile(function), arguments);
    }

    /**
     * Fires a rule, if it matches.
     *
     * @param inputs what waits at each of the box's inputs, {@link Value#ABSENT} where nothing does
     * @return for each output its value and what its wire needs: the stack with the rule's variables, and the heap with
     *     the copies of the input cells that the value still points to
     */
    public Optional<List<Outcome>> fire(Box.Rule rule, List<Value> inputs) {
        for (int index = 0; index < inputs.size(); index++) {
            if (rule.inputs().get(index) == Box.InputUse.READ && inputs.get(index) == Value.ABSENT) {
                return Optional.empty();
            }
        }
        Outcome selection = call(rule.selection(), inputs);
        if (selection instanceof Outcome.Failed failed) {
            return failed.cause() == Outcome.Cause.NO_MATCH
                    ? Optional.empty()
                    : Optional.of(Collections.nCopies(rule.outputs().size(), selection));
        }
        List<Value> variables = ((Value.Data) ((Outcome.Returned) selection).value()).fields();
        Set<Value> inputCells = Collections.newSetFromMap(new IdentityHashMap<>());
        Reachable.from(variables, inputCells::add);
        return Optional.of(rule.outputs().stream()
                .map(output -> evaluateOutput(output, variables, inputCells))
                .toList());
    }

    private Outcome evaluateOutput(Function output, List<Value> variables, Set<Value> inputCells) {
        Run run = new Run(options, output);
        Outcome body = run.execute(linker.compile(output), variables);
        long stack = variables.size() + body.stack();
        if (body instanceof Outcome.Failed failed) {
            return new Outcome.Failed(failed.cause(), failed.message(), failed.site(), stack, body.heap());
        }
        if (inputCells.stream().anyMatch(cell -> cell instanceof Value.Data data && data.isFreed())) {
            String message = "The rule frees a cell of the box's input, which belongs to another wire.";
            return new Outcome.Failed(Outcome.Cause.FREED_CELL, message, output.site(), stack, body.heap());
        }
        Value value = ((Outcome.Returned) body).value();
        List<Value> cells = new ArrayList<>();
        Reachable.from(List.of(value), cells::add);
        run.allocate(cells.stream()
                .filter(inputCells::contains)
                .mapToLong(cell -> cell.words(program.unboxesEnumerations()))
                .sum());
        return new Outcome.Returned(value, stack, run.heapPeak());
    }
}
