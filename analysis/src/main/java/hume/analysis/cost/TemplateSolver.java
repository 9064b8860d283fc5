package hume.analysis.cost;

import hume.analysis.math.Allowance;
import hume.analysis.math.Linear;
import hume.analysis.math.Polyhedron;
import hume.analysis.math.Polynomial;
import hume.analysis.math.Solution;
import hume.analysis.math.Unions;
import hume.analysis.paths.Instance;
import hume.analysis.paths.Procedure;
import hume.analysis.paths.Signature;
import hume.analysis.size.ReachedSizes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Bounds the recursive runs of a group for one resource. A recursive call is charged the cost of a base case or of a
 * template, so any coefficients that meet all demands give a bound, by induction on the depth of the recursion.
 */
final class TemplateSolver {
    private static final int MOST_DIRECTIONS = 6;

    /** The work on a linear program is cubic in its templates, so from this many on it has a fixed allowance. */
    private static final int LARGE_GROUP = 64;

    private static final long STEPS_FOR_A_LARGE_GROUP = 150_000_000;

    /** The pieces for each procedure's recursive runs, or else why there are none, if a callee is to blame. */
    record Attempt(
            @Nullable Map<Instance, List<Piece>> pieces,
            @Nullable Reason blame) {
        static final Attempt FAILED = new Attempt(null, null);
    }

    /**
     * What is to be bounded.
     *
     * @param known for the group's own procedures and this resource, the base cases only
     */
    record Task(Resource resource, boolean mayBeNegative, Demands.Bounds known, PathEquations.OfCallees equations) {}

    private record Part(Procedure owner, Regions.Region region, Template template) {}

    private final Task task;
    private final int degree;
    private final boolean usesResult;
    private final Unknowns unknowns;
    private final List<Part> parts = new ArrayList<>();
    private final Map<Instance, List<Part>> partsByOwner = new HashMap<>();

    private TemplateSolver(Task task, int degree, Unknowns.Mode mode) {
        this.task = task;
        this.degree = degree;
        this.usesResult = degree == 1 && mode != Unknowns.Mode.SHARING;
        this.unknowns = new Unknowns(mode);
    }

    static Attempt solve(Map<ReachedSizes, List<Regions.Region>> group, Task task, int degree) {
        if (group.size() < LARGE_GROUP || degree > 1) {
            return solve(group, task, degree, Unknowns.Mode.EXACT);
        }
        return Allowance.attempt(STEPS_FOR_A_LARGE_GROUP, () -> solve(group, task, degree, Unknowns.Mode.EXACT))
                .orElseGet(() -> {
                    Attempt shared = solve(group, task, degree, Unknowns.Mode.SHARING);
                    if (shared.equals(Attempt.FAILED)) {
                        throw new Allowance.Exhausted();
                    }
                    return shared;
                });
    }

    private static Attempt solve(
            Map<ReachedSizes, List<Regions.Region>> group, Task task, int degree, Unknowns.Mode mode) {
        TemplateSolver solver = new TemplateSolver(task, degree, mode);
        return solver.requireAll(group)
                .orElseGet(() -> new Attempt(solver.bestPieces(task.mayBeNegative || degree > 1), null));
    }

    /** A quick test at a few sizes, some of them large, which an exponential cost fails. It proves no bound. */
    static boolean mightSucceed(Map<ReachedSizes, List<Regions.Region>> group, Task task, int degree) {
        TemplateSolver solver = new TemplateSolver(task, degree, Unknowns.Mode.SAMPLING);
        if (solver.requireAll(group).isPresent()) {
            return false;
        } else if (!task.mayBeNegative) {
            solver.requireFloor();
        }
        return solver.unknowns.minimise(List.of(Linear.ZERO)).isOptimal();
    }

    /** Gives the failure, if there is one already. */
    private Optional<Attempt> requireAll(Map<ReachedSizes, List<Regions.Region>> group) {
        for (Map.Entry<ReachedSizes, List<Regions.Region>> member : group.entrySet()) {
            for (Regions.Region region : member.getValue()) {
                Procedure owner = member.getKey().procedure();
                Template template = Template.over(region.sizes(), candidates(owner.signature()), degree, unknowns);
                if (template == null) {
                    return Optional.of(Attempt.FAILED);
                }
                Part part = new Part(owner, region, template);
                parts.add(part);
                partsByOwner
                        .computeIfAbsent(owner.id(), unused -> new ArrayList<>())
                        .add(part);
            }
        }
        for (ReachedSizes member : group.keySet()) {
            for (Demand demand : Demands.of(member, true, task.resource, this::piecesWithTemplates)) {
                if (demand.reason() != null) {
                    return Optional.of(new Attempt(null, demand.reason()));
                }
                require(
                        member.procedure(),
                        degree == 1
                                ? demand
                                : new PathEquations(member.procedure(), demand.exit(), task.equations)
                                        .apply(demand, false));
            }
        }
        return Optional.empty();
    }

    /** A linear limit may use the result's sizes, which is what lets a caller see that a filter pays by what it keeps. */
    private List<Integer> candidates(Signature signature) {
        return IntStream.range(0, usesResult ? signature.size() : signature.argumentCount())
                .filter(variable -> signature.isVisible(variable)
                        && !(signature.slots().get(variable).isDiscrete()
                                && (degree > 1 || variable >= signature.argumentCount())))
                .boxed()
                .toList();
    }

    private List<Piece> piecesWithTemplates(Instance callee, Resource asked) {
        List<Piece> pieces = new ArrayList<>(task.known.of(callee, asked));
        if (asked == task.resource) {
            for (Part part : partsByOwner.getOrDefault(callee, List.of())) {
                pieces.add(Piece.bounded(part.region.sizes(), List.of(part.template.limit())));
            }
        }
        return pieces;
    }

    private void require(Procedure owner, Demand demand) {
        for (Part part : partsByOwner.getOrDefault(owner.id(), List.of())) {
            Polyhedron guard = Unions.meet(demand.guard(), part.region.tests());
            if (guard != null) {
                Polynomial slack = part.template.limit();
                for (List<Polynomial> limits : demand.summands()) {
                    slack = slack.minus(unknowns.average(limits));
                }
                unknowns.requireNonNegative(slack, guard);
            }
        }
    }

    private void requireFloor() {
        parts.forEach(part -> unknowns.requireNonNegative(part.template.limit(), part.region.sizes()));
    }

    private @Nullable Map<Instance, List<Piece>> bestPieces(boolean withoutFloor) {
        if (!withoutFloor) {
            requireFloor();
        }
        List<Solution> solutions = new ArrayList<>();
        for (List<Linear> aims : degree == 1
                ? linearAims()
                : List.of(Template.fromTheTop(parts.stream().map(Part::template).toList()))) {
            Solution solution = unknowns.minimise(aims);
            if (!solution.isOptimal()) {
                // Sizes that no run has can let a limit fall without end; a floor of 0 stops that.
                return withoutFloor && solution.status() == Solution.Status.UNBOUNDED ? bestPieces(false) : null;
            }
            solutions.add(solution);
        }
        Map<Instance, List<Piece>> pieces = new HashMap<>();
        for (Part part : parts) {
            Polyhedron sizes = part.region.sizes();
            List<Polynomial> limits = solutions.stream()
                    .map(solution -> Unknowns.solved(part.template.limit(), solution))
                    .toList();
            pieces.computeIfAbsent(part.owner.id(), unused -> new ArrayList<>())
                    .add(Piece.bounded(sizes, Limits.withoutRedundant(limits, sizes)));
        }
        return pieces;
    }

    /** No one solution is best for all sizes, so several are sought: one for each way to grow, one for small sizes. */
    private List<List<Linear>> linearAims() {
        Linear small = Linear.ZERO;
        Linear growth = Linear.ZERO;
        // A limit that grows where only the result does says nothing of the arguments.
        Linear growthWithResult = Linear.ZERO;
        Polyhedron tied = unknowns.tie();
        Set<Linear> directions = new LinkedHashSet<>();
        for (Part part : parts) {
            Template template = part.template;
            small = small.plus(template.forSmallSizes());
            growth = growth.plus(template.growth(template.generators().rays()));
            growthWithResult = growthWithResult.plus(
                    template.growth(template.raysFrom(part.owner.signature().argumentCount())));
            template.generators().rays().forEach(ray -> directions.add(tied.reduce(template.growth(List.of(ray)))));
        }
        List<List<Linear>> aims = new ArrayList<>();
        aims.add(List.of(growthWithResult, growth, small));
        if (directions.size() > 1) {
            for (Linear direction : directions.stream().limit(MOST_DIRECTIONS).toList()) {
                aims.add(List.of(direction, growth, small));
            }
        }
        aims.add(List.of(growthWithResult, small, growth));
        return aims;
    }
}
