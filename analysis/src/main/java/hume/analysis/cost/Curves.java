package hume.analysis.cost;

import hume.analysis.math.Allowance;
import hume.analysis.math.Interval;
import hume.analysis.math.Linear;
import hume.analysis.math.Monomial;
import hume.analysis.math.Polyhedron;
import hume.analysis.math.Polynomial;
import hume.analysis.math.Rational;
import hume.analysis.math.Solution;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Limits that are not linear. */
final class Curves {
    /** With no more integer points than this, a maximum is found by trying them all. */
    private static final int MOST_POINTS = 2_000;

    private static final long STEPS_FOR_A_COVER = 10_000_000;

    private Curves() {}

    static Polynomial reduced(Polynomial polynomial, Polyhedron guard) {
        return Unknowns.withSizes(polynomial, variable -> Polynomial.of(guard.reduce(Linear.variable(variable))));
    }

    /** A number that the polynomial does not exceed at any integer point of the guard; null if none is found. */
    static @Nullable Rational maximum(Polynomial original, Polyhedron guard) {
        Polynomial polynomial = reduced(original, guard);
        if (polynomial.degree() <= 1) {
            return guard.maximum(polynomial.asLinear());
        }
        Map<Integer, Interval> ranges = new TreeMap<>();
        polynomial.variables().forEach(variable -> ranges.put(variable, guard.range(Linear.variable(variable))));
        Rational points = Rational.ONE;
        for (Interval range : ranges.values()) {
            points = points.times(Objects.requireNonNullElse(width(range), Rational.of(MOST_POINTS))
                    .plus(Rational.ONE));
        }
        Rational exact = points.compareTo(Rational.of(MOST_POINTS)) <= 0
                ? search(polynomial, guard.project(ranges::containsKey), ranges, new HashMap<>())
                : null;
        return exact != null ? exact : termByTerm(polynomial, ranges);
    }

    private static @Nullable Rational width(Interval range) {
        Rational low = range.low();
        Rational high = range.high();
        return low == null || high == null ? null : high.minus(low);
    }

    private static @Nullable Rational search(
            Polynomial polynomial, Polyhedron guard, Map<Integer, Interval> ranges, Map<Integer, Rational> point) {
        if (point.size() == ranges.size()) {
            Allowance.charge(polynomial.terms().size());
            IntFunction<Rational> at = variable -> point.getOrDefault(variable, Rational.ZERO);
            return guard.constraints().stream().allMatch(constraint -> constraint.holdsAt(at))
                    ? polynomial.evaluate(at)
                    : null;
        }
        Map.Entry<Integer, Interval> next = List.copyOf(ranges.entrySet()).get(point.size());
        Rational high = Objects.requireNonNull(next.getValue().high());
        Rational greatest = null;
        for (Rational value = Objects.requireNonNull(next.getValue().low()).ceiling();
                value.compareTo(high) <= 0;
                value = value.plus(Rational.ONE)) {
            point.put(next.getKey(), value);
            Rational found = search(polynomial, guard, ranges, point);
            greatest = greatest == null || (found != null && found.compareTo(greatest) > 0) ? found : greatest;
        }
        point.remove(next.getKey());
        return greatest;
    }

    /** Measured from one end of its range each variable is at least 0, so only the positive terms can add anything. */
    private static @Nullable Rational termByTerm(Polynomial polynomial, Map<Integer, Interval> ranges) {
        Map<Integer, Polynomial> fromEnd = new HashMap<>();
        for (Map.Entry<Integer, Interval> entry : ranges.entrySet()) {
            Rational low = entry.getValue().low();
            Rational end = low != null ? low : entry.getValue().high();
            if (end == null) {
                return null;
            }
            Polynomial distance = Polynomial.variable(entry.getKey());
            fromEnd.put(entry.getKey(), Polynomial.constant(end).plus(low != null ? distance : distance.negate()));
        }
        Rational sum = Rational.ZERO;
        for (Map.Entry<Monomial, Rational> term : polynomial
                .substitute(variable -> fromEnd.getOrDefault(variable, Polynomial.ZERO))
                .terms()
                .entrySet()) {
            Rational greatest = term.getKey().degree() > 0 ? term.getValue().max(Rational.ZERO) : term.getValue();
            for (int variable : greatest.signum() > 0 ? term.getKey().factors() : List.<Integer>of()) {
                Rational width = width(ranges.getOrDefault(variable, Interval.ALL));
                if (width == null) {
                    return null;
                }
                greatest = greatest.times(width);
            }
            sum = sum.plus(greatest);
        }
        return sum;
    }

    /** A low polynomial in the variables to keep that is nowhere below the given one. */
    static Optional<Polynomial> cover(Polynomial polynomial, Polyhedron guard, IntPredicate keep) {
        return Allowance.attempt(STEPS_FOR_A_COVER, () -> {
                    Unknowns unknowns = new Unknowns(Unknowns.Mode.EXACT);
                    Polyhedron region = guard.project(keep);
                    Template template = Template.over(region, region.variables(), polynomial.degree(), unknowns);
                    if (template == null) {
                        return Optional.<Polynomial>empty();
                    }
                    unknowns.requireNonNegative(template.limit().minus(polynomial), guard);
                    Solution solution = unknowns.minimise(Template.fromTheTop(List.of(template)));
                    return solution.isOptimal()
                            ? Optional.of(Unknowns.solved(template.limit(), solution))
                            : Optional.<Polynomial>empty();
                })
                .flatMap(found -> found);
    }
}
