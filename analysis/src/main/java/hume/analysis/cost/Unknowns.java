package hume.analysis.cost;

import hume.analysis.math.Allowance;
import hume.analysis.math.Constraint;
import hume.analysis.math.Generators;
import hume.analysis.math.Linear;
import hume.analysis.math.Monomial;
import hume.analysis.math.Polyhedron;
import hume.analysis.math.Polynomial;
import hume.analysis.math.Rational;
import hume.analysis.math.Solution;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * A linear program over the unknown coefficients of templates. A template is an ordinary polynomial in which some
 * variables are unknowns, so it can be substituted into and added up like any limit.
 */
final class Unknowns {
    /** Unknown i of the program is this variable plus i. */
    private static final int FIRST = 1 << 24;

    /** How far from a vertex the sizes lie at which a sampling program tests a demand. */
    private static final List<Integer> DISTANCES = List.of(0, 1, 4, 16, 48, 144);

    private final TiedProgram program = new TiedProgram();
    private final Ties ties = new Ties();
    private final Map<List<Monomial>, Polynomial> combinations = new HashMap<>();
    private final Mode mode;

    enum Mode {
        EXACT,
        /** Templates over the same monomials are one template. That leaves few unknowns, and perhaps no solution. */
        SHARING,
        /** Demands are only sampled, which can show that they have no solution, but never that they have one. */
        SAMPLING
    }

    Unknowns(Mode mode) {
        this.mode = mode;
    }

    static boolean occurIn(Polynomial polynomial) {
        return polynomial.variables().stream().anyMatch(variable -> variable >= FIRST);
    }

    /** Any combination of the monomials. */
    Polynomial combination(List<Monomial> monomials) {
        return mode == Mode.SHARING
                ? combinations.computeIfAbsent(monomials, this::newCombination)
                : newCombination(monomials);
    }

    private Polynomial newCombination(List<Monomial> monomials) {
        Polynomial sum = Polynomial.ZERO;
        List<Integer> coefficients = new ArrayList<>();
        for (Monomial monomial : monomials) {
            int coefficient = program.addFree();
            coefficients.add(coefficient);
            sum = sum.plus(Polynomial.of(monomial).times(Polynomial.variable(FIRST + coefficient)));
        }
        ties.addTemplate(coefficients);
        return sum;
    }

    /** Any weighted average of the limits, which is a limit too. */
    Polynomial average(List<Polynomial> limits) {
        if (limits.size() == 1) {
            return limits.get(0);
        }
        Polynomial sum = Polynomial.ZERO;
        Linear total = Linear.ZERO;
        for (Polynomial limit : limits) {
            int weight = program.addNonNegative();
            total = total.plus(Linear.variable(weight));
            sum = sum.plus(limit.times(Polynomial.variable(FIRST + weight)));
        }
        program.require(Constraint.equal(total, Linear.constant(1)));
        return sum;
    }

    /** Allows only those values of the unknowns for which the polynomial is at least 0 wherever the guard holds. */
    void requireNonNegative(Polynomial polynomial, Polyhedron guard) {
        Polynomial reduced = Curves.reduced(polynomial, guard);
        List<Integer> variables = reduced.variables().stream()
                .filter(variable -> variable < FIRST)
                .toList();
        SortedMap<Monomial, Linear> coefficients = coefficients(reduced);
        int degree = coefficients.isEmpty() ? 0 : coefficients.firstKey().degree();
        Generators generators = degree <= 1 || mode == Mode.SAMPLING ? guard.generators(variables) : null;
        if (generators != null && degree > 1) {
            requireAtSamples(coefficients, variables, generators);
        } else if (generators == null) {
            requireProducts(coefficients, guard.project(variables::contains), degree);
        } else {
            requireAtGenerators(coefficients, variables, generators);
        }
    }

    /** A linear form is at least 0 on a polyhedron exactly if it is at each vertex and does not fall along any ray. */
    private void requireAtGenerators(
            Map<Monomial, Linear> coefficients, List<Integer> variables, Generators generators) {
        List<Linear> slopes = variables.stream()
                .map(variable -> coefficients.getOrDefault(Monomial.variable(variable), Linear.ZERO))
                .toList();
        Linear constant = coefficients.getOrDefault(Monomial.ONE, Linear.ZERO);
        generators
                .points()
                .forEach(point ->
                        program.require(Constraint.atLeast(dot(slopes, point).plus(constant), Linear.ZERO)));
        for (List<Rational> ray : generators.rays()) {
            Linear growth = dot(slopes, ray);
            program.require(Constraint.atLeast(growth, Linear.ZERO));
            ties.note(growth);
        }
        generators.lines().forEach(line -> program.require(Constraint.equal(dot(slopes, line), Linear.ZERO)));
    }

    private void requireAtSamples(Map<Monomial, Linear> coefficients, List<Integer> variables, Generators generators) {
        List<Rational> start = generators.points().get(0);
        for (List<Rational> direction : directions(generators, variables.size())) {
            for (int distance : DISTANCES) {
                IntFunction<Rational> point = variable -> start.get(variables.indexOf(variable))
                        .plus(direction.get(variables.indexOf(variable)).times(Rational.of(distance)));
                Linear value = Linear.ZERO;
                for (Map.Entry<Monomial, Linear> term : coefficients.entrySet()) {
                    value = value.plus(
                            term.getValue().times(Polynomial.of(term.getKey()).evaluate(point)));
                }
                program.require(Constraint.atLeast(value, Linear.ZERO));
            }
        }
    }

    /** The ways to go on for ever in a polyhedron: each ray, each line both ways, and all the rays at once. */
    static Set<List<Rational>> directions(Generators generators, int dimensions) {
        Set<List<Rational>> directions = new LinkedHashSet<>(generators.rays());
        for (List<Rational> line : generators.lines()) {
            directions.add(line);
            directions.add(line.stream().map(Rational::negate).toList());
        }
        directions.add(IntStream.range(0, dimensions)
                .mapToObj(index ->
                        generators.rays().stream().map(ray -> ray.get(index)).reduce(Rational.ZERO, Rational::plus))
                .toList());
        return directions;
    }

    private static Linear dot(List<Linear> slopes, List<Rational> coordinates) {
        Linear sum = Linear.ZERO;
        for (int index = 0; index < slopes.size(); index++) {
            sum = sum.plus(slopes.get(index).times(coordinates.get(index)));
        }
        return sum;
    }

    /** A sum of products of the guard's inequalities, with weights of at least 0, is at least 0 (Farkas; Handelman). */
    private void requireProducts(SortedMap<Monomial, Linear> coefficients, Polyhedron guard, int degree) {
        List<Constraint> inequalities = guard.inequalities();
        for (Monomial choice :
                Monomial.upTo(IntStream.range(0, inequalities.size()).boxed().toList(), degree)) {
            Polynomial product = Polynomial.of(choice)
                    .substitute(index -> Polynomial.of(inequalities.get(index).form()));
            Allowance.charge(10L * product.terms().size());
            Linear weight = Linear.variable(program.addNonNegative());
            product.terms()
                    .forEach((monomial, factor) ->
                            coefficients.merge(monomial, weight.times(factor.negate()), Linear::plus));
        }
        coefficients.values().forEach(rest -> program.require(Constraint.equal(rest, Linear.ZERO)));
    }

    /** For each monomial of sizes, highest first, its coefficient in terms of the program's unknowns. */
    static SortedMap<Monomial, Linear> coefficients(Polynomial polynomial) {
        SortedMap<Monomial, Linear> coefficients = new TreeMap<>();
        polynomial.terms().forEach((monomial, factor) -> {
            Monomial sizes = Monomial.ONE;
            Linear coefficient = Linear.constant(factor);
            for (int variable : monomial.factors()) {
                if (variable < FIRST) {
                    sizes = sizes.times(Monomial.variable(variable));
                } else {
                    coefficient = Linear.variable(variable - FIRST).times(factor);
                }
            }
            coefficients.merge(sizes, coefficient, Linear::plus);
        });
        return coefficients;
    }

    static Polynomial withSizes(Polynomial polynomial, IntFunction<Polynomial> sizes) {
        return polynomial.substitute(
                variable -> variable < FIRST ? sizes.apply(variable) : Polynomial.variable(variable));
    }

    /** Requires outright the equalities between templates that the demands imply, and gives them. */
    Polyhedron tie() {
        Polyhedron tied = ties.equalities();
        program.tie(tied);
        return tied;
    }

    Solution minimise(List<Linear> objectives) {
        return program.minimise(objectives);
    }

    static Polynomial solved(Polynomial polynomial, Solution solution) {
        return polynomial.substitute(variable -> variable < FIRST
                ? Polynomial.variable(variable)
                : Polynomial.constant(solution.value(variable - FIRST)));
    }
}
