package hume.analysis.size;

import hume.analysis.math.Ascent;
import hume.analysis.math.Constraint;
import hume.analysis.math.Polyhedron;
import hume.analysis.math.Unions;
import hume.analysis.paths.Instance;
import hume.analysis.paths.Procedure;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Finds all the sizes that a recursive group can produce from its base cases. Runs whose recursion ends at different
 * base cases are kept in different polyhedra, which is how {@code take} comes out as a minimum and not as a hull.
 */
final class Fixpoint {
    interface Equations {
        /** What the procedure's recursive paths produce if the calls into its group keep to the assumption. */
        List<Case> step(Procedure procedure, ReachedSizes.Callees assumed);

        /** Constraints that widening should keep if they hold. */
        List<Constraint> thresholds(Procedure procedure);
    }

    /** What one procedure is known to produce so far. */
    private static final class Progress {
        final List<Case> bases = new ArrayList<>();
        final Ascent<Integer> recursive = new Ascent<>();
        SortedMap<Integer, Polyhedron> lastStep = new TreeMap<>();

        List<Case> cases() {
            List<Case> cases = new ArrayList<>(bases);
            new TreeMap<>(recursive.reached()).forEach((origin, sizes) -> cases.add(new Case(sizes, origin)));
            return cases;
        }
    }

    private final List<Procedure> group;
    private final Equations equations;
    private final Map<Instance, Progress> progress = new HashMap<>();

    private Fixpoint(List<Procedure> group, Equations equations) {
        this.group = group;
        this.equations = equations;
    }

    /** For each procedure, its base cases and all that recursion adds to them. */
    static Map<Instance, List<Polyhedron>> solve(
            List<Procedure> group, Map<Instance, List<Polyhedron>> bases, Equations equations) {
        Fixpoint fixpoint = new Fixpoint(group, equations);
        fixpoint.seed(bases);
        fixpoint.ascend();
        Map<Instance, List<Polyhedron>> solution = new HashMap<>();
        for (Procedure procedure : group) {
            // The last step started from sizes that hold every run, so it does too, and it undoes some of the widening.
            Progress own = fixpoint.progressOf(procedure.id());
            List<Polyhedron> parts =
                    new ArrayList<>(own.bases.stream().map(Case::sizes).toList());
            parts.addAll(own.lastStep.values());
            solution.put(procedure.id(), parts);
        }
        return solution;
    }

    private Progress progressOf(Instance id) {
        return progress.computeIfAbsent(id, unused -> new Progress());
    }

    private void seed(Map<Instance, List<Polyhedron>> bases) {
        boolean few = bases.values().stream().mapToInt(List::size).sum() <= Case.MOST_BASES;
        int origin = 0;
        for (Procedure procedure : group) {
            for (Polyhedron base : bases.getOrDefault(procedure.id(), List.of())) {
                progressOf(procedure.id()).bases.add(new Case(base, Case.ofBase(few ? origin++ : 0)));
            }
        }
    }

    private void ascend() {
        Map<Instance, Procedure> pending = new LinkedHashMap<>();
        Map<Instance, List<Procedure>> callers = new HashMap<>();
        for (Procedure caller : group) {
            pending.put(caller.id(), caller);
            caller.callees()
                    .forEach(callee -> callers.computeIfAbsent(callee, unused -> new ArrayList<>())
                            .add(caller));
        }
        while (!pending.isEmpty()) {
            Procedure procedure = pending.values().iterator().next();
            pending.remove(procedure.id());
            if (grow(procedure)) {
                callers.getOrDefault(procedure.id(), List.of()).forEach(caller -> pending.put(caller.id(), caller));
            }
        }
    }

    private boolean grow(Procedure procedure) {
        Progress own = progressOf(procedure.id());
        own.lastStep = new TreeMap<>();
        for (Case produced :
                equations.step(procedure, callee -> progressOf(callee).cases())) {
            own.lastStep.merge(
                    produced.origin(), produced.sizes(), (first, second) -> Unions.hull(List.of(first, second)));
        }
        return own.recursive.include(own.lastStep, origin -> equations.thresholds(procedure));
    }
}
