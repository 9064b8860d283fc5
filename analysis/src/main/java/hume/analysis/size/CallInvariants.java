package hume.analysis.size;

import hume.analysis.math.Ascent;
import hume.analysis.math.Constraint;
import hume.analysis.math.Polyhedron;
import hume.analysis.paths.Instance;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * What holds of the arguments in every call within a recursive group, given the call that enters it. This is the top-down
 * fixpoint of Chin, Khoo and Xu, "Extending Sized Type with Collection Analysis", started from the sizes at that call.
 */
public final class CallInvariants {

    /** Sizes that a procedure's arguments can have. */
    public record Arguments(Instance procedure, Polyhedron sizes) {}

    private final Map<Instance, Passages> group;
    private final Arguments entry;
    /** Each call keeps its own polyhedron, so that one which shortens a list is not mixed with one which does not. */
    private final Ascent<Passages.ToCall> passed = new Ascent<>();

    private CallInvariants(Map<Instance, Passages> group, Arguments entry) {
        this.group = group;
        this.entry = entry;
    }

    /** The entry, and then cases that hold the arguments of every recursive call after it. */
    public static List<Arguments> of(Map<Instance, Passages> group, Arguments entry) {
        return new CallInvariants(group, entry).solve();
    }

    private List<Arguments> solve() {
        Map<Passages.ToCall, Polyhedron> next = step();
        while (passed.include(next, call -> thresholds(call.call().callee()))) {
            next = step();
        }
        // The last step started from sizes that hold every call, so it does too, and it undoes some of the widening.
        return withEntry(next);
    }

    private List<Arguments> withEntry(Map<Passages.ToCall, Polyhedron> calls) {
        List<Arguments> all = new ArrayList<>(List.of(entry));
        calls.forEach((call, sizes) -> all.add(new Arguments(call.call().callee(), sizes)));
        return all;
    }

    private Map<Passages.ToCall, Polyhedron> step() {
        Map<Passages.ToCall, Polyhedron> next = new LinkedHashMap<>();
        for (Arguments arguments : withEntry(passed.reached())) {
            Passages caller = passages(arguments.procedure());
            for (Passages.ToCall call : caller.calls()) {
                Polyhedron sizes = group.containsKey(call.call().callee())
                        ? caller.passedOn(call, arguments.sizes())
                        : Polyhedron.EMPTY;
                if (!sizes.isEmpty()) {
                    next.merge(call, sizes, Polyhedron::hull);
                }
            }
        }
        return next;
    }

    /** Widening should keep what the types say, what held at the entry, and whatever keeps a run from a fault. */
    private List<Constraint> thresholds(Instance callee) {
        List<Constraint> kept =
                new ArrayList<>(passages(callee).signature().argumentDomain().constraints());
        if (callee.equals(entry.procedure())) {
            kept.addAll(entry.sizes().constraints());
        }
        for (Passages.ToFault fault : passages(callee).faults()) {
            fault.arguments().constraints().forEach(condition -> kept.addAll(condition.negations()));
        }
        return kept;
    }

    private Passages passages(Instance procedure) {
        return Objects.requireNonNull(group.get(procedure));
    }
}
