package hume.analysis.cost;

import hume.analysis.math.Allowance;
import hume.analysis.math.Polyhedron;
import hume.analysis.math.Polynomial;
import hume.analysis.paths.Instance;
import hume.analysis.paths.Procedure;
import hume.analysis.paths.Signature;
import hume.analysis.paths.Step;
import hume.analysis.size.Case;
import hume.analysis.size.ReachedSizes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Bounds one resource for each procedure in a group that may call each other. */
final class CostInference {
    /** The work allowed for the templates of one degree above the first. */
    private static final long STEPS_FOR_A_DEGREE = 25_000_000;

    private final List<ReachedSizes> group;
    private final Map<ReachedSizes, Regions> regions = new LinkedHashMap<>();
    private final boolean frees;
    private final PathEquations.OfCallees equations;

    CostInference(List<ReachedSizes> group, boolean frees, PathEquations.OfCallees equations) {
        this.group = group;
        this.frees = frees;
        this.equations = equations;
    }

    /** {@code known} gives the bounds of the procedures outside the group, and the group's own for resources done before. */
    Map<Instance, List<Piece>> infer(Resource resource, Demands.Bounds known) {
        Map<Instance, List<Piece>> bases = new HashMap<>();
        for (ReachedSizes member : group) {
            bases.put(
                    member.procedure().id(),
                    DirectPieces.of(member, Demands.of(member, false, resource, known), equations));
            regions.computeIfAbsent(member, Regions::new);
        }
        Demands.Bounds withBases = (callee, asked) -> {
            List<Piece> base = asked == resource ? bases.get(callee) : null;
            return base == null ? known.of(callee, asked) : base;
        };
        recursive(new TemplateSolver.Task(resource, frees && resource == Resource.NET_HEAP, withBases, equations))
                .forEach((id, pieces) -> bases.merge(
                        id,
                        pieces,
                        (base, rest) -> Pieces.simplify(
                                Stream.concat(base.stream(), rest.stream()).toList(),
                                group.get(0).precision())));
        return bases;
    }

    /** Bounds on those sizes of a procedure's result that come from polynomials, if it does not recurse. */
    Map<Integer, List<Piece>> ceilings(ReachedSizes member) {
        Procedure procedure = member.procedure();
        Signature signature = procedure.signature();
        List<Integer> exits = procedure.nodesOf(Step.Return.class);
        List<PathEquations> equationsAtExits = exits.stream()
                .map(exit -> new PathEquations(procedure, exit, equations))
                .toList();
        Map<Integer, List<Piece>> ceilings = new TreeMap<>();
        if (exits.stream().anyMatch(member::isRecursive)
                || equationsAtExits.stream().allMatch(PathEquations::isEmpty)) {
            return ceilings;
        }
        IntPredicate arguments = variable -> variable < signature.argumentCount();
        for (int result = signature.argumentCount(); result < signature.size(); result++) {
            List<Piece> pieces = new ArrayList<>();
            for (int index = 0; index < exits.size(); index++) {
                for (Case reached : member.past(exits.get(index))) {
                    Polynomial size = equationsAtExits.get(index).isEmpty()
                            ? Polynomial.variable(result)
                            : equationsAtExits.get(index).result(result, reached.sizes());
                    List<Polynomial> limits = Limits.project(List.of(List.of(size)), reached.sizes(), arguments);
                    Polyhedron guard = reached.sizes().project(arguments);
                    pieces.add(
                            limits.isEmpty()
                                    ? Piece.unbounded(guard, Reason.because("the size has no known limit"))
                                    : Piece.bounded(guard, limits));
                }
            }
            ceilings.put(result, pieces);
        }
        return ceilings;
    }

    private Map<Instance, List<Piece>> recursive(TemplateSolver.Task task) {
        Map<ReachedSizes, List<Regions.Region>> whole = divided(Regions::whole);
        if (whole.values().stream().allMatch(List::isEmpty)) {
            return Map.of();
        }
        TemplateSolver.Attempt linear = linear(whole, task);
        Map<Instance, List<Piece>> pieces = linear.pieces();
        Reason blame = linear.blame();
        if (blame == null && (pieces == null || !boundsByArguments(pieces))) {
            pieces = both(pieces, polynomial(whole, task));
        }
        if (pieces != null) {
            return pieces;
        }
        Reason reason = blame != null ? blame : Reasons.noTemplate(group.get(0).procedure(), task.resource());
        Map<Instance, List<Piece>> none = new HashMap<>();
        whole.forEach((member, all) -> none.put(
                member.procedure().id(),
                all.stream()
                        .map(region -> Piece.unbounded(region.sizes(), reason))
                        .toList()));
        return none;
    }

    private TemplateSolver.Attempt linear(Map<ReachedSizes, List<Regions.Region>> whole, TemplateSolver.Task task) {
        TemplateSolver.Attempt attempt = TemplateSolver.solve(whole, task, 1);
        if (attempt.equals(TemplateSolver.Attempt.FAILED)) {
            Map<ReachedSizes, List<Regions.Region>> split = divided(Regions::split);
            attempt = split.equals(whole) ? attempt : TemplateSolver.solve(split, task, 1);
        }
        Map<ReachedSizes, List<Regions.Region>> peeled = attempt.pieces() == null ? whole : divided(Regions::peeled);
        return peeled.equals(whole)
                ? attempt
                : new TemplateSolver.Attempt(
                        both(
                                attempt.pieces(),
                                TemplateSolver.solve(peeled, task, 1).pieces()),
                        null);
    }

    /** The degree is raised only on failure. */
    private static @Nullable Map<Instance, List<Piece>> polynomial(
            Map<ReachedSizes, List<Regions.Region>> whole, TemplateSolver.Task task) {
        for (int next = 2; next <= Template.HIGHEST_DEGREE; next++) {
            int degree = next;
            Optional<TemplateSolver.Attempt> attempt = Allowance.attempt(
                    STEPS_FOR_A_DEGREE,
                    () -> degree == 2 || TemplateSolver.mightSucceed(whole, task, degree)
                            ? TemplateSolver.solve(whole, task, degree)
                            : TemplateSolver.Attempt.FAILED);
            if (attempt.isEmpty() || attempt.get().pieces() != null) {
                return attempt.map(TemplateSolver.Attempt::pieces).orElse(null);
            }
        }
        return null;
    }

    private boolean boundsByArguments(Map<Instance, List<Piece>> pieces) {
        return group.stream()
                .map(ReachedSizes::procedure)
                .allMatch(procedure -> pieces.getOrDefault(procedure.id(), List.of()).stream()
                        .noneMatch(piece -> Limits.project(
                                        List.of(piece.limits()),
                                        piece.guard(),
                                        variable ->
                                                variable < procedure.signature().argumentCount())
                                .isEmpty()));
    }

    private static @Nullable Map<Instance, List<Piece>> both(
            @Nullable Map<Instance, List<Piece>> first, @Nullable Map<Instance, List<Piece>> second) {
        if (first == null || second == null) {
            return first == null ? second : first;
        }
        first.replaceAll((id, pieces) -> Pieces.lower(pieces, second.getOrDefault(id, List.of())).stream()
                .map(piece -> Piece.bounded(piece.guard(), Limits.withoutRedundant(piece.limits(), piece.guard())))
                .toList());
        return first;
    }

    private Map<ReachedSizes, List<Regions.Region>> divided(Function<Regions, List<Regions.Region>> division) {
        Map<ReachedSizes, List<Regions.Region>> divided = new LinkedHashMap<>();
        regions.forEach((member, own) -> divided.put(member, division.apply(own)));
        return divided;
    }
}
