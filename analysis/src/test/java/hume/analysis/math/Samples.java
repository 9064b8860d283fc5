package hume.analysis.math;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Seeded random forms and constraints over four variables. */
final class Samples {
    /** Sparse, and two of them agree modulo 64, so they share a bit in the sign summaries. */
    static final List<Integer> VARIABLES = List.of(0, 5, 69, 2000);

    final Random random;

    /** One sample in five has coefficients whose products overflow a long. */
    private final boolean huge;

    Samples(int seed) {
        random = new Random(seed * 0x9E3779B97F4A7C15L);
        huge = seed % 5 == 0;
    }

    static Linear x(int variable) {
        return Linear.variable(variable);
    }

    static Constraint atLeast(Linear form, long value) {
        return Constraint.atLeast(form, Linear.constant(value));
    }

    static Constraint atMost(Linear form, long value) {
        return Constraint.atMost(form, Linear.constant(value));
    }

    static Constraint equal(Linear form, long value) {
        return Constraint.equal(form, Linear.constant(value));
    }

    static List<Constraint> box(List<Integer> variables, long low, long high) {
        List<Constraint> bounds = new ArrayList<>();
        for (int variable : variables) {
            bounds.add(atLeast(x(variable), low));
            bounds.add(atMost(x(variable), high));
        }
        return bounds;
    }

    Rational number(int radius) {
        Rational small = Rational.of(random.nextInt(2 * radius + 1) - radius);
        if (!huge || random.nextInt(4) > 0) {
            return small;
        }
        return small.plus(Rational.of(BigInteger.ONE, new BigInteger(20 + random.nextInt(50), random).setBit(1)));
    }

    Linear form() {
        Linear form = Linear.constant(random.nextBoolean() ? Rational.ZERO : number(3));
        for (int variable : VARIABLES) {
            if (random.nextBoolean()) {
                form = form.plus(x(variable).times(number(2)));
            }
        }
        return form;
    }

    Constraint constraint() {
        Linear form = form();
        return form.isConstant() && random.nextInt(10) > 0
                ? constraint()
                : random.nextInt(8) == 0 ? equal(form, 0) : atLeast(form, -random.nextInt(2));
    }

    /** Now and then the last is minus the sum of two others, which hides three equalities. */
    List<Constraint> constraints(int most) {
        List<Constraint> constraints = new ArrayList<>();
        for (int count = random.nextInt(most + 1); count > 0; count--) {
            constraints.add(constraint());
        }
        if (constraints.size() >= 2 && random.nextInt(6) == 0) {
            constraints.add(
                    atMost(constraints.get(0).form().plus(constraints.get(1).form()), 0));
        }
        return constraints;
    }
}
