package hume.analysis.size;

import hume.analysis.math.Constraint;
import hume.analysis.math.Linear;
import hume.analysis.math.Polyhedron;
import hume.analysis.math.Unions;
import hume.analysis.paths.Instance;
import hume.analysis.paths.LinearRules;
import hume.analysis.paths.Procedure;
import hume.analysis.paths.Step;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** For each node of a procedure, the sizes with which a run can get past its step. */
public final class ReachedSizes {
    /** Past this many cases at one node, a step's alternatives are joined into one. */
    private static final int MOST_CASES = 48;

    /** Polyhedra over more variables than this are dear, so all the paths together get only a few cases. */
    private static final int WIDE_SIGNATURE = 8;

    private static final int MOST_WIDE_CASES = 64;

    /** What is known, or assumed, of the procedures that are called. */
    interface Callees {
        List<Case> casesOf(Instance callee);
    }

    private final Procedure procedure;
    private final Precision precision;
    private final int mostCases;
    private final List<Case> atEntry;
    private final List<List<Case>> past = new ArrayList<>();
    private final BitSet recursive = new BitSet();
    private final Map<Integer, Integer> stepKinds;

    /** @param earlier supplies the nodes that come before any call into the group, which need no second look */
    ReachedSizes(
            Procedure procedure,
            Set<Instance> group,
            Callees callees,
            Precision precision,
            @Nullable ReachedSizes earlier) {
        this.precision = precision;
        this.procedure = procedure;
        int paths = Math.max(1, procedure.nodesOf(Step.Return.class).size());
        int affordable =
                procedure.signature().size() > WIDE_SIGNATURE ? Math.max(2, MOST_WIDE_CASES / paths) : MOST_CASES;
        mostCases = precision == Precision.CASES ? affordable : 1;
        atEntry = Case.plain(List.of(procedure.signature().argumentDomain()));
        for (Procedure.Node node : procedure.nodes()) {
            int index = past.size();
            boolean callsGroup = node.step() instanceof Step.Call call && group.contains(call.callee());
            recursive.set(index, callsGroup || (node.parent() != Procedure.ENTRY && recursive.get(node.parent())));
            past.add(
                    earlier != null && !recursive.get(index)
                            ? earlier.past(index)
                            : apply(node.step(), past(node.parent()), callees));
        }
        stepKinds = earlier != null ? earlier.stepKinds : group.size() == 1 ? stepKinds() : Map.of();
    }

    /**
     * Tells two kinds of recursive path apart, by their exits, if different sizes lead to them. So a function that first
     * walks a list and then pads it keeps its two phases, and comes out as a maximum.
     */
    private Map<Integer, Integer> stepKinds() {
        List<Polyhedron> conditions = new ArrayList<>();
        Map<Integer, Integer> kinds = new HashMap<>();
        for (int exit : procedure.nodesOf(Step.Return.class)) {
            int node = exit;
            while (node != Procedure.ENTRY && recursive.get(node)) {
                node = procedure.nodes().get(node).parent();
            }
            if (node != exit && !past(node).isEmpty()) {
                Polyhedron condition = Unions.hull(past(node).stream()
                        .map(reached -> reached.sizes()
                                .project(variable ->
                                        variable < procedure.signature().argumentCount()))
                        .toList());
                if (!conditions.contains(condition)) {
                    conditions.add(condition);
                }
                kinds.put(exit, Case.ofStep(Math.min(1, conditions.indexOf(condition))));
            }
        }
        return conditions.size() == 2 ? kinds : Map.of();
    }

    /** With the finished relations of all callees, the procedure's own included. */
    public static ReachedSizes given(Procedure procedure, SizeInference.Relations relations, Precision precision) {
        return new ReachedSizes(procedure, Set.of(), callee -> Case.plain(relations.of(callee)), precision, null);
    }

    public Procedure procedure() {
        return procedure;
    }

    public Precision precision() {
        return precision;
    }

    /** How many cases one path may be split into. */
    public int mostCases() {
        return mostCases;
    }

    public List<Case> past(int node) {
        return node == Procedure.ENTRY ? atEntry : past.get(node);
    }

    public List<Case> before(int node) {
        return past(procedure.nodes().get(node).parent());
    }

    /** Whether the path up to and including that node calls into the procedure's own recursive group. */
    public boolean isRecursive(int node) {
        return recursive.get(node);
    }

    /** The sizes of arguments and result on the paths that return with, or without, a recursive call. */
    public List<Case> returns(boolean recursing) {
        int size = procedure.signature().size();
        Set<Case> cases = new LinkedHashSet<>();
        for (int node : procedure.nodesOf(Step.Return.class)) {
            if (isRecursive(node) == recursing) {
                for (Case reached : past(node)) {
                    Polyhedron sizes =
                            reached.sizes().project(variable -> variable < size).tightened();
                    if (!sizes.isEmpty()) {
                        cases.add(new Case(sizes, reached.origin() | stepKinds.getOrDefault(node, Case.NO_ORIGIN)));
                    }
                }
            }
        }
        return List.copyOf(cases);
    }

    private List<Case> apply(Step step, List<Case> before, Callees callees) {
        if (before.isEmpty()) {
            return before;
        } else if (step instanceof Step.Assume assume) {
            return fork(before, parts(assume.alternatives()), Linear::variable);
        } else if (step instanceof Step.Call call) {
            List<Case> cases = callees.casesOf(call.callee());
            return precision == Precision.CASES || cases.size() < 2
                    ? fork(before, cases, call.sizes()::get)
                    : joinedCall(before, call, cases);
        } else if (step instanceof Step.Arithmetic arithmetic) {
            List<Case> after = new ArrayList<>();
            for (Case reached : before) {
                List<Case> forked =
                        fork(List.of(reached), parts(LinearRules.rules(arithmetic, reached.sizes())), Linear::variable);
                boolean room = before.size() * forked.size() <= mostCases || forked.size() == 1;
                after.addAll(room ? forked : List.of(join(forked)));
            }
            return after;
        }
        return before;
    }

    private List<Case> joinedCall(List<Case> before, Step.Call call, List<Case> cases) {
        List<Case> after = new ArrayList<>();
        for (Case reached : before) {
            List<Constraint> ranges = call.rangesIn(reached.sizes());
            List<Case> possible = new ArrayList<>();
            for (Case alternative : cases) {
                Polyhedron sizes = Unions.meet(alternative.sizes(), ranges);
                if (sizes != null) {
                    possible.add(new Case(sizes, alternative.origin()));
                }
            }
            Case joined = join(possible);
            List<Constraint> constraints = rename(joined, call.sizes()::get);
            add(reached, joined, precision == Precision.THINNED ? Thinning.of(constraints) : constraints, after);
        }
        return after;
    }

    private static List<Case> parts(List<List<Constraint>> alternatives) {
        return Case.plain(alternatives.stream().map(Polyhedron::of).toList());
    }

    private List<Case> fork(List<Case> before, List<Case> alternatives, IntFunction<Linear> renaming) {
        List<List<Constraint>> renamed = alternatives.stream()
                .map(alternative -> rename(alternative, renaming))
                .toList();
        List<Case> after = new ArrayList<>();
        List<List<Case>> possible = new ArrayList<>();
        for (Case reached : before) {
            List<Case> own = new ArrayList<>();
            for (int index = 0; index < alternatives.size(); index++) {
                if (add(reached, alternatives.get(index), renamed.get(index), after)) {
                    own.add(alternatives.get(index));
                }
            }
            possible.add(own);
        }
        if (after.size() <= Math.max(mostCases, before.size())) {
            return after;
        }
        after.clear();
        Map<List<Case>, Case> joins = new HashMap<>();
        for (int index = 0; index < before.size(); index++) {
            if (!possible.get(index).isEmpty()) {
                Case joined = joins.computeIfAbsent(possible.get(index), ReachedSizes::join);
                add(before.get(index), joined, rename(joined, renaming), after);
            }
        }
        return after;
    }

    private static List<Constraint> rename(Case alternative, IntFunction<Linear> renaming) {
        return alternative.sizes().constraints().stream()
                .map(constraint -> constraint.substitute(renaming))
                .toList();
    }

    private static boolean add(Case reached, Case alternative, List<Constraint> constraints, List<Case> after) {
        Polyhedron both = Unions.meet(reached.sizes(), constraints);
        return both != null && after.add(new Case(both, Case.combine(reached.origin(), alternative.origin())));
    }

    private static Case join(List<Case> cases) {
        int origin = cases.stream().mapToInt(Case::origin).reduce(Case.NO_ORIGIN, Case::combine);
        return new Case(Unions.hull(cases.stream().map(Case::sizes).toList()), origin);
    }
}
