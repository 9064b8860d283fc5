package hume.benchmarks.kernels;

import hume.analysis.math.Constraint;
import hume.analysis.math.Linear;
import hume.analysis.math.LinearProgram;
import hume.analysis.math.Solution;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Sparse programs like those of cost inference: each unknown must pay for a few later ones, and for a constant. */
public class LinearProgramKernels extends Kernel {
    private static final int REACH = 12;

    @Param({"50", "400"})
    public int unknowns;

    private final List<Constraint> constraints = new ArrayList<>();
    private Linear total = Linear.ZERO;

    @Setup
    public void generate() {
        Random random = new Random(1);
        for (int i = 0; i < unknowns; i++) {
            total = total.plus(Linear.variable(i));
        }
        for (int i = 0; i + REACH < unknowns; i++) {
            for (int branch = 0; branch < 2; branch++) {
                Linear paying = Linear.variable(i).plus(Linear.variable(i + 1 + random.nextInt(REACH)));
                Linear paid = Linear.variable(i + 1 + random.nextInt(REACH)).plus(random.nextInt(4));
                constraints.add(Constraint.atLeast(paying, paid));
            }
        }
    }

    @Benchmark
    public Solution minimise() {
        LinearProgram program = new LinearProgram();
        for (int i = 0; i < unknowns; i++) {
            program.addNonNegative();
        }
        constraints.forEach(program::require);
        return program.minimise(List.of(total));
    }
}
