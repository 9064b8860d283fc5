package hume.analysis.size;

import hume.analysis.core.Site;
import hume.analysis.math.Constraint;
import hume.analysis.math.Polyhedron;
import hume.analysis.math.Unions;
import hume.analysis.paths.Instance;
import hume.analysis.paths.Procedure;
import hume.analysis.paths.Step;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;

/**
 * Explains the gaps in a size relation. Bounds hold for runs that return, so where a function cannot return it matters
 * why: an error stops the program, but an endless recursion outgrows any bound.
 */
public final class OutcomeInference {
    private static final int MOST_CASES = 8;

    /** A size that no value has, such as 2 for a measure that is always odd, is a gap too, but leads to no call. */
    private static final int CALLS_FOLLOWED_INTO_A_LOOP = 2;

    public interface Callees {
        Outcomes of(Instance callee);
    }

    private interface Targets {
        List<Case> of(Instance callee);
    }

    private final Map<Instance, SizeInference.Sized> group = new LinkedHashMap<>();
    private final List<Procedure> procedures = new ArrayList<>();
    private final Callees outside;

    private OutcomeInference(List<SizeInference.Sized> sized, Callees outside) {
        this.outside = outside;
        for (SizeInference.Sized member : sized) {
            procedures.add(member.reachable().procedure());
            group.put(member.reachable().procedure().id(), member);
        }
    }

    /** In the order of the group. */
    public static List<Outcomes> infer(List<SizeInference.Sized> group, Callees outside) {
        return new OutcomeInference(group, outside).outcomes();
    }

    private List<Outcomes> outcomes() {
        Map<Instance, List<Polyhedron>> gaps = each(this::gaps);
        boolean total = gaps.values().stream().allMatch(List::isEmpty);
        Map<Instance, List<Polyhedron>> errors = total ? Map.of() : closure(each(this::directErrors));
        Map<Instance, List<Polyhedron>> loops =
                each(procedure -> Unions.subtract(at(gaps, procedure.id()), at(errors, procedure.id())));
        for (int round = 0; round < CALLS_FOLLOWED_INTO_A_LOOP; round++) {
            Map<Instance, List<Polyhedron>> next = loops;
            loops = each(procedure -> Unions.simplify(
                    Unions.intersect(
                            at(next, procedure.id()),
                            sizesOf(leadingTo(procedure, callee -> Case.plain(at(next, callee))))),
                    MOST_CASES));
        }
        Map<Outcomes.Loop, Map<Instance, List<Polyhedron>>> routes = routesInto(loops);
        boolean raises = procedures.stream()
                .anyMatch(procedure -> procedure.nodes().stream()
                                .anyMatch(node -> node.step() instanceof Step.Fail fail && fail.raises())
                        || procedure.callees().stream()
                                .anyMatch(callee -> !group.containsKey(callee)
                                        && outside.of(callee).raises()));
        List<Outcomes> outcomes = new ArrayList<>();
        for (Procedure procedure : procedures) {
            List<Outcomes.Endless> endless = new ArrayList<>();
            routes.forEach((loop, from) -> {
                if (!at(from, procedure.id()).isEmpty()) {
                    endless.add(new Outcomes.Endless(loop, at(from, procedure.id())));
                }
            });
            List<Polyhedron> failing = Unions.intersect(at(gaps, procedure.id()), at(errors, procedure.id()));
            outcomes.add(new Outcomes(Unions.simplify(failing, MOST_CASES), endless, deadCalls(procedure), raises));
        }
        return outcomes;
    }

    private List<Integer> deadCalls(Procedure procedure) {
        ReachedSizes reachable = sized(procedure).reachable();
        Map<Site, Integer> reached = new LinkedHashMap<>();
        Set<Site> returning = new HashSet<>();
        for (int node : procedure.nodesOf(Step.Call.class)) {
            Site site = ((Step.Call) procedure.nodes().get(node).step()).site();
            if (!reachable.past(node).isEmpty()) {
                returning.add(site);
            } else if (!reachable.before(node).isEmpty()) {
                reached.putIfAbsent(site, node);
            }
        }
        reached.keySet().removeAll(returning);
        return List.copyOf(reached.values());
    }

    private List<Polyhedron> gaps(Procedure procedure) {
        List<Polyhedron> returning = sized(procedure).relation().stream()
                .map(sizes -> onArguments(procedure, sizes)
                        .project(variable ->
                                !procedure.signature().slots().get(variable).isDerived()))
                .toList();
        return Unions.subtract(List.of(procedure.signature().argumentDomain()), Unions.simplify(returning, MOST_CASES));
    }

    private List<Polyhedron> directErrors(Procedure procedure) {
        List<Case> failing = leadingTo(
                procedure,
                callee -> group.containsKey(callee)
                        ? List.of()
                        : Case.plain(outside.of(callee).failing()));
        for (int node : procedure.nodesOf(Step.Fail.class)) {
            sized(procedure)
                    .reachable()
                    .past(node)
                    .forEach(reached -> failing.add(new Case(onArguments(procedure, reached.sizes()), Case.NO_ORIGIN)));
        }
        return Unions.simplify(sizesOf(failing), MOST_CASES);
    }

    /** For each loop of this group or below it, the arguments from which each member can get there. */
    private Map<Outcomes.Loop, Map<Instance, List<Polyhedron>>> routesInto(Map<Instance, List<Polyhedron>> ownLoops) {
        Map<Outcomes.Loop, Map<Instance, List<Polyhedron>>> routes = new LinkedHashMap<>();
        for (Procedure procedure : procedures) {
            for (Polyhedron arguments : at(ownLoops, procedure.id())) {
                routes.put(
                        new Outcomes.Loop(procedure.id(), procedure.signature(), arguments),
                        closure(Map.of(procedure.id(), List.of(arguments))));
            }
            for (Instance callee : procedure.callees()) {
                for (Outcomes.Endless endless : group.containsKey(callee)
                        ? List.<Outcomes.Endless>of()
                        : outside.of(callee).endless()) {
                    routes.computeIfAbsent(endless.loop(), loop -> closure(each(member -> directRoutes(member, loop))));
                }
            }
        }
        return routes;
    }

    private List<Polyhedron> directRoutes(Procedure procedure, Outcomes.Loop loop) {
        Targets targets = callee -> group.containsKey(callee)
                ? List.of()
                : Case.plain(outside.of(callee).endless().stream()
                        .filter(endless -> endless.loop().equals(loop))
                        .flatMap(endless -> endless.from().stream())
                        .toList());
        return Unions.simplify(sizesOf(leadingTo(procedure, targets)), MOST_CASES);
    }

    /** Adds the arguments from which calls within the group lead to the given ones. */
    private Map<Instance, List<Polyhedron>> closure(Map<Instance, List<Polyhedron>> direct) {
        Map<Instance, List<Polyhedron>> all = Fixpoint.solve(procedures, direct, new Fixpoint.Equations() {
            @Override
            public List<Case> step(Procedure procedure, ReachedSizes.Callees assumed) {
                return leadingTo(procedure, callee -> group.containsKey(callee) ? assumed.casesOf(callee) : List.of());
            }

            @Override
            public List<Constraint> thresholds(Procedure procedure) {
                return procedure.signature().argumentDomain().constraints();
            }
        });
        return each(procedure -> Unions.simplify(at(all, procedure.id()), MOST_CASES));
    }

    /** The procedure's arguments with which it can make a call whose own arguments are among the targets. */
    private List<Case> leadingTo(Procedure procedure, Targets targets) {
        List<Case> found = new ArrayList<>();
        for (int node : procedure.nodesOf(Step.Call.class)) {
            Step.Call call = (Step.Call) procedure.nodes().get(node).step();
            for (Case target : targets.of(call.callee())) {
                List<Polyhedron> before = sizesOf(sized(procedure).reachable().before(node));
                for (Polyhedron sizes : Unions.intersect(before, List.of(call.atCaller(target.sizes())))) {
                    found.add(new Case(onArguments(procedure, sizes), target.origin()));
                }
            }
        }
        return found;
    }

    private static Polyhedron onArguments(Procedure procedure, Polyhedron sizes) {
        return sizes.project(variable -> variable < procedure.signature().argumentCount())
                .tightened();
    }

    private SizeInference.Sized sized(Procedure procedure) {
        return Objects.requireNonNull(group.get(procedure.id()));
    }

    private Map<Instance, List<Polyhedron>> each(Function<Procedure, List<Polyhedron>> sizes) {
        Map<Instance, List<Polyhedron>> all = new HashMap<>();
        procedures.forEach(procedure -> all.put(procedure.id(), sizes.apply(procedure)));
        return all;
    }

    private static List<Polyhedron> at(Map<Instance, List<Polyhedron>> sizes, Instance id) {
        return sizes.getOrDefault(id, List.of());
    }

    private static List<Polyhedron> sizesOf(List<Case> cases) {
        return cases.stream().map(Case::sizes).toList();
    }
}
