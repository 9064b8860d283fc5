package hume.analysis.shapely;

import hume.analysis.core.Function;
import hume.analysis.math.Polynomial;
import hume.analysis.types.Claim;
import hume.analysis.types.Position;
import hume.analysis.types.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * If the arguments have these sizes, for some values of the variables, then any result has those.
 *
 * @param arguments of the tuple of all the arguments
 * @param nonNegative integers that the caller must also show not to be negative
 */
record Contract(Function function, Sketch arguments, List<Integer> nonNegative, Sketch result) {
    /**
     * How some arguments fit.
     *
     * @param values of the variables
     * @param fixed the variables that some argument decides; the rows of {@code []} may be said to have any length
     * @param unmet the first demand that they are not known to meet
     */
    record Fit(Map<Integer, Polynomial> values, Set<Integer> fixed, Layout.@Nullable Place unmet) {
        Polynomial apply(Polynomial size) {
            return size.substitute(variable -> values.getOrDefault(variable, Polynomial.ZERO));
        }
    }

    static Contract of(Function function, Claim claim) {
        List<Sketch> parameters = claim.parameters().stream().map(Sketch::of).toList();
        return new Contract(function, Sketch.of(null, parameters), List.of(), Sketch.of(claim.result()));
    }

    /** Says nothing and demands nothing. */
    static Contract trivial(Function function) {
        return new Contract(function, Sketch.UNKNOWN, List.of(), Sketch.UNKNOWN);
    }

    Contract promising(Sketch other) {
        return new Contract(function, arguments, nonNegative, other);
    }

    Type.Data argumentType() {
        return Layout.tupleOf(function.parameters());
    }

    List<Layout.Place> demands() {
        return Layout.places(argumentType()).stream()
                .filter(place -> arguments.at(place).size() != null)
                .toList();
    }

    List<Layout.Place> promises() {
        return Layout.places(function.result()).stream()
                .filter(place -> result.at(place).size() != null)
                .toList();
    }

    Polynomial demanded(Layout.Place place) {
        return Objects.requireNonNull(arguments.at(place).size());
    }

    Polynomial promised(Layout.Place place) {
        return Objects.requireNonNull(result.at(place).size());
    }

    Fit fit(Sketch given, PathFacts facts) {
        List<Layout.Place> demands = demands();
        Map<Integer, Polynomial> values = new TreeMap<>();
        demands.stream().filter(place -> !given.isVacantAt(place, facts)).forEach(place -> bind(place, given, values));
        Set<Integer> fixed = new TreeSet<>(values.keySet());
        demands.forEach(place -> bind(place, given, values));
        Fit fit = new Fit(values, fixed, null);
        for (Layout.Place place : demands) {
            Polynomial size = fit.apply(demanded(place));
            boolean signMatters = demanded(place).variables().stream().anyMatch(nonNegative::contains);
            if (!given.hasSizeAt(place, size, facts) || (signMatters && !facts.isNonNegative(size))) {
                return new Fit(values, fixed, place);
            }
        }
        return fit;
    }

    /** Solves a demand for its one variable that has no value yet. Any choice is safe, as all demands are checked after. */
    private void bind(Layout.Place place, Sketch given, Map<Integer, Polynomial> values) {
        Polynomial actual = given.at(place).size();
        List<Integer> open = demanded(place).variables().stream()
                .filter(variable -> !values.containsKey(variable))
                .toList();
        if (actual == null || open.size() != 1) {
            return;
        }
        int standsForActual = PathFacts.FIRST_LENGTH;
        Polynomial value = PathFacts.solve(demanded(place).minus(Polynomial.variable(standsForActual)), open.get(0));
        if (value != null) {
            values.put(
                    open.get(0),
                    value.substitute(variable ->
                            variable == standsForActual ? actual : Objects.requireNonNull(values.get(variable))));
        }
    }

    /** The places that only give a size a name, by that name. Any caller meets these demands. */
    Map<Integer, Layout.Place> names() {
        Map<Integer, Layout.Place> names = new TreeMap<>();
        for (Layout.Place place : demands()) {
            List<Integer> variables = demanded(place).variables();
            if (place.depth() == 0
                    && variables.size() == 1
                    && demanded(place).equals(Polynomial.variable(variables.get(0)))) {
                names.putIfAbsent(variables.get(0), place);
            }
        }
        return names;
    }

    boolean demandsNothing() {
        return nonNegative.isEmpty() && names().size() == demands().size();
    }

    /** The same promises, as far as they can be stated without any demand. They need a proof of their own. */
    Contract withoutDemands() {
        Map<Integer, Layout.Place> names = names();
        Sketch named = Sketch.UNKNOWN;
        for (Layout.Place place : names.values()) {
            named = named.with(place, demanded(place));
        }
        return new Contract(
                function,
                named,
                List.of(),
                result.map(size -> names.keySet().containsAll(size.variables()) ? size : null));
    }

    List<SizeEquation> equations() {
        if (!demandsNothing()) {
            return List.of();
        }
        Map<Integer, Layout.Place> names = names();
        List<SizeEquation> equations = new ArrayList<>();
        for (Layout.Place place : promises()) {
            List<Integer> used = promised(place).variables();
            if (names.keySet().containsAll(used)) {
                Polynomial size = promised(place).substitute(variable -> Polynomial.variable(used.indexOf(variable)));
                equations.add(new SizeEquation(
                        place.position(),
                        size,
                        used.stream()
                                .map(variable -> variableAt(Objects.requireNonNull(names.get(variable))))
                                .toList()));
            }
        }
        return equations;
    }

    static SizeEquation.Variable variableAt(Layout.Place place) {
        List<Position.Step> steps = place.position().steps();
        return new SizeEquation.Variable(
                place.route().get(0), new Position(List.copyOf(steps.subList(1, steps.size()))));
    }
}
