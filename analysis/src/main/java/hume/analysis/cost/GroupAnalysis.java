package hume.analysis.cost;

import hume.analysis.math.Allowance;
import hume.analysis.math.Polyhedron;
import hume.analysis.math.Polynomial;
import hume.analysis.paths.Instance;
import hume.analysis.paths.Procedure;
import hume.analysis.size.OutcomeInference;
import hume.analysis.size.Outcomes;
import hume.analysis.size.Reachable;
import hume.analysis.size.SizeInference;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** Runs the engines, one after another, on a group of procedures that may call each other. */
public final class GroupAnalysis {
    /** The work that each engine may do for each procedure of the group. */
    private static final long STEPS = 30_000_000;

    public interface Callees {
        Summary of(Instance callee);
    }

    /** Finds the sizes of a procedure's result that are polynomials in those of its arguments. */
    public interface PolynomialSizes {
        Map<Integer, Polynomial> of(Procedure procedure);
    }

    private final PolynomialSizes polynomialSizes;
    private final Map<Instance, Map<Integer, Polynomial>> ownEquations = new HashMap<>();
    private final List<Procedure> group;
    private final Callees callees;
    private final Runnable cancellationCheck;
    private final Map<Resource, Map<Instance, List<Piece>>> bounds = new EnumMap<>(Resource.class);
    private boolean gaveUp;

    private GroupAnalysis(
            List<Procedure> group, Callees callees, PolynomialSizes polynomialSizes, Runnable cancellationCheck) {
        this.group = group;
        this.polynomialSizes = polynomialSizes;
        this.callees = callees;
        this.cancellationCheck = cancellationCheck;
    }

    /** In the order of the group. */
    public static List<Summary> analyse(
            List<Procedure> group, Callees callees, PolynomialSizes polynomialSizes, Runnable cancellationCheck) {
        return new GroupAnalysis(group, callees, polynomialSizes, cancellationCheck).summaries();
    }

    private List<Summary> summaries() {
        SizeInference.Relations relations = callee -> callees.of(callee).relation();
        Optional<List<SizeInference.Sized>> sized = attempt(() -> SizeInference.infer(group, relations))
                .or(() -> attempt(() -> SizeInference.assumeAnyResult(group, relations)));
        Optional<List<Outcomes>> outcomes = sized.flatMap(all -> attempt(
                () -> OutcomeInference.infer(all, callee -> callees.of(callee).outcomes())));
        if (sized.isEmpty() || outcomes.isEmpty()) {
            return group.stream()
                    .map(procedure -> new Summary(
                            List.of(Polyhedron.ALL),
                            Outcomes.NONE,
                            Costs.unknown(Reasons.gaveUp(procedure)),
                            Curved.NOTHING,
                            true))
                    .toList();
        }
        boolean frees = frees();
        for (SizeInference.Sized member : sized.get()) {
            Procedure procedure = member.reachable().procedure();
            if (attempt(() -> Curved.isOpen(procedure.signature(), member.relation()))
                    .orElse(false)) {
                ownEquations.put(procedure.id(), polynomialSizes.of(procedure));
            }
        }
        CostInference inference = new CostInference(
                sized.get().stream().map(SizeInference.Sized::reachable).toList(), frees, this::equations);
        bound(Resource.STACK, inference);
        bound(Resource.NET_HEAP, inference);
        if (frees) {
            bound(Resource.PEAK_HEAP, inference);
        }
        List<Summary> summaries = new ArrayList<>();
        for (int index = 0; index < group.size(); index++) {
            Instance id = group.get(index).id();
            List<Piece> peak = pieces(id, frees ? Resource.PEAK_HEAP : Resource.NET_HEAP);
            Costs costs = new Costs(pieces(id, Resource.STACK), pieces(id, Resource.NET_HEAP), peak, frees);
            Reachable reachable = sized.get().get(index).reachable();
            Map<Integer, List<Piece>> ceilings = ownEquations.containsKey(id)
                    ? attempt(() -> inference.ceilings(reachable)).orElse(Map.of())
                    : Map.of();
            Curved curved = new Curved(ownEquations.containsKey(id), equations(id), ceilings);
            summaries.add(new Summary(
                    sized.get().get(index).relation(), outcomes.get().get(index), costs, curved, gaveUp));
        }
        return summaries;
    }

    private Map<Integer, Polynomial> equations(Instance id) {
        boolean own = group.stream().anyMatch(procedure -> procedure.id().equals(id));
        return own
                ? ownEquations.getOrDefault(id, Map.of())
                : callees.of(id).curved().equations();
    }

    private boolean frees() {
        Set<Instance> outside = new HashSet<>();
        group.forEach(procedure -> outside.addAll(procedure.callees()));
        group.forEach(procedure -> outside.remove(procedure.id()));
        return group.stream().anyMatch(Procedure::frees)
                || outside.stream()
                        .anyMatch(callee -> callees.of(callee).costs().frees());
    }

    private void bound(Resource resource, CostInference inference) {
        bounds.put(
                resource, attempt(() -> inference.infer(resource, this::pieces)).orElseGet(() -> {
                    Map<Instance, List<Piece>> none = new HashMap<>();
                    group.forEach(procedure -> none.put(
                            procedure.id(),
                            Costs.unknown(Reasons.gaveUp(procedure)).of(resource)));
                    return none;
                }));
    }

    private List<Piece> pieces(Instance id, Resource resource) {
        List<Piece> own = bounds.getOrDefault(resource, Map.of()).get(id);
        return own != null ? own : callees.of(id).costs().of(resource);
    }

    private <T> Optional<T> attempt(Supplier<T> engine) {
        try {
            return Optional.of(new Allowance(STEPS * group.size(), cancellationCheck).run(engine));
        } catch (Allowance.Exhausted exhausted) {
            gaveUp = true;
            return Optional.empty();
        }
    }
}
