package hume.analysis.wires;

import hume.analysis.core.Function;
import hume.analysis.cost.GroupAnalysis;
import hume.analysis.cost.Summary;
import hume.analysis.math.Constraint;
import hume.analysis.math.Interval;
import hume.analysis.math.Linear;
import hume.analysis.math.Polyhedron;
import hume.analysis.math.Unions;
import hume.analysis.paths.Instance;
import hume.analysis.paths.Procedure;
import hume.analysis.paths.Signature;
import hume.analysis.paths.Slot;
import hume.analysis.paths.Step;
import hume.analysis.size.Precision;
import hume.analysis.size.SizeInference;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The summary of an output, for the sizes that reach it. A crowded expression's own summary joins the cases of each of
 * its tests, and over all integers that leaves little: the cases of {@code if n > 1 then n else 0} have no upper limit
 * in common. Such an expression is therefore analysed again within the ranges of its variables.
 */
final class Narrowing {
    /** Past this many ways through an expression, merging them has surely lost something that ranges bring back. */
    private static final long CROWDED = 256;

    private final Summary general;
    private final long ways;
    private final Procedure procedure;
    private final Map<Instance, Summary> callees = new HashMap<>();
    private final Map<List<Polyhedron>, Summary> byContexts = new ConcurrentHashMap<>();

    Narrowing(Function function, Library library) {
        general = library.summary(function);
        procedure = library.procedure(Instance.of(function.name()));
        procedure.callees().forEach(callee -> callees.put(callee, library.summary(callee)));
        ways = procedure.nodesOf(Step.Return.class).size()
                + GroupAnalysis.combinations(List.of(procedure), library::summary);
    }

    Summary general() {
        return general;
    }

    /** Holds for the runs that start in one of the contexts. It is {@link #general} where that has lost too little. */
    Summary within(List<Polyhedron> contexts) {
        // With more cases than a relation holds, some have been merged.
        return ways > SizeInference.MOST_CASES || general.precision() != Precision.CASES
                ? byContexts.computeIfAbsent(contexts, this::narrowed)
                : general;
    }

    private Summary narrowed(List<Polyhedron> contexts) {
        boolean coarse = general.precision() != Precision.CASES;
        List<Constraint> ranges = coarse || ways > CROWDED || losesLimits(contexts) ? ranges(contexts) : List.of();
        return ranges.isEmpty()
                ? general
                : GroupAnalysis.analyseAgain(
                        procedure.assuming(ranges),
                        callee -> Objects.requireNonNull(callees.get(callee)),
                        coarse ? general.precision() : Precision.JOINED);
    }

    /** The sizes of arguments and result of the runs that start in one of the contexts and return. */
    List<Polyhedron> returning(List<Polyhedron> contexts) {
        List<Polyhedron> sizes = Unions.intersect(contexts, general.relation());
        Summary narrow = within(contexts);
        return narrow.equals(general) ? sizes : Unions.intersect(sizes, narrow.relation());
    }

    /** Whether all the arguments have limits and yet a cost, or some size of the result, has none. */
    private boolean losesLimits(List<Polyhedron> contexts) {
        Signature signature = procedure.signature();
        if (!areLimited(contexts, 0, signature.argumentCount())) {
            return false;
        }
        List<Polyhedron> returning = Unions.intersect(contexts, general.relation());
        return !areLimited(returning, signature.argumentCount(), signature.size())
                || returning.stream()
                        .flatMap(sizes -> Stream.of(
                                        general.costs().stack(), general.costs().peakHeap())
                                .flatMap(pieces -> Stream.ofNullable(Figure.greatest(pieces, sizes))))
                        .anyMatch(figure -> !(figure instanceof Figure.Finite));
    }

    private static boolean areLimited(List<Polyhedron> parts, int first, int end) {
        return parts.stream()
                .filter(part -> !part.isEmpty())
                .flatMap(part -> IntStream.range(first, end).mapToObj(size -> part.range(Linear.variable(size))))
                .allMatch(range -> range.low() != null && range.high() != null);
    }

    private List<Constraint> ranges(List<Polyhedron> contexts) {
        List<Constraint> ranges = new ArrayList<>();
        for (int variable = 0; variable < procedure.signature().argumentCount(); variable++) {
            Linear size = Linear.variable(variable);
            contexts.stream()
                    .filter(context -> !context.isEmpty())
                    .map(context -> context.range(size))
                    .reduce(Interval::join)
                    .ifPresent(range -> ranges.addAll(Slot.within(size, range)));
        }
        return ranges;
    }
}
