package hume.analysis.size;

import hume.analysis.math.Constraint;
import hume.analysis.math.Linear;
import hume.analysis.math.Polyhedron;
import hume.analysis.math.Unions;
import hume.analysis.paths.Instance;
import hume.analysis.paths.Procedure;
import hume.analysis.paths.Signature;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Infers the size relation of each procedure in a group that may call each other. */
public final class SizeInference {
    /** Callers fork on each case, so a relation with more is coarsened. */
    public static final int MOST_CASES = 12;

    private static final int MOST_BASE_CASES = 6;
    private static final int MOST_COMPARED_RESULTS = 3;

    /** The relations of procedures outside the group. */
    public interface Relations {
        List<Polyhedron> of(Instance callee);
    }

    /**
     * What is known of one procedure.
     *
     * @param relation the sizes of every run that returns lie in one of these
     */
    public record Sized(List<Polyhedron> relation, ReachedSizes reachable) {}

    private final List<Procedure> group;
    private final Set<Instance> members = new HashSet<>();
    private final Relations outside;
    private final Precision precision;
    private final Map<Instance, ReachedSizes> withoutRecursion = new HashMap<>();

    private SizeInference(List<Procedure> group, Relations outside, Precision precision) {
        this.precision = precision;
        this.group = group;
        this.outside = outside;
        group.forEach(procedure -> members.add(procedure.id()));
    }

    /** In the order of the group. */
    public static List<Sized> infer(List<Procedure> group, Relations outside, Precision precision) {
        SizeInference inference = new SizeInference(group, outside, precision);
        return inference.finish(inference.relations());
    }

    /** The cheap answer: any result that the types allow. */
    public static List<Sized> assumeAnyResult(List<Procedure> group, Relations outside, Precision precision) {
        Map<Instance, List<Polyhedron>> relations = new HashMap<>();
        group.forEach(procedure ->
                relations.put(procedure.id(), List.of(procedure.signature().domain())));
        return new SizeInference(group, outside, precision).finish(relations);
    }

    private Map<Instance, List<Polyhedron>> relations() {
        boolean recursive =
                group.size() > 1 || group.get(0).callees().contains(group.get(0).id());
        Map<Instance, List<Polyhedron>> bases = new HashMap<>();
        for (Procedure procedure : group) {
            ReachedSizes reachable = reach(procedure, callee -> List.of());
            withoutRecursion.put(procedure.id(), reachable);
            List<Polyhedron> returns =
                    reachable.returns(false).stream().map(Case::sizes).toList();
            bases.put(procedure.id(), tidy(procedure, returns, recursive ? MOST_BASE_CASES : MOST_CASES));
        }
        if (!recursive) {
            return bases;
        }
        Map<Instance, List<Polyhedron>> solution = Fixpoint.solve(group, bases, new Fixpoint.Equations() {
            @Override
            public List<Case> step(Procedure procedure, ReachedSizes.Callees assumed) {
                return reach(procedure, assumed).returns(true);
            }

            @Override
            public List<Constraint> thresholds(Procedure procedure) {
                return likelyFacts(procedure.signature());
            }
        });
        group.forEach(procedure ->
                solution.computeIfPresent(procedure.id(), (id, parts) -> tidy(procedure, parts, MOST_CASES)));
        return solution;
    }

    private List<Polyhedron> tidy(Procedure procedure, List<Polyhedron> parts, int limit) {
        return precision.simplify(
                Unions.intersect(parts, List.of(procedure.signature().domain())), limit);
    }

    private List<Sized> finish(Map<Instance, List<Polyhedron>> relations) {
        Relations inside = callee -> relations.getOrDefault(callee, List.of());
        return group.stream()
                .map(procedure ->
                        new Sized(inside.of(procedure.id()), reach(procedure, callee -> Case.plain(inside.of(callee)))))
                .toList();
    }

    private ReachedSizes reach(Procedure procedure, ReachedSizes.Callees assumed) {
        ReachedSizes.Callees callees =
                callee -> members.contains(callee) ? assumed.casesOf(callee) : Case.plain(outside.of(callee));
        return new ReachedSizes(procedure, members, callees, precision, withoutRecursion.get(procedure.id()));
    }

    /** Facts that often hold of every run, but that the first few layers of a recursion hide behind stronger ones. */
    private static List<Constraint> likelyFacts(Signature signature) {
        List<Constraint> facts = new ArrayList<>(signature.domain().constraints());
        for (int variable = 0; variable < signature.size(); variable++) {
            Linear size = Linear.variable(variable);
            facts.add(Constraint.atLeast(size, Linear.ZERO));
            facts.add(Constraint.atLeast(size, Linear.constant(1)));
            for (int argument = 0;
                    argument < signature.argumentCount() && variable >= signature.argumentCount();
                    argument++) {
                facts.add(Constraint.atLeast(size, Linear.variable(argument)));
                facts.add(Constraint.atMost(size, Linear.variable(argument)));
                facts.add(Constraint.atMost(size, Linear.variable(argument).plus(1)));
            }
        }
        // Results that take turns, as when a list is dealt into two.
        int results = signature.size() - signature.argumentCount();
        for (int first = signature.argumentCount();
                first < signature.size() && results <= MOST_COMPARED_RESULTS;
                first++) {
            for (int second = signature.argumentCount(); second < signature.size(); second++) {
                if (first != second) {
                    facts.add(Constraint.atMost(Linear.variable(first), Linear.variable(second)));
                    facts.add(Constraint.atMost(
                            Linear.variable(first), Linear.variable(second).plus(1)));
                }
            }
        }
        return facts;
    }
}
