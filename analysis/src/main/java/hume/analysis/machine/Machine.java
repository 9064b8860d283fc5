package hume.analysis.machine;

import hume.analysis.core.Box;
import hume.analysis.core.Function;
import hume.analysis.core.Program;
import java.util.List;
import java.util.Optional;
import java.util.Random;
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

    private final Options options;
    private final Linker linker;
    private final Effects effects;
    private final RuleRunner rules;

    public Machine(Program program, Options options) {
        this.options = options;
        effects = new Effects(new Random(options.seed()), options.output());
        linker = new Linker(program, new Primitives(effects));
        rules = new RuleRunner(options, linker, effects, program.unboxesEnumerations());
    }

    /**
     * Runs a function's body. The arguments and the frame that holds them are not counted, so the cost of a whole
     * expression is that of a function without parameters.
     */
    public Outcome call(Function function, List<Value> arguments) {
        effects.start(false);
        return new Run(options, function).execute(linker.compile(function), arguments);
    }

    /**
     * Fires a rule, if it matches. If it raises an exception, the first handler that matches gives the outputs.
     *
     * @param inputs what waits at each of the box's inputs, {@link Value#ABSENT} where nothing does
     */
    public Optional<Firing> fire(Box.Rule rule, List<Box.Handler> handlers, List<Value> inputs) {
        return rules.fire(rule, handlers, inputs);
    }

    /** Fires the handler, if there is one, of an exception that comes from outside any rule. */
    public Optional<Firing> handle(String exception, List<Box.Handler> handlers) {
        return rules.handle(new Outcome.Raised(exception, null), handlers);
    }
}
