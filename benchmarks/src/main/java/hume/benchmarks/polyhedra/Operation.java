package hume.benchmarks.polyhedra;

import hume.analysis.math.Constraint;
import hume.analysis.math.Generators;
import hume.analysis.math.Linear;
import hume.analysis.math.Polyhedron;
import hume.analysis.math.Rational;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One call of a method of {@code first}. The operands that its kind does not need are empty. */
record Operation(
        Kind kind,
        Polyhedron first,
        Polyhedron second,
        List<Constraint> constraints,
        List<Linear> forms,
        List<Integer> variables) {

    enum Kind {
        AND,
        INTERSECT,
        ENTAILS,
        CONTAINS,
        MAXIMUM,
        MINIMUM,
        PROJECT,
        SUBSTITUTE,
        TIGHTEN,
        HULL,
        WIDEN,
        GENERATORS;

        String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /**
     * Any result in one shape. Truth is the constant 1 or 0, and a limit is a constant or nothing. A generator is a
     * form whose constant is 1 for a point and 0 for a ray; a line is two rays.
     */
    record Result(Polyhedron polyhedron, List<Linear> forms) {}

    static Operation of(Kind kind, Polyhedron first, Polyhedron second, List<Constraint> constraints) {
        return new Operation(kind, first, second, constraints, List.of(), List.of());
    }

    static Operation of(Kind kind, Polyhedron first, List<Linear> forms, List<Integer> variables) {
        return new Operation(kind, first, Polyhedron.ALL, List.of(), forms, variables);
    }

    /** The call alone, with whatever it needs made beforehand. */
    Supplier<@Nullable Object> call() {
        return switch (kind) {
            case AND -> () -> first.and(constraints);
            case INTERSECT -> () -> first.and(second);
            case ENTAILS -> () -> first.entails(constraints.get(0));
            case CONTAINS -> () -> first.contains(second);
            case MAXIMUM -> () -> first.maximum(forms.get(0));
            case MINIMUM -> () -> first.minimum(forms.get(0));
            case PROJECT -> {
                BitSet kept = new BitSet();
                variables.forEach(kept::set);
                yield () -> first.project(kept::get);
            }
            case SUBSTITUTE -> () -> first.substitute(variable -> forms.get(variables.indexOf(variable)));
            case TIGHTEN -> first::tightened;
            case HULL -> () -> first.hull(second);
            case WIDEN -> () -> first.widen(second, constraints);
            case GENERATORS -> () -> first.generators(variables);
        };
    }

    Result result(@Nullable Object returned) {
        if (returned instanceof Polyhedron polyhedron) {
            return new Result(polyhedron, List.of());
        }
        List<Linear> values = new ArrayList<>();
        if (returned instanceof Boolean truth) {
            values.add(Linear.constant(truth ? 1 : 0));
        } else if (returned instanceof Rational limit) {
            values.add(Linear.constant(limit));
        } else if (returned instanceof Generators generators) {
            generators.points().forEach(point -> values.add(form(point).plus(1)));
            generators.rays().forEach(ray -> values.add(form(ray)));
            generators
                    .lines()
                    .forEach(
                            line -> values.addAll(List.of(form(line), form(line).negate())));
        }
        return new Result(Polyhedron.ALL, values);
    }

    private Linear form(List<Rational> coordinates) {
        Linear form = Linear.ZERO;
        for (int i = 0; i < coordinates.size(); i++) {
            form = form.plusMultiple(coordinates.get(i), Linear.variable(variables.get(i)));
        }
        return form;
    }
}
