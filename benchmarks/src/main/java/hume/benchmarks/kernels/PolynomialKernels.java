package hume.benchmarks.kernels;

import hume.analysis.math.Monomial;
import hume.analysis.math.Polynomial;
import hume.analysis.math.Rational;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;

/** Arithmetic on polynomials in three variables that have every term of their degree. */
public class PolynomialKernels extends Kernel {
    private final Polynomial quadratic = complete(2);
    private final Polynomial cubic = complete(3);

    private static Polynomial complete(int degree) {
        Polynomial sum = Polynomial.ZERO;
        for (Monomial monomial : Monomial.upTo(List.of(0, 1, 2), degree)) {
            sum = sum.plus(Polynomial.of(monomial).times(Rational.of(degree, 1L + monomial.degree())));
        }
        return sum;
    }

    @Benchmark
    public Polynomial sum() {
        return cubic.plus(quadratic);
    }

    @Benchmark
    public Polynomial product() {
        return cubic.times(quadratic);
    }

    /** What a recursive call on smaller arguments does to a bound. */
    @Benchmark
    public Polynomial substitution() {
        return cubic.substitute(variable -> Polynomial.variable(variable).minus(Polynomial.constant(1)));
    }
}
