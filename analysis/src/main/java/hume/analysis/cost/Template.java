package hume.analysis.cost;

import hume.analysis.math.Generators;
import hume.analysis.math.Linear;
import hume.analysis.math.Monomial;
import hume.analysis.math.Polyhedron;
import hume.analysis.math.Polynomial;
import hume.analysis.math.Rational;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A limit with unknown coefficients, for sizes that lie in a region, and the measures by which it is made low.
 *
 * @param variables those that the limit may mention, which are the coordinates of the generators
 */
record Template(List<Integer> variables, Generators generators, int degree, Polynomial limit) {
    static final int HIGHEST_DEGREE = 4;
    private static final int MOST_MONOMIALS = 70;

    /** Null if the region has too many corners to aim at, or the limit would have too many terms. */
    static @Nullable Template over(Polyhedron region, List<Integer> candidates, int degree, Unknowns unknowns) {
        List<Integer> variables = candidates.stream()
                .filter(variable -> region.reduce(Linear.variable(variable)).equals(Linear.variable(variable))
                        && region.variables().contains(variable))
                .toList();
        if (degree > 1
                && (degree > HIGHEST_DEGREE
                        || variables.size() > MOST_MONOMIALS / 8
                        || Monomial.upTo(variables, degree).size() > MOST_MONOMIALS)) {
            return null;
        }
        Generators generators = region.generators(variables);
        return generators == null || generators.points().isEmpty()
                ? null
                : new Template(variables, generators, degree, unknowns.combination(Monomial.upTo(variables, degree)));
    }

    /** The limit in the middle of the region's vertices. */
    Linear forSmallSizes() {
        return along(Collections.nCopies(variables.size(), Rational.ZERO), 0);
    }

    /** How fast a linear limit grows along those of the region's rays. */
    Linear growth(List<List<Rational>> rays) {
        Map<Monomial, Linear> coefficients = Unknowns.coefficients(limit);
        Linear sum = Linear.ZERO;
        for (List<Rational> ray : rays) {
            for (int index = 0; index < variables.size(); index++) {
                sum = sum.plus(coefficients
                        .getOrDefault(Monomial.variable(variables.get(index)), Linear.ZERO)
                        .times(ray.get(index)));
            }
        }
        return sum;
    }

    /** The rays along which only the variables from {@code first} on grow. */
    List<List<Rational>> raysFrom(int first) {
        int before =
                (int) variables.stream().filter(variable -> variable < first).count();
        return generators.rays().stream()
                .filter(ray -> ray.subList(0, before).stream().allMatch(Rational::isZero))
                .toList();
    }

    /** What to minimise, in order: the highest power of the distance in every direction, then the next, and so on. */
    static List<Linear> fromTheTop(List<Template> templates) {
        List<Linear> aims = new ArrayList<>();
        for (int power = templates.get(0).degree; power >= 0; power--) {
            Linear sum = Linear.ZERO;
            for (Template template : templates) {
                for (List<Rational> direction : Unknowns.directions(template.generators, template.variables.size())) {
                    sum = sum.plus(template.along(direction, power));
                }
            }
            aims.add(sum);
        }
        return aims;
    }

    /** The coefficient of that power of the distance, going from the middle of the vertices in a direction. */
    private Linear along(List<Rational> direction, int power) {
        Polynomial line = Unknowns.withSizes(limit, variable -> {
            int index = variables.indexOf(variable);
            Rational middle = generators.points().stream()
                    .map(point -> point.get(index))
                    .reduce(Rational.ZERO, Rational::plus)
                    .dividedBy(Rational.of(generators.points().size()));
            return Polynomial.constant(middle).plus(Polynomial.variable(0).times(direction.get(index)));
        });
        return Unknowns.coefficients(line)
                .getOrDefault(Monomial.upTo(List.of(0), power).get(power), Linear.ZERO);
    }
}
