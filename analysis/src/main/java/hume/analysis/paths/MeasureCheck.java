package hume.analysis.paths;

import hume.analysis.math.Allowance;
import hume.analysis.math.Constraint;
import hume.analysis.math.Interval;
import hume.analysis.math.Linear;
import hume.analysis.math.Polyhedron;
import hume.analysis.math.Rational;
import hume.analysis.math.Unions;
import hume.analysis.types.Constructor;
import hume.analysis.types.DataType;
import hume.analysis.types.Type;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Checks a declared measure. One that leaves a value without a size would make the analysis believe that the value
 * cannot exist, and one that gives it two would let the sizes of a single value disagree.
 */
final class MeasureCheck {
    private static final long STEPS = 20_000_000;

    /** The size of the value is the highest variable, so that an equation is solved for it. */
    private static final int WHOLE = 1 << 16;

    /** The range of each measured type involved, assumed of the fields while it is proved of the whole. */
    private final Map<DataType, Interval> ranges = new LinkedHashMap<>();

    private MeasureCheck() {}

    static Measure check(DataType definition) {
        return new Allowance(STEPS, () -> {})
                .attempt(() -> new MeasureCheck().verdict(definition))
                .orElseGet(
                        () -> new Measure.Faulty(definition.constructors().get(0), "is too intricate to be checked"));
    }

    private Measure verdict(DataType definition) {
        Set<DataType> involved = new LinkedHashSet<>(List.of(definition));
        involved.addAll(Definitions.below(definition));
        involved.removeIf(type -> !type.hasDeclaredMeasure());
        findRanges(involved);
        for (DataType type : involved) {
            for (Constructor constructor : type.constructors()) {
                String fault = fault(constructor);
                if (fault != null && (type.equals(definition) || measures(definition, type, new HashSet<>()))) {
                    return new Measure.Faulty(constructor, fault);
                }
            }
        }
        return new Measure.Sound(
                ranges.getOrDefault(definition, Interval.ALL),
                definition.constructors().stream().map(this::increment).toList());
    }

    private Interval increment(Constructor constructor) {
        Linear added = Linear.variable(WHOLE);
        for (int field = 0; field < constructor.fields().size(); field++) {
            if (constructor.fields().get(field) instanceof Type.Data data
                    && data.definition().equals(constructor.owner())) {
                added = added.minus(Linear.variable(field));
            }
        }
        Polyhedron all = Unions.hull(alternatives(constructor));
        return all.isEmpty() ? Interval.ALL : all.range(added);
    }

    /** Whether the size of one type is defined by way of the size of another. */
    private static boolean measures(DataType outer, DataType inner, Set<DataType> seen) {
        for (Constructor constructor : outer.constructors()) {
            for (int field = 0; field < constructor.fields().size(); field++) {
                int index = field;
                boolean used = constructor.measure().stream()
                        .flatMap(List::stream)
                        .anyMatch(fact -> fact.fields().get(index) != 0);
                if (used
                        && constructor.fields().get(field) instanceof Type.Data data
                        && seen.add(data.definition())
                        && (data.definition().equals(inner) || measures(data.definition(), inner, seen))) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Builds values a layer at a time; an end that still moves once every type has had its turns is dropped. */
    private void findRanges(Set<DataType> involved) {
        boolean moved = true;
        for (int round = 0; moved; round++) {
            moved = false;
            for (DataType type : involved) {
                for (Constructor constructor : type.constructors()) {
                    for (Polyhedron alternative : alternatives(constructor)) {
                        Interval found = alternative.range(Linear.variable(WHOLE));
                        Interval before = ranges.get(type);
                        if (before == null || !before.contains(found)) {
                            Interval joined = before == null ? found : before.join(found);
                            boolean widen = before != null && round > involved.size();
                            ranges.put(type, widen && before != null ? keepStableEnds(before, joined) : joined);
                            moved = true;
                        }
                    }
                }
            }
        }
    }

    private static Interval keepStableEnds(Interval before, Interval after) {
        return Interval.of(
                Objects.equals(before.low(), after.low()) ? after.low() : null,
                Objects.equals(before.high(), after.high()) ? after.high() : null);
    }

    private Polyhedron fieldSizes(Constructor constructor) {
        Polyhedron sizes = Polyhedron.ALL;
        for (int field = 0; field < constructor.fields().size(); field++) {
            Interval range = rangeOf(constructor.fields().get(field));
            sizes = range == null ? Polyhedron.EMPTY : sizes.and(Slot.within(Linear.variable(field), range));
        }
        return sizes;
    }

    /** Null if no value of the type has been built yet. */
    private @Nullable Interval rangeOf(Type type) {
        if (type instanceof Type.Data data && data.definition().hasDeclaredMeasure()) {
            return ranges.get(data.definition());
        }
        DataType definition = type instanceof Type.Data data ? data.definition() : null;
        if (DataType.BOOL.equals(definition)) {
            return Interval.of(Rational.ZERO, Rational.ONE);
        }
        return type == Type.Scalar.STRING || DataType.LIST.equals(definition)
                ? Interval.of(Rational.ZERO, null)
                : Interval.ALL;
    }

    private List<Polyhedron> alternatives(Constructor constructor) {
        List<Linear> fields = IntStream.range(0, constructor.fields().size())
                .mapToObj(Linear::variable)
                .toList();
        Polyhedron sizes = fieldSizes(constructor);
        return MeasuredShape.constraints(constructor.measure(), Linear.variable(WHOLE), fields).stream()
                .map(constraints -> sizes.and(constraints).tightened())
                .filter(alternative -> !alternative.isEmpty())
                .toList();
    }

    private @Nullable String fault(Constructor constructor) {
        if (fieldSizes(constructor).isEmpty()) {
            return "gives it no size, since no value of one of its fields has one";
        }
        List<Polyhedron> alternatives = alternatives(constructor);
        List<Linear> values = new ArrayList<>();
        for (Polyhedron alternative : alternatives) {
            Linear value = alternative.reduce(Linear.variable(WHOLE));
            if (value.variables().contains(WHOLE)) {
                return "leaves its size open: each alternative needs an equation for it";
            }
            if (!hasWholeCoefficients(value) || !equationsAreDirect(alternative)) {
                return "may give it a size that is not a whole number";
            }
            values.add(value);
        }
        List<Polyhedron> guards = alternatives.stream()
                .map(alternative -> alternative.project(variable -> variable != WHOLE))
                .toList();
        for (int first = 0; first < guards.size(); first++) {
            for (int second = 0; second < first; second++) {
                Polyhedron both = guards.get(first).and(guards.get(second)).tightened();
                if (!both.isEmpty() && !both.entails(Constraint.equal(values.get(first), values.get(second)))) {
                    return "gives it two different sizes" + example(both, constructor);
                }
            }
        }
        List<Polyhedron> uncovered = Unions.subtract(List.of(fieldSizes(constructor)), guards);
        return uncovered.isEmpty() ? null : "gives it no size" + example(uncovered.get(0), constructor);
    }

    private static boolean equationsAreDirect(Polyhedron alternative) {
        return alternative.constraints().stream()
                .filter(constraint -> constraint.isEquality()
                        && !constraint.form().coefficient(WHOLE).isZero())
                .allMatch(
                        constraint -> constraint.form().coefficient(WHOLE).abs().equals(Rational.ONE));
    }

    private static boolean hasWholeCoefficients(Linear value) {
        return value.constantTerm().isInteger()
                && value.variables().stream()
                        .allMatch(variable -> value.coefficient(variable).isInteger());
    }

    private static String example(Polyhedron sizes, Constructor constructor) {
        List<Integer> fields = sizes.variables().stream()
                .filter(field -> constructor.measure().stream()
                        .flatMap(List::stream)
                        .anyMatch(fact -> fact.fields().get(field) != 0))
                .toList();
        List<Rational> point = Unions.smallPoint(sizes, fields);
        List<String> parts = new ArrayList<>();
        for (int index = 0; index < fields.size(); index++) {
            parts.add("field " + (fields.get(index) + 1) + " has size " + point.get(index));
        }
        return parts.isEmpty() ? "" : " when " + String.join(" and ", parts);
    }
}
