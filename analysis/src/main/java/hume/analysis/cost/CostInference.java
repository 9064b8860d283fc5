package hume.analysis.cost;

import hume.analysis.math.Polyhedron;
import hume.analysis.math.Polynomial;
import hume.analysis.paths.Instance;
import hume.analysis.paths.Procedure;
import hume.analysis.size.Reachable;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Stream;

/** Bounds one resource for each procedure in a group that may call each other. */
final class CostInference {

    private final List<Reachable> group;
    private final Map<Reachable, Regions> regions = new LinkedHashMap<>();
    private final boolean frees;

    CostInference(List<Reachable> group, boolean frees) {
        this.group = group;
        this.frees = frees;
    }

    /** @param known the bounds of the procedures outside the group, and the group's own for resources done before */
    Map<Instance, List<Piece>> infer(Resource resource, Demands.Bounds known) {
        Map<Instance, List<Piece>> bases = new HashMap<>();
        for (Reachable member : group) {
            List<Demand> demands = Demands.of(member, false, resource, known);
            bases.put(
                    member.procedure().id(),
                    Pieces.simplify(demands.stream()
                            .map(demand -> piece(member.procedure(), demand))
                            .toList()));
            regions.computeIfAbsent(member, Regions::new);
        }
        Map<Instance, List<Piece>> recursive = recursive(resource, (callee, asked) -> {
            List<Piece> base = asked == resource ? bases.get(callee) : null;
            return base == null ? known.of(callee, asked) : base;
        });
        recursive.forEach((id, pieces) -> bases.merge(
                id,
                pieces,
                (base, rest) -> Pieces.simplify(
                        Stream.concat(base.stream(), rest.stream()).toList())));
        return bases;
    }

    /** A demand with no unknowns in it is a piece, once the path's own variables are out of it. */
    private static Piece piece(Procedure procedure, Demand demand) {
        IntPredicate shared = variable -> variable < procedure.signature().size();
        Polyhedron guard = demand.guard().project(shared).tightened();
        Reason reason = demand.reason();
        if (reason != null) {
            return Piece.unbounded(guard, reason);
        }
        List<Polynomial> limits = Limits.project(demand.summands(), demand.guard(), shared);
        return limits.isEmpty()
                ? Piece.unbounded(guard, Reasons.unlimitedSize(procedure, demand, shared))
                : Piece.bounded(guard, limits);
    }

    private Map<Instance, List<Piece>> recursive(Resource resource, Demands.Bounds known) {
        Map<Reachable, List<Regions.Region>> whole = divided(Regions::whole);
        if (whole.values().stream().allMatch(List::isEmpty)) {
            return Map.of();
        }
        boolean mayBeNegative = frees && resource == Resource.NET_HEAP;
        TemplateSolver.Attempt attempt = TemplateSolver.solve(whole, resource, mayBeNegative, known);
        if (attempt.pieces() == null && attempt.blame() == null) {
            Map<Reachable, List<Regions.Region>> split = divided(Regions::split);
            attempt = split.equals(whole) ? attempt : TemplateSolver.solve(split, resource, mayBeNegative, known);
        }
        Map<Instance, List<Piece>> pieces = attempt.pieces();
        if (pieces != null) {
            Map<Reachable, List<Regions.Region>> peeled = divided(Regions::peeled);
            Map<Instance, List<Piece>> second = peeled.equals(whole)
                    ? null
                    : TemplateSolver.solve(peeled, resource, mayBeNegative, known)
                            .pieces();
            if (second != null) {
                pieces.replaceAll((id, first) -> Pieces.both(first, second.getOrDefault(id, List.of())));
            }
            return pieces;
        }
        Reason blame = attempt.blame();
        Reason reason = blame != null ? blame : Reasons.noTemplate(group.get(0).procedure(), resource);
        Map<Instance, List<Piece>> none = new HashMap<>();
        whole.forEach((member, all) -> none.put(
                member.procedure().id(),
                all.stream()
                        .map(region -> Piece.unbounded(region.sizes(), reason))
                        .toList()));
        return none;
    }

    private Map<Reachable, List<Regions.Region>> divided(Function<Regions, List<Regions.Region>> division) {
        Map<Reachable, List<Regions.Region>> divided = new LinkedHashMap<>();
        regions.forEach((member, own) -> divided.put(member, division.apply(own)));
        return divided;
    }
}
