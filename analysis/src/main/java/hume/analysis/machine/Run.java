package hume.analysis.machine;

import hume.analysis.core.Function;
import hume.analysis.core.Site;
import java.util.List;
import java.util.Locale;

/** The state of one call of the machine: its stack, its count of heap words and what is left of its limits. */
final class Run {
    private static final int STEPS_BETWEEN_CHECKS = 4096;
    private static final int CHARACTERS_PER_STEP = 16;
    private static final Instruction HALT = run -> {
        throw new IllegalStateException("The run has ended");
    };

    private final Machine.Options options;
    private final Function function;
    private final WordStack stack = new WordStack();
    private final Footprint footprint;
    private final Budgets budgets = new Budgets();
    private long heap;
    private long heapPeak;
    private long steps;
    private boolean hasFreed;
    /** Where a run that meets a limit is said to be. */
    private Site latestCall;

    Run(Machine.Options options, Function function) {
        this.options = options;
        this.function = function;
        footprint = new Footprint(stack, options.megabytes());
        latestCall = function.site();
    }

    Outcome execute(Instruction body, List<Value> arguments) {
        if (arguments.size() != function.parameters().size()) {
            throw new IllegalArgumentException(function.name() + " was given " + arguments.size() + " arguments");
        }
        stack.pushReturn(HALT);
        for (int index = arguments.size() - 1; index >= 0; index--) {
            stack.push(arguments.get(index));
        }
        int frame = stack.height();
        try {
            for (Instruction next = body; next != HALT; next = next.execute(this)) {
                step();
                budgets.check(stack.height(), heap);
            }
            Value result = stack.pop();
            requireLiveResult(result);
            return new Outcome.Returned(result, stack.peak() - frame, heapPeak, heap);
        } catch (RunFailure failure) {
            return failure.outcome(latestCall, stack.peak() - frame, heapPeak);
        }
    }

    WordStack stack() {
        return stack;
    }

    /** The words allocated and not freed. */
    long heap() {
        return heap;
    }

    Budgets budgets() {
        return budgets;
    }

    long heapPeak() {
        return heapPeak;
    }

    void pushNew(Value value, long words) {
        allocate(words);
        footprint.add(value);
        stack.push(value);
    }

    void allocate(long words) {
        heap += words;
        heapPeak = Math.max(heapPeak, heap);
    }

    void free(Value.Data cell, int words) {
        cell.free();
        heap -= words;
        hasFreed = true;
    }

    Site latestCall() {
        return latestCall;
    }

    void noteCall(Site site) {
        if (!site.equals(Site.BUILT_IN)) {
            latestCall = site;
        }
    }

    void step() {
        if (++steps > options.fuel()) {
            throw stopped(Outcome.Cause.STEP_LIMIT, "The run was stopped after %,d steps", options.fuel());
        }
        if (steps % STEPS_BETWEEN_CHECKS == 0) {
            options.cancellationCheck().run();
            if (footprint.exceedsLimit()) {
                throw stopped(
                        Outcome.Cause.MEMORY_LIMIT,
                        "The run was stopped when its stack and values passed the limit of %,d MB",
                        options.megabytes());
            }
        }
    }

    /** Counts the work of making or reading a string, so that long ones meet the limits as other values do. */
    void stepOver(String text) {
        for (int left = text.length(); left > CHARACTERS_PER_STEP; left -= CHARACTERS_PER_STEP) {
            step();
        }
    }

    private RunFailure stopped(Outcome.Cause cause, String format, long limit) {
        return new RunFailure(cause, String.format(Locale.ROOT, format, limit) + "; it may never end.", latestCall);
    }

    /** Where the program looks at a value, it must be one, and still there. */
    static void requireReadable(Value value, Site site) {
        if (value == Value.ABSENT) {
            throw new RunFailure(Outcome.Cause.NO_VALUE, "A value is needed here, but there is only *.", site);
        } else if (value instanceof Value.Data cell && cell.isFreed()) {
            throw new RunFailure(Outcome.Cause.FREED_CELL, "A cell is read after case! or if! has freed it.", site);
        }
    }

    /** Whoever asked for the result will read all of it. */
    private void requireLiveResult(Value result) {
        if (hasFreed
                && Reachable.sum(List.of(result), value -> value instanceof Value.Data cell && cell.isFreed() ? 1 : 0)
                        > 0) {
            String message = "The result holds a cell that case! or if! has freed.";
            throw new RunFailure(Outcome.Cause.FREED_CELL, message, function.site());
        }
    }
}
