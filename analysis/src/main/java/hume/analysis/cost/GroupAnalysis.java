package hume.analysis.cost;

import hume.analysis.math.Allowance;
import hume.analysis.math.Polyhedron;
import hume.analysis.math.Polynomial;
import hume.analysis.paths.Instance;
import hume.analysis.paths.Procedure;
import hume.analysis.paths.Step;
import hume.analysis.size.OutcomeInference;
import hume.analysis.size.Outcomes;
import hume.analysis.size.Precision;
import hume.analysis.size.ReachedSizes;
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
import java.util.stream.Collectors;

/** Runs the engines, one after another, on a group of procedures that may call each other. */
public final class GroupAnalysis {
    /** The work that each engine may do for each procedure of the group. */
    private static final long STEPS = 30_000_000;

    /** The same for an attempt that is unlikely to end, or that has a cheaper one behind it and nothing to lose. */
    private static final long BRIEF_STEPS = 1_500_000;

    /** Further members of a group add only a brief attempt each, or a hopeless group would be worked on for hours. */
    private static final int FULLY_FUNDED = 16;

    /** Past this many combinations of cases, keeping them apart gets only a brief attempt. */
    private static final long HOPELESS = 1 << 18;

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
    private final Set<Instance> members = new HashSet<>();
    private final Callees callees;
    private final Map<Resource, Map<Instance, List<Piece>>> bounds = new EnumMap<>(Resource.class);
    private final Precision precision;
    private final long steps;
    private final boolean mayCoarsen;
    private boolean sizesInferred;
    private boolean gaveUp;

    private GroupAnalysis(
            List<Procedure> group, Callees callees, PolynomialSizes polynomialSizes, Precision precision) {
        long combinations = combinations(group, callees);
        this.precision = precision;
        this.mayCoarsen = precision == Precision.JOINED || (precision == Precision.CASES && combinations > 0);
        this.steps = precision == Precision.JOINED || (precision == Precision.CASES && combinations >= HOPELESS)
                ? BRIEF_STEPS
                : STEPS;
        this.group = group;
        group.forEach(procedure -> members.add(procedure.id()));
        this.polynomialSizes = polynomialSizes;
        this.callees = callees;
    }

    /** In the order of the group. */
    public static List<Summary> analyse(
            List<Procedure> group, Callees callees, PolynomialSizes polynomialSizes, Runnable cancellationCheck) {
        // Each engine has an allowance of its own; this one only hands on the check.
        return new Allowance(Long.MAX_VALUE, cancellationCheck)
                .run(new GroupAnalysis(group, callees, polynomialSizes, Precision.CASES)::summaries);
    }

    /** For one procedure that does not recurse, at that precision or a coarser one. The running allowance can cancel it. */
    public static Summary analyseAgain(Procedure procedure, Callees callees, Precision finest) {
        return Allowance.attempt(
                        Long.MAX_VALUE,
                        new GroupAnalysis(List.of(procedure), callees, unused -> Map.of(), finest)::summaries)
                .orElseThrow()
                .get(0);
    }

    /** Where this precision runs out of work, the next is tried too, and the better of the two counts at each size. */
    private List<Summary> summaries() {
        List<Summary> fine = atOwnPrecision();
        if (!gaveUp || !mayCoarsen) {
            return fine;
        }
        List<Summary> coarse = new GroupAnalysis(
                        group,
                        callees,
                        polynomialSizes,
                        precision == Precision.CASES ? Precision.JOINED : Precision.THINNED)
                .summaries();
        List<Summary> both = new ArrayList<>();
        for (int index = 0; index < group.size(); index++) {
            Summary rough = coarse.get(index);
            Summary sizes = sizesInferred ? fine.get(index) : rough;
            both.add(new Summary(
                    sizes.relation(),
                    sizes.outcomes(),
                    fine.get(index).costs().min(rough.costs()),
                    sizes.curved(),
                    rough.precision(),
                    rough.gaveUp()));
        }
        return both;
    }

    /** The most combinations of its callees' cases that a member has on all its paths, as if each could occur. */
    public static long combinations(List<Procedure> group, Callees callees) {
        Set<Instance> members = group.stream().map(Procedure::id).collect(Collectors.toSet());
        long most = 0;
        for (Procedure procedure : group) {
            long[] combinations = new long[procedure.nodes().size()];
            long total = 0;
            for (int index = 0; index < combinations.length; index++) {
                Procedure.Node node = procedure.nodes().get(index);
                long before = node.parent() == Procedure.ENTRY ? 1 : combinations[node.parent()];
                int cases = node.step() instanceof Step.Call call && !members.contains(call.callee())
                        ? callees.of(call.callee()).relation().size()
                        : 1;
                combinations[index] = Math.min(HOPELESS, before * cases);
                // Paths that never multiply are only as many as the source spells out.
                total += node.step() instanceof Step.Return && before > 1 ? before : 0;
            }
            most = Math.max(most, total);
        }
        return most;
    }

    private List<Summary> atOwnPrecision() {
        SizeInference.Relations relations = callee -> callees.of(callee).relation();
        Optional<List<SizeInference.Sized>> inferred = attempt(() -> SizeInference.infer(group, relations, precision));
        Optional<List<SizeInference.Sized>> sized =
                inferred.or(() -> attempt(() -> SizeInference.assumeAnyResult(group, relations, precision)));
        Optional<List<Outcomes>> outcomes = sized.flatMap(all -> attempt(
                () -> OutcomeInference.infer(all, callee -> callees.of(callee).outcomes())));
        if (sized.isEmpty() || outcomes.isEmpty()) {
            return group.stream()
                    .map(procedure -> new Summary(
                            List.of(Polyhedron.ALL),
                            Outcomes.NONE,
                            Costs.unknown(Reasons.gaveUp(procedure)),
                            Curved.NOTHING,
                            precision,
                            true))
                    .toList();
        }
        sizesInferred = inferred.isPresent();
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
            ReachedSizes reachable = sized.get().get(index).reachable();
            Map<Integer, List<Piece>> ceilings = ownEquations.containsKey(id)
                    ? attempt(() -> inference.ceilings(reachable)).orElse(Map.of())
                    : Map.of();
            Curved curved = new Curved(ownEquations.containsKey(id), equations(id), ceilings);
            summaries.add(new Summary(
                    sized.get().get(index).relation(), outcomes.get().get(index), costs, curved, precision, gaveUp));
        }
        return summaries;
    }

    private Map<Integer, Polynomial> equations(Instance id) {
        return members.contains(id)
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

    private long allowance() {
        return steps * Math.min(group.size(), FULLY_FUNDED) + BRIEF_STEPS * Math.max(0, group.size() - FULLY_FUNDED);
    }

    private <T> Optional<T> attempt(Supplier<T> engine) {
        // A brief attempt that has failed once is not worth another.
        Optional<T> result = gaveUp && steps == BRIEF_STEPS ? Optional.empty() : Allowance.attempt(allowance(), engine);
        gaveUp |= result.isEmpty();
        return result;
    }
}
