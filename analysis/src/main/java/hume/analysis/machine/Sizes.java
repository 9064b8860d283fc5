package hume.analysis.machine;

import hume.analysis.types.Constructor;
import hume.analysis.types.DataType;
import hume.analysis.types.MeasureFact;
import hume.analysis.types.Position;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/** Measures values. */
public final class Sizes {
    private final IdentityHashMap<Value, Optional<BigInteger>> known = new IdentityHashMap<>();

    private Sizes() {}

    /**
     * The size at a position; 0 under another constructor than the position names. Empty if the value there has no size,
     * as a tuple or a {@code Float} has none, or if no alternative of its declared measure gives it one.
     */
    public static Optional<BigInteger> at(Value root, Position position) {
        Value value = root;
        List<Position.Step> steps = position.steps();
        for (int index = 0; index < steps.size(); index++) {
            Position.Step step = steps.get(index);
            if (!(value instanceof Value.Data data)
                    || step instanceof Position.Each
                    || step instanceof Position.Some
                    || step instanceof Position.Bag) {
                return Optional.empty();
            } else if (step instanceof Position.Component component) {
                value = data.field(component.index());
            } else if (step instanceof Position.Field field) {
                if (!data.constructor().name().equals(field.constructor())) {
                    return Optional.of(BigInteger.ZERO);
                }
                value = data.field(field.index());
            } else if (step instanceof Position.Count count) {
                return Optional.of(Census.count(data, count.constructor()));
            } else if (step instanceof Position.Depth) {
                return Optional.of(Census.depth(data));
            } else if (step instanceof Position.Total
                    || step instanceof Position.Greatest
                    || step instanceof Position.Least) {
                return gathered(step, data, new Position(steps.subList(index + 1, steps.size())));
            } else {
                return sized(data.constructor().index());
            }
        }
        return new Sizes().measure(value);
    }

    /** Whether the step takes one size from many cells, where others lead to one part of the value. */
    public static boolean gathers(Position.Step step) {
        return step instanceof Position.Count
                || step instanceof Position.Depth
                || step instanceof Position.Total
                || step instanceof Position.Greatest
                || step instanceof Position.Least;
    }

    private static Optional<BigInteger> gathered(Position.Step step, Value.Data list, Position inElement) {
        List<Optional<BigInteger>> found =
                elements(list).stream().map(element -> at(element, inElement)).toList();
        if (found.contains(Optional.empty())) {
            return Optional.empty();
        }
        return found.stream()
                .flatMap(Optional::stream)
                .reduce((one, other) -> step instanceof Position.Total
                        ? one.add(other)
                        : step instanceof Position.Greatest ? one.max(other) : one.min(other))
                .or(() -> sized(0));
    }

    /** Of a list or a vector. */
    public static List<Value> elements(Value collection) {
        Value.Data first = (Value.Data) collection;
        if (first.constructor().owner().kind() == DataType.Kind.VECTOR) {
            return first.fields();
        }
        List<Value> elements = new ArrayList<>();
        for (Value.Data cell = first; cell.fieldCount() > 0; cell = (Value.Data) cell.field(1)) {
            elements.add(cell.field(0));
        }
        return elements;
    }

    /** As {@link #at}, for a position that may go into the elements of lists: one answer for each element reached. */
    public static List<Optional<BigInteger>> everywhere(Value root, Position position) {
        List<Position.Step> steps = position.steps();
        if (!position.isInElements()) {
            return List.of(at(root, position));
        }
        Position rest = new Position(steps.subList(1, steps.size()));
        Value.Data data = (Value.Data) root;
        if (steps.get(0) instanceof Position.Component component) {
            return everywhere(data.field(component.index()), rest);
        } else if (steps.get(0) instanceof Position.Field field) {
            return data.constructor().name().equals(field.constructor())
                    ? everywhere(data.field(field.index()), rest)
                    : List.of();
        }
        return elements(data).stream()
                .flatMap(element -> everywhere(element, rest).stream())
                .toList();
    }

    /** Fields first, without recursion, since a value may be millions deep. */
    private Optional<BigInteger> measure(Value root) {
        Deque<Value> pending = new ArrayDeque<>(List.of(root));
        while (!pending.isEmpty()) {
            Value value = pending.pop();
            List<Value> missing = measuredFields(value).stream()
                    .filter(field -> !known.containsKey(field))
                    .toList();
            if (missing.isEmpty()) {
                known.computeIfAbsent(value, this::ownSize);
            } else {
                pending.push(value);
                missing.forEach(pending::push);
            }
        }
        return sizeOf(root);
    }

    private Optional<BigInteger> sizeOf(Value value) {
        return Objects.requireNonNull(known.get(value));
    }

    private static List<Value> measuredFields(Value value) {
        if (!(value instanceof Value.Data data)) {
            return List.of();
        }
        return IntStream.range(0, data.fieldCount())
                .filter(index -> isMeasured(data.constructor(), index))
                .mapToObj(data::field)
                .toList();
    }

    /** Whether the constructor's declared measure uses the size of that field. */
    static boolean isMeasured(Constructor constructor, int field) {
        return constructor.measure().stream()
                .flatMap(List::stream)
                .anyMatch(fact -> fact.fields().get(field) != 0);
    }

    private Optional<BigInteger> ownSize(Value value) {
        if (value instanceof Value.Int integer) {
            return sized(integer.value());
        } else if (value instanceof Value.Text text) {
            return sized(text.length());
        } else if (value instanceof Value.Data data) {
            DataType.Kind kind = data.constructor().owner().kind();
            if (kind == DataType.Kind.LIST) {
                return sized(length(data));
            } else if (kind == DataType.Kind.VECTOR) {
                return sized(data.fieldCount());
            } else if (kind == DataType.Kind.BOOL) {
                return sized(data.constructor().index());
            } else if (measuredFields(data).stream()
                    .allMatch(field -> sizeOf(field).isPresent())) {
                return data.constructor().measure().stream()
                        .flatMap(facts -> solve(facts, data).stream())
                        .findFirst();
            }
        }
        return Optional.empty();
    }

    private static long length(Value.Data list) {
        long length = 0;
        for (Value rest = list; rest instanceof Value.Data cell && cell.fieldCount() > 0; rest = cell.field(1)) {
            length++;
        }
        return length;
    }

    /** The size nearest to 0 that satisfies all the facts. It is 0 or lies next to the edge of one of them. */
    private Optional<BigInteger> solve(List<MeasureFact> facts, Value.Data data) {
        List<BigInteger> candidates = new ArrayList<>(List.of(BigInteger.ZERO));
        for (MeasureFact fact : facts) {
            if (fact.whole() != 0) {
                BigInteger edge = evaluate(fact, BigInteger.ZERO, data).divide(BigInteger.valueOf(-fact.whole()));
                candidates.addAll(List.of(edge.subtract(BigInteger.ONE), edge, edge.add(BigInteger.ONE)));
            }
        }
        return candidates.stream()
                .filter(size -> facts.stream().allMatch(fact -> holds(fact, size, data)))
                .min((first, second) -> first.abs().compareTo(second.abs()));
    }

    private boolean holds(MeasureFact fact, BigInteger size, Value.Data data) {
        int sign = evaluate(fact, size, data).signum();
        return fact.equality() ? sign == 0 : sign >= 0;
    }

    private BigInteger evaluate(MeasureFact fact, BigInteger size, Value.Data data) {
        BigInteger sum = size.multiply(BigInteger.valueOf(fact.whole())).add(BigInteger.valueOf(fact.constant()));
        for (int index = 0; index < data.fieldCount(); index++) {
            long coefficient = fact.fields().get(index);
            if (coefficient != 0) {
                sum = sum.add(sizeOf(data.field(index)).orElseThrow().multiply(BigInteger.valueOf(coefficient)));
            }
        }
        return sum;
    }

    private static Optional<BigInteger> sized(long size) {
        return Optional.of(BigInteger.valueOf(size));
    }
}
