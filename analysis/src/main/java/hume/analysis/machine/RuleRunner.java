package hume.analysis.machine;

import hume.analysis.core.Box;
import hume.analysis.core.Function;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Evaluates the outputs of a rule, each in its own region, and those of a handler if the rule raises an exception. */
final class RuleRunner {
    /** How one output ended, and the words that its run left in the region. */
    private record Evaluated(Outcome outcome, long peakBeforeCopying, long held) {}

    private final Machine.Options options;
    private final Linker linker;
    private final Effects effects;
    private final boolean unboxed;

    RuleRunner(Machine.Options options, Linker linker, Effects effects, boolean unboxed) {
        this.options = options;
        this.linker = linker;
        this.effects = effects;
        this.unboxed = unboxed;
    }

    Optional<Firing> fire(Box.Rule rule, List<Box.Handler> handlers, List<Value> inputs) {
        for (int index = 0; index < inputs.size(); index++) {
            if (rule.inputs().get(index) == Box.InputUse.READ && inputs.get(index) == Value.ABSENT) {
                return Optional.empty();
            }
        }
        return attempt(rule.selection(), rule.outputs(), inputs).map(evaluated -> finish(evaluated, handlers));
    }

    /** The first output that fails decides what becomes of the rule. */
    private Firing finish(List<Evaluated> rule, List<Box.Handler> handlers) {
        List<Outcome> outcomes = outcomes(rule);
        return outcomes.stream()
                .filter(Outcome.Failed.class::isInstance)
                .findFirst()
                .map(failed -> ((Outcome.Failed) failed).raised())
                .flatMap(raised -> handle(raised, handlers))
                .map(handled -> onTopOf(rule, handled))
                .orElseGet(() -> new Firing(outcomes, null));
    }

    Optional<Firing> handle(Outcome.Raised raised, List<Box.Handler> handlers) {
        List<Value> payload = Stream.ofNullable(raised.payload()).toList();
        for (Box.Handler handler : handlers) {
            // An exception that a device or a limit raises has no payload, even if its declaration gives it one.
            int wanted = handler.selection().parameters().size();
            if (handler.exception().equals(raised.exception()) && wanted <= payload.size()) {
                Optional<List<Evaluated>> evaluated =
                        attempt(handler.selection(), handler.outputs(), payload.subList(0, wanted));
                if (evaluated.isPresent()) {
                    return Optional.of(new Firing(outcomes(evaluated.get()), handler));
                }
            }
        }
        return Optional.empty();
    }

    /** The stack unwinds, but each region keeps what the rule has put in it. */
    private static Firing onTopOf(List<Evaluated> rule, Firing handled) {
        List<Outcome> outcomes = new ArrayList<>();
        for (Outcome handler : handled.outputs()) {
            Evaluated before = rule.get(outcomes.size());
            outcomes.add(handler.needing(
                    Math.max(before.outcome().stack(), handler.stack()),
                    Math.max(before.peakBeforeCopying(), before.held() + handler.heap())));
        }
        return new Firing(List.copyOf(outcomes), handled.handler());
    }

    private static List<Outcome> outcomes(List<Evaluated> evaluated) {
        return evaluated.stream().map(Evaluated::outcome).toList();
    }

    /** Empty if the patterns do not match. */
    private Optional<List<Evaluated>> attempt(Function selection, List<Function> outputs, List<Value> inputs) {
        Outcome selected = new Run(options, selection).execute(linker.compile(selection), inputs);
        if (selected instanceof Outcome.Failed failed) {
            return failed.cause() == Outcome.Cause.NO_MATCH
                    ? Optional.empty()
                    : Optional.of(Collections.nCopies(outputs.size(), new Evaluated(failed, 0, 0)));
        }
        List<Value> variables = ((Value.Data) ((Outcome.Returned) selected).value()).fields();
        Set<Value> inputCells = Collections.newSetFromMap(new IdentityHashMap<>());
        Reachable.from(variables, inputCells::add);
        boolean isOneExpression = outputs.size() > 1
                && outputs.stream().map(Function::site).distinct().count() == 1;
        effects.start(isOneExpression);
        List<Evaluated> evaluated = new ArrayList<>();
        for (Function output : outputs) {
            evaluated.add(evaluate(output, variables, inputCells));
            effects.repeat();
        }
        return Optional.of(evaluated);
    }

    private Evaluated evaluate(Function output, List<Value> variables, Set<Value> inputCells) {
        Run run = new Run(options, output);
        Outcome outcome = run.execute(linker.compile(output), variables);
        long peak = run.heapPeak();
        long held = run.heap();
        if (outcome instanceof Outcome.Returned returned) {
            if (inputCells.stream().anyMatch(cell -> cell instanceof Value.Data data && data.isFreed())) {
                String message = "The rule frees a cell of the box's input, which belongs to another wire.";
                outcome = new Outcome.Failed(
                        Outcome.Cause.FREED_CELL, message, output.site(), returned.stack(), peak, null);
            } else {
                run.allocate(Reachable.sum(
                        List.of(returned.value()), cell -> inputCells.contains(cell) ? cell.words(unboxed) : 0));
            }
        }
        return new Evaluated(outcome.needing(variables.size() + outcome.stack(), run.heapPeak()), peak, held);
    }
}
