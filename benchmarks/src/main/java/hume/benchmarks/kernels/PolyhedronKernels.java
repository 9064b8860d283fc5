package hume.benchmarks.kernels;

import hume.analysis.math.Constraint;
import hume.analysis.math.Linear;
import hume.analysis.math.Polyhedron;
import java.util.ArrayList;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;

/** Operations on polyhedra shaped like size relations: a chain of lengths, each bounded by the one before. */
public class PolyhedronKernels extends Kernel {
    private static final int VARIABLES = 5;

    private final List<Constraint> constraints = chain(1);
    private final Polyhedron slow = Polyhedron.of(constraints);
    private final Polyhedron fast = Polyhedron.of(chain(2));
    private final Constraint endToEnd =
            Constraint.atMost(Linear.variable(VARIABLES - 1), Linear.variable(0).plus(VARIABLES));

    private static List<Constraint> chain(int growth) {
        List<Constraint> chain = new ArrayList<>();
        chain.add(Constraint.atLeast(Linear.variable(0), Linear.constant(growth)));
        for (int i = 1; i < VARIABLES; i++) {
            chain.add(Constraint.atLeast(Linear.variable(i), Linear.constant(growth)));
            chain.add(
                    Constraint.atMost(Linear.variable(i), Linear.variable(i - 1).plus(growth)));
        }
        return chain;
    }

    @Benchmark
    public Polyhedron conjunction() {
        return Polyhedron.of(constraints);
    }

    @Benchmark
    public Polyhedron hull() {
        return slow.hull(fast);
    }

    @Benchmark
    public Polyhedron projection() {
        return slow.project(variable -> variable % 3 == 0);
    }

    @Benchmark
    public boolean entailment() {
        return slow.entails(endToEnd);
    }
}
