package hume.analysis.elements;

import hume.analysis.elements.Knowledge.With;
import hume.analysis.math.Allowance;
import hume.analysis.math.Constraint;
import hume.analysis.math.Linear;
import hume.analysis.types.Constructor;
import hume.analysis.types.DataType;
import hume.analysis.types.Position;
import hume.analysis.types.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** Makes symbolic values and reads numbers out of them. */
final class Symbols {
    /** What a step of the run is charged, beside its work on polyhedra. */
    static final int STEP = 20;

    private int nextVariable;

    Symbols(int firstVariable) {
        nextVariable = firstVariable;
    }

    Linear fresh() {
        return Linear.variable(nextVariable++);
    }

    /** Reads a value of which nothing is known. */
    Symbolic.Reader anything() {
        return (steps, known) -> Stream.of(known.with(fresh()));
    }

    /** Reads at once all the leaves outside elements, so that every use of the value sees the same numbers. */
    Stream<With<Symbolic>> open(Type type, Symbolic.Reader reader, Knowledge known) {
        Allowance.charge(STEP);
        List<Type> parts = Leaf.components(type);
        if (!parts.isEmpty()) {
            Constructor only = ((Type.Data) type).definition().constructors().get(0);
            return Symbols.<Symbolic>inTurn(
                            parts.size(),
                            known,
                            (index, now) -> open(parts.get(index), reader.under(new Position.Component(index)), now))
                    .map(fields -> fields.known().with(new Symbolic.Built(only, fields.value())));
        } else if (type.is(DataType.Kind.VECTOR)) {
            int length = ((Type.Data) type)
                    .definition()
                    .constructors()
                    .get(0)
                    .fields()
                    .size();
            return Stream.of(known.with(new Symbolic.Sequence(Linear.constant(length), reader.under(Leaf.EACH), null)));
        } else if (type.is(DataType.Kind.LIST)) {
            return reader.read(List.of(), known)
                    .flatMap(length -> length.known()
                            .assuming(Constraint.atLeast(length.value(), Linear.ZERO))
                            .map(now ->
                                    now.with(new Symbolic.Sequence(length.value(), reader.under(Leaf.EACH), null))));
        } else if (Leaf.isNumber(type) || type instanceof Type.Variable) {
            return reader.read(List.of(), known)
                    .map(number -> number.known().with(new Symbolic.Scalar(number.value())));
        }
        return Stream.of(known.with(new Symbolic.Unknown()));
    }

    Symbolic.Reader reader(Symbolic value) {
        return (steps, known) -> read(value, steps, known);
    }

    /** A step into the elements takes any one of them, so on an empty list it has no outcome. */
    Stream<With<Linear>> read(Symbolic value, List<Position.Step> steps, Knowledge known) {
        Allowance.charge(STEP);
        List<Position.Step> rest = steps.isEmpty() ? steps : steps.subList(1, steps.size());
        if (value instanceof Symbolic.Scalar scalar) {
            return Stream.of(known.with(scalar.value()));
        } else if (value instanceof Symbolic.Sequence sequence) {
            return steps.isEmpty()
                    ? Stream.of(known.with(sequence.length()))
                    : known.assuming(Constraint.atLeast(sequence.length(), Linear.constant(1)))
                            .flatMap(now -> sequence.elements().read(rest, now));
        } else if (value instanceof Symbolic.Built built) {
            List<Symbolic> fields = built.fields();
            if (built.constructor().owner().kind() == DataType.Kind.LIST) {
                return readList(fields, steps, known);
            } else if (!steps.isEmpty()) {
                return steps.get(0) instanceof Position.Component component
                        ? read(fields.get(component.index()), rest, known)
                        : fields.stream().flatMap(element -> read(element, rest, known));
            }
        }
        return anything().read(steps, known);
    }

    private Stream<With<Linear>> readList(List<Symbolic> cell, List<Position.Step> steps, Knowledge known) {
        if (cell.isEmpty()) {
            return steps.isEmpty() ? Stream.of(known.with(Linear.ZERO)) : Stream.empty();
        }
        Stream<With<Linear>> inTail = read(cell.get(1), steps, known);
        return steps.isEmpty()
                ? inTail.map(length -> length.known().with(length.value().plus(1)))
                : Stream.concat(read(cell.get(0), steps.subList(1, steps.size()), known), inTail);
    }

    /** Every way to take so many steps one after another, with the values that they give. */
    static <T> Stream<With<List<T>>> inTurn(
            int count, Knowledge known, BiFunction<Integer, Knowledge, Stream<With<T>>> step) {
        List<With<List<T>>> ways = List.of(known.with(List.of()));
        for (int index = 0; index < count; index++) {
            List<With<List<T>>> longer = new ArrayList<>();
            for (With<List<T>> way : ways) {
                step.apply(index, way.known()).forEach(next -> {
                    Allowance.charge(STEP + way.value().size());
                    List<T> values = new ArrayList<>(way.value());
                    values.add(next.value());
                    longer.add(next.known().with(values));
                });
            }
            ways = longer;
        }
        return ways.stream();
    }
}
