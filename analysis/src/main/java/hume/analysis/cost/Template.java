package hume.analysis.cost;

import hume.analysis.math.Generators;
import hume.analysis.math.Linear;
import hume.analysis.math.Monomial;
import hume.analysis.math.Polynomial;
import hume.analysis.math.Rational;
import hume.analysis.paths.Procedure;
import hume.analysis.paths.Signature;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A limit with unknown coefficients, for the recursive runs of one procedure whose sizes lie in a region.
 *
 * @param variables those that the limit may mention, which are the coordinates of the generators
 */
record Template(
        Procedure owner, Regions.Region region, List<Integer> variables, Generators generators, Polynomial limit) {
    /** Null if the region has too many corners to aim at. */
    static @Nullable Template create(Procedure owner, Regions.Region region, Unknowns unknowns) {
        Signature signature = owner.signature();
        List<Integer> variables = new ArrayList<>();
        for (int variable = 0; variable < signature.size(); variable++) {
            Linear size = Linear.variable(variable);
            boolean independent = region.sizes().reduce(size).equals(size)
                    && region.sizes().variables().contains(variable);
            boolean discreteResult = variable >= signature.argumentCount()
                    && signature.slots().get(variable).isDiscrete();
            if (independent && signature.isVisible(variable) && !discreteResult) {
                variables.add(variable);
            }
        }
        Generators generators = region.sizes().generators(variables);
        return generators == null
                ? null
                : new Template(owner, region, variables, generators, unknowns.combination(Monomial.upTo(variables, 1)));
    }

    /** The limit in the middle of the region's vertices. */
    Linear forSmallSizes() {
        Linear sum = Linear.ZERO;
        for (List<Rational> point : generators.points()) {
            Polynomial value =
                    Unknowns.withSizes(limit, variable -> Polynomial.constant(point.get(variables.indexOf(variable))));
            sum = sum.plus(Unknowns.coefficients(value).getOrDefault(Monomial.ONE, Linear.ZERO));
        }
        return sum.times(Rational.of(1, generators.points().size()));
    }

    /** How fast the limit grows along those of the region's rays. */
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

    /** The rays along which only the result grows. A limit that grows along one says nothing of the arguments. */
    List<List<Rational>> resultRays() {
        int arguments = (int) variables.stream()
                .filter(variable -> variable < owner.signature().argumentCount())
                .count();
        return generators.rays().stream()
                .filter(ray -> ray.subList(0, arguments).stream().allMatch(Rational::isZero))
                .toList();
    }
}
