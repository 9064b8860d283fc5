package hume.analysis.shapely;

import hume.analysis.core.Function;
import hume.analysis.machine.Outcome;
import hume.analysis.machine.Value;
import hume.analysis.math.Monomial;
import hume.analysis.math.Polynomial;
import hume.analysis.math.Rational;
import hume.analysis.types.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Guesses the sizes of a result from test runs. The nodes are a corner and the points up to so many steps above it, which
 * determine one polynomial of that degree; Newton's forward differences give it.
 */
final class Guesser {
    static final int HIGHEST_DEGREE = 4;

    private static final int MOST_VARIABLES = 10;
    private static final int REACH = 3;

    private final Contract template;
    private final int variables;
    private final Bench bench;
    private final Map<List<Integer>, Sketch> results = new HashMap<>();
    private boolean hasReturned;
    private boolean tooSlow;

    private Guesser(Contract template, int variables, Bench bench) {
        this.template = template;
        this.variables = variables;
        this.bench = bench;
    }

    /**
     * An unproved contract for arguments whose rows are equally long and whose integers are not negative.
     *
     * @param tied whether all the outermost lists are to be equally long too
     * @param known sizes that need no guess
     */
    static Contract guess(Function function, boolean tied, Sketch known, Bench bench) {
        Sketch arguments = Sketch.UNKNOWN;
        List<Integer> integers = new ArrayList<>();
        int variables = tied ? 1 : 0;
        int lists = 0;
        for (Layout.Place place : Layout.places(Layout.tupleOf(function.parameters()))) {
            boolean outermost = place.depth() == 0 && Layout.isList(place.type());
            lists += outermost ? 1 : 0;
            if (tied && outermost) {
                arguments = arguments.with(place, Polynomial.variable(0));
            } else if (isGuessed(place) && variables < MOST_VARIABLES) {
                if (place.type() == Type.Scalar.INT) {
                    integers.add(variables);
                }
                arguments = arguments.with(place, Polynomial.variable(variables++));
            }
        }
        Contract template = new Contract(function, arguments, integers, Sketch.UNKNOWN);
        Guesser guesser = new Guesser(template, variables, bench);
        Sketch result = Sketch.UNKNOWN;
        for (Layout.Place place : Layout.places(function.result())) {
            if (isGuessed(place) && known.at(place).size() == null && (!tied || lists > 1)) {
                result = result.with(place, guesser.sizeAt(place));
            }
        }
        return template.promising(result);
    }

    private static boolean isGuessed(Layout.Place place) {
        return Layout.hasLength(place.type()) || (place.type() == Type.Scalar.INT && place.depth() == 0);
    }

    private @Nullable Polynomial sizeAt(Layout.Place place) {
        int apart = HIGHEST_DEGREE + 2;
        // Later corners are for functions that fail, or have no rows to measure, when sizes are small or close
        // together.
        List<List<Integer>> corners = List.of(
                point(variable -> 1), point(variable -> 3),
                point(variable -> variable == 0 ? 2 + apart : 2), point(variable -> variable == 0 ? 2 : 2 + apart));
        List<List<Integer>> promising = new ArrayList<>();
        for (List<Integer> corner : corners) {
            List<Rational> line = new ArrayList<>();
            for (int step = 0; step <= HIGHEST_DEGREE + 1 && line.size() == step; step++) {
                List<Integer> node = above(corner, Collections.nCopies(variables, step));
                Rational size = observe(node, place);
                if (size != null) {
                    line.add(size);
                } else if (!run(node).isVacantAt(place, PathFacts.NONE)) {
                    return null;
                }
            }
            if (line.size() == HIGHEST_DEGREE + 2) {
                if (!highestDifference(line).isZero()) {
                    return null;
                }
                Polynomial size = interpolate(corner, place, false);
                if (size != null) {
                    return size;
                }
                promising.add(corner);
            }
        }
        return promising.isEmpty() ? null : interpolate(promising.get(0), place, true);
    }

    /** Along any line this is 0 for a polynomial of lower degree, which turns most functions away after a few runs. */
    private static Rational highestDifference(List<Rational> values) {
        return values.size() == 1
                ? values.get(0)
                : highestDifference(IntStream.range(1, values.size())
                        .mapToObj(index -> values.get(index).minus(values.get(index - 1)))
                        .toList());
    }

    /**
     * Raises the degree until the polynomial also predicts two runs that are not among its nodes.
     *
     * @param withGaps whether to pass over nodes without a result, as for a function that needs two sizes to agree
     */
    private @Nullable Polynomial interpolate(List<Integer> corner, Layout.Place place, boolean withGaps) {
        List<List<Integer>> probes = List.of(
                above(corner, point(variable -> HIGHEST_DEGREE + 1)),
                above(corner, point(variable -> (4 + 3 * variable) % 5)));
        List<Integer> all = point(variable -> variable);
        Polynomial size = Polynomial.ZERO;
        for (int degree = 0; degree <= HIGHEST_DEGREE; degree++) {
            for (Monomial monomial : Monomial.upTo(all, degree)) {
                if (monomial.degree() == degree) {
                    List<Integer> steps = point(variable -> Collections.frequency(monomial.factors(), variable));
                    List<Integer> node = above(corner, steps);
                    Rational seen = observe(node, place);
                    if (seen != null) {
                        size = size.plus(basis(corner, steps).times(seen.minus(valueAt(size, node))));
                    } else if (!withGaps) {
                        return null;
                    }
                }
            }
            Polynomial guess = size;
            if (probes.stream().allMatch(probe -> predicts(guess, probe, place))) {
                return guess;
            }
        }
        return null;
    }

    private boolean predicts(Polynomial size, List<Integer> node, Layout.Place place) {
        return valueAt(size, node).equals(observe(node, place)) || run(node).isVacantAt(place, PathFacts.NONE);
    }

    /** A product of binomial coefficients: 1 at its own node, and 0 at every other that is no more steps from the corner. */
    private Polynomial basis(List<Integer> corner, List<Integer> steps) {
        Polynomial product = PathFacts.ONE;
        for (int variable = 0; variable < variables; variable++) {
            for (int step = 0; step < steps.get(variable); step++) {
                Polynomial factor =
                        Polynomial.variable(variable).minus(Polynomial.constant((long) corner.get(variable) + step));
                product = product.times(factor).times(Rational.of(1, step + 1L));
            }
        }
        return product;
    }

    private @Nullable Rational observe(List<Integer> node, Layout.Place place) {
        Polynomial size = run(node).at(place).size();
        return size == null ? null : size.constantTerm();
    }

    /** Vacant if the run fails. */
    private Sketch run(List<Integer> node) {
        Sketch result = results.get(node);
        if (result == null) {
            result = Sketch.VACANT;
            Value.Data arguments = tooSlow
                    ? null
                    : new Inputs(node.hashCode(), REACH)
                            .arguments(template, variable -> Rational.of(node.get(variable)));
            if (arguments != null) {
                Outcome outcome = bench.run(template.function(), arguments, hasReturned);
                tooSlow = hasReturned && Bench.ranOut(outcome);
                if (outcome instanceof Outcome.Returned returned) {
                    hasReturned = true;
                    result =
                            Sketch.measure(returned.value(), template.function().result());
                }
            }
            results.put(node, result);
        }
        return result;
    }

    private static Rational valueAt(Polynomial size, List<Integer> node) {
        return size.evaluate(variable -> Rational.of(node.get(variable)));
    }

    private List<Integer> above(List<Integer> corner, List<Integer> steps) {
        return point(variable -> corner.get(variable) + steps.get(variable));
    }

    private List<Integer> point(IntUnaryOperator coordinate) {
        return IntStream.range(0, variables).map(coordinate).boxed().toList();
    }
}
