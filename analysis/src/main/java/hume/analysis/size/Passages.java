package hume.analysis.size;

import hume.analysis.math.Constraint;
import hume.analysis.math.Linear;
import hume.analysis.math.Polyhedron;
import hume.analysis.math.Unions;
import hume.analysis.paths.Fault;
import hume.analysis.paths.Instance;
import hume.analysis.paths.Procedure;
import hume.analysis.paths.Signature;
import hume.analysis.paths.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** How the sizes of a procedure's arguments lead to its faults, and to the arguments of the calls that it makes. */
public record Passages(Signature signature, List<ToFault> faults, List<ToCall> calls) {
    private static final int MOST_CASES = 8;

    /** A fault, and arguments with which a run can get to it. */
    public record ToFault(Fault fault, Polyhedron arguments) {}

    /** A call, and a relation over the caller's arguments and then the callee's. */
    public record ToCall(Step.Call call, Polyhedron relation) {}

    /** Keeps only the calls of the procedures whose signatures are given. */
    public static Passages of(
            Procedure procedure,
            SizeInference.Relations relations,
            Precision precision,
            Map<Instance, Signature> followed) {
        ReachedSizes reachable = ReachedSizes.given(procedure, relations, precision);
        int own = procedure.signature().argumentCount();
        List<ToFault> faults = new ArrayList<>();
        List<ToCall> calls = new ArrayList<>();
        for (int node = 0; node < procedure.nodes().size(); node++) {
            Step step = procedure.nodes().get(node).step();
            if (step instanceof Step.Fail fail && fail.fault() != null) {
                for (Polyhedron arguments : cases(reachable, node, sizes -> sizes.project(size -> size < own))) {
                    faults.add(new ToFault(fail.fault(), arguments));
                }
            } else if (step instanceof Step.Call call && followed.containsKey(call.callee())) {
                int passed = followed.get(call.callee()).argumentCount();
                cases(
                                reachable,
                                node,
                                sizes -> relation(sizes, own, call.sizes().subList(0, passed)))
                        .forEach(relation -> calls.add(new ToCall(call, relation)));
            }
        }
        return new Passages(procedure.signature(), faults, calls);
    }

    private static List<Polyhedron> cases(ReachedSizes reachable, int node, UnaryOperator<Polyhedron> view) {
        return Unions.simplify(
                reachable.before(node).stream()
                        .map(reached -> view.apply(reached.sizes()).tightened())
                        .filter(sizes -> !sizes.isEmpty())
                        .toList(),
                MOST_CASES);
    }

    private static Polyhedron relation(Polyhedron sizes, int own, List<Linear> passed) {
        IntFunction<Linear> makeRoom = size -> Linear.variable(size < own ? size : size + passed.size());
        List<Constraint> equations = IntStream.range(0, passed.size())
                .mapToObj(index -> Constraint.equal(
                        Linear.variable(own + index), passed.get(index).substitute(makeRoom)))
                .toList();
        return sizes.substitute(makeRoom).and(equations).project(size -> size < own + passed.size());
    }

    /** What the callee can be given when this procedure has those arguments. */
    public Polyhedron passedOn(ToCall call, Polyhedron arguments) {
        int own = signature.argumentCount();
        Polyhedron both = call.relation().and(arguments).tightened();
        return both.isEmpty()
                ? Polyhedron.EMPTY
                : both.project(size -> size >= own)
                        .substitute(size -> Linear.variable(size - own))
                        .tightened();
    }
}
