package hume.analysis.cost;

import hume.analysis.math.Linear;
import hume.analysis.math.Polyhedron;
import hume.analysis.math.Polynomial;
import hume.analysis.math.Solution;
import hume.analysis.math.Unions;
import hume.analysis.paths.Instance;
import hume.analysis.paths.Procedure;
import hume.analysis.size.Reachable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Bounds the recursive runs of a group for one resource. A recursive call is charged the cost of a base case or of a
 * template, so any coefficients that meet all demands give a bound, by induction on the depth of the recursion.
 */
final class TemplateSolver {
    private static final int MOST_DIRECTIONS = 6;

    /** The pieces for each procedure's recursive runs, or else why there are none, if a callee is to blame. */
    record Attempt(
            @Nullable Map<Instance, List<Piece>> pieces,
            @Nullable Reason blame) {}

    private final Resource resource;
    private final Unknowns unknowns = new Unknowns();
    private final List<Template> templates = new ArrayList<>();

    private TemplateSolver(Resource resource) {
        this.resource = resource;
    }

    /** @param known for the group's own procedures and this resource, the base cases only */
    static Attempt solve(
            Map<Reachable, List<Regions.Region>> group,
            Resource resource,
            boolean mayBeNegative,
            Demands.Bounds known) {
        TemplateSolver solver = new TemplateSolver(resource);
        for (Map.Entry<Reachable, List<Regions.Region>> member : group.entrySet()) {
            for (Regions.Region region : member.getValue()) {
                Template template = Template.create(member.getKey().procedure(), region, solver.unknowns);
                if (template == null) {
                    return new Attempt(null, null);
                }
                solver.templates.add(template);
            }
        }
        for (Reachable member : group.keySet()) {
            for (Demand demand : Demands.of(member, true, resource, solver.withTemplates(known))) {
                if (demand.reason() != null) {
                    return new Attempt(null, demand.reason());
                }
                solver.require(member.procedure(), demand);
            }
        }
        return new Attempt(solver.bestPieces(mayBeNegative), null);
    }

    private Demands.Bounds withTemplates(Demands.Bounds known) {
        return (callee, asked) -> {
            List<Piece> pieces = new ArrayList<>(known.of(callee, asked));
            for (Template template : templates) {
                if (asked == resource && template.owner().id().equals(callee)) {
                    pieces.add(Piece.bounded(template.region().sizes(), List.of(template.limit())));
                }
            }
            return pieces;
        };
    }

    private void require(Procedure owner, Demand demand) {
        for (Template template : templates) {
            Polyhedron guard = template.owner().id().equals(owner.id())
                    ? Unions.meet(demand.guard(), template.region().tests())
                    : null;
            if (guard != null) {
                Polynomial slack = template.limit();
                for (List<Polynomial> limits : demand.summands()) {
                    slack = slack.minus(unknowns.average(limits));
                }
                unknowns.requireNonNegative(slack, guard);
            }
        }
    }

    private @Nullable Map<Instance, List<Piece>> bestPieces(boolean mayBeNegative) {
        if (!mayBeNegative) {
            templates.forEach(template -> unknowns.requireNonNegative(
                    template.limit(), template.region().sizes()));
        }
        List<Solution> solutions = new ArrayList<>();
        for (List<Linear> aims : aims()) {
            Solution solution = unknowns.minimise(aims);
            if (!solution.isOptimal()) {
                // Sizes that no run has can let a net cost fall without end; a floor of 0 stops that.
                return mayBeNegative && solution.status() == Solution.Status.UNBOUNDED ? bestPieces(false) : null;
            }
            solutions.add(solution);
        }
        Map<Instance, List<Piece>> pieces = new HashMap<>();
        for (Template template : templates) {
            Polyhedron sizes = template.region().sizes();
            List<Polynomial> limits = solutions.stream()
                    .map(solution -> Unknowns.solved(template.limit(), solution))
                    .toList();
            pieces.computeIfAbsent(template.owner().id(), unused -> new ArrayList<>())
                    .add(Piece.bounded(sizes, Limits.withoutRedundant(limits, sizes)));
        }
        return pieces;
    }

    /** No one solution is best for all sizes, so several are sought: one for each way to grow, one for small sizes. */
    private List<List<Linear>> aims() {
        Linear small = Linear.ZERO;
        Linear growth = Linear.ZERO;
        Linear growthWithResult = Linear.ZERO;
        Set<Linear> directions = new LinkedHashSet<>();
        for (Template template : templates) {
            small = small.plus(template.forSmallSizes());
            growth = growth.plus(template.growth(template.generators().rays()));
            growthWithResult = growthWithResult.plus(template.growth(template.resultRays()));
            template.generators().rays().forEach(ray -> directions.add(template.growth(List.of(ray))));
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
