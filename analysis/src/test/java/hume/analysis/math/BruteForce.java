package hume.analysis.math;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Slow and obvious answers, which share nothing with the simplex or double description methods. */
final class BruteForce {
    private static final int OBJECTIVE = 9999;

    /** Every integer point with coordinates from -2 to 2. */
    static final List<IntFunction<Rational>> GRID = grid();

    private BruteForce() {}

    private static List<IntFunction<Rational>> grid() {
        List<IntFunction<Rational>> points = new ArrayList<>();
        for (int code = 0; code < 625; code++) {
            List<Rational> coordinates = new ArrayList<>();
            for (int place = 1; place < 625; place *= 5) {
                coordinates.add(Rational.of(code / place % 5 - 2));
            }
            points.add(at(coordinates));
        }
        return points;
    }

    static IntFunction<Rational> at(List<Rational> coordinates) {
        return variable -> coordinates.get(Samples.VARIABLES.indexOf(variable));
    }

    static boolean holds(List<Constraint> constraints, IntFunction<Rational> point) {
        for (Constraint constraint : constraints) {
            if (!constraint.holdsAt(point)) {
                return false;
            }
        }
        return true;
    }

    /** The values that the form takes; null if there is no solution. */
    static @Nullable Interval range(List<Constraint> constraints, Linear form) {
        List<Constraint> system = new ArrayList<>(constraints);
        system.add(Constraint.equal(Linear.variable(OBJECTIVE), form));
        for (int variable : Samples.VARIABLES) {
            system = eliminate(system, variable);
        }
        Rational low = null;
        Rational high = null;
        for (Constraint constraint : system) {
            Rational slope = constraint.form().coefficient(OBJECTIVE);
            if (slope.isZero()) {
                if (constraint.equals(Constraint.FALSE)) {
                    return null;
                }
                continue;
            }
            Rational bound = constraint.form().constantTerm().negate().dividedBy(slope);
            if (slope.signum() > 0 || constraint.isEquality()) {
                low = low == null ? bound : low.max(bound);
            }
            if (slope.signum() < 0 || constraint.isEquality()) {
                high = high == null ? bound : high.min(bound);
            }
        }
        return low != null && high != null && low.compareTo(high) > 0 ? null : Interval.of(low, high);
    }

    /** Fourier-Motzkin elimination with no removal of redundancy. */
    static List<Constraint> eliminate(List<Constraint> system, int variable) {
        for (Constraint equality : system) {
            Rational slope = equality.form().coefficient(variable);
            if (equality.isEquality() && !slope.isZero()) {
                Linear value = Linear.variable(variable).minus(equality.form().times(Rational.ONE.dividedBy(slope)));
                return system.stream()
                        .map(constraint -> constraint.substitute(v -> v == variable ? value : Linear.variable(v)))
                        .toList();
            }
        }
        Set<Constraint> result = new LinkedHashSet<>();
        for (Constraint lower : system) {
            Rational rise = lower.form().coefficient(variable);
            if (rise.isZero()) {
                result.add(lower);
            }
            for (int i = 0; rise.signum() > 0 && i < system.size(); i++) {
                Linear upper = system.get(i).form();
                Rational fall = upper.coefficient(variable).negate();
                if (fall.signum() > 0) {
                    result.add(Samples.atLeast(lower.form().times(fall).plus(upper.times(rise)), 0));
                }
            }
        }
        return List.copyOf(result);
    }
}
