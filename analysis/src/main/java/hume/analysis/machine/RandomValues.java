package hume.analysis.machine;

import hume.analysis.core.Term;
import hume.analysis.types.Constructor;
import hume.analysis.types.DataType;
import hume.analysis.types.MeasureFact;
import hume.analysis.types.Position;
import hume.analysis.types.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/**
 * One attempt to make a value of a type within limits on its sizes. The methods give null at a dead end, as when no
 * value has the size that was picked, and whatever they do give fits the limits.
 */
final class RandomValues {
    private static final int INTEGER_REACH = 100;
    static final int LENGTH_REACH = 8;
    private static final int LONGEST_LIST = 10_000;
    static final int LARGEST_MEASURE = 500;
    private static final int DEEPEST = 1_000;
    /** From this depth on, what no assumption speaks of is kept small. */
    private static final int SHALLOW = 4;

    private static final int SPLITS_TRIED = 40;

    private final Random random;
    private final List<Term> literals;
    private long stepsLeft = 500_000;

    RandomValues(Random random, List<Term> literals) {
        this.random = random;
        this.literals = literals;
    }

    @Nullable
    Value within(Type type, SizeLimits limits, int depth) {
        if (--stepsLeft < 0 || depth > DEEPEST) {
            return null;
        }
        Value value = literal(type);
        if (value == null || !limits.admits(value)) {
            value = fresh(type, limits, depth);
        }
        return value != null && limits.admits(value) ? value : null;
    }

    private @Nullable Value literal(Type type) {
        Term literal =
                literals.isEmpty() || random.nextBoolean() ? null : literals.get(random.nextInt(literals.size()));
        if (literal == null || !literal.type().equals(type)) {
            return null;
        } else if (literal instanceof Term.IntLiteral integer) {
            return new Value.Int(integer.value());
        } else if (literal instanceof Term.CharLiteral character) {
            return new Value.Char(character.codePoint());
        }
        return literal instanceof Term.FloatLiteral real
                ? new Value.Real(real.value())
                : new Value.Text(((Term.StringLiteral) literal).value());
    }

    private @Nullable Value fresh(Type type, SizeLimits limits, int depth) {
        if (type == Type.Scalar.FLOAT) {
            return new Value.Real((2 * random.nextDouble() - 1) * INTEGER_REACH);
        } else if (type == Type.Scalar.CHAR) {
            return new Value.Char((int) SizeLimits.between(random, ' ', '~'));
        } else if (type == Type.Scalar.STRING || type.is(DataType.Kind.LIST)) {
            long reach = depth < SHALLOW ? LENGTH_REACH >> depth : 0;
            return ofSize(type, limits.pick(random, 0, LONGEST_LIST, reach), limits, depth);
        } else if (!(type instanceof Type.Data)) {
            return new Value.Int(limits.pick(random, Long.MIN_VALUE, Long.MAX_VALUE, INTEGER_REACH));
        } else if (type.is(DataType.Kind.BOOL)) {
            return ofSize(type, limits.pick(random, 0, 1, 1), limits, depth);
        } else if (type.is(DataType.Kind.DECLARED) && limits.limitsOwnSize() && random.nextInt(8) > 0) {
            // The other times are left to chance, which copes with measures that ofSize cannot follow.
            long floor = limits.low() == Long.MIN_VALUE ? 0 : -LARGEST_MEASURE;
            return ofSize(type, limits.pick(random, floor, LARGEST_MEASURE, LENGTH_REACH), limits, depth);
        }
        Type.Data data = (Type.Data) type;
        if (!limits.gathered().isEmpty() && random.nextInt(8) > 0) {
            return new RandomTrees(random, this).within(data, limits, depth);
        }
        List<Constructor> constructors = new ArrayList<>(data.definition().constructors());
        Collections.shuffle(constructors, random);
        if (depth >= SHALLOW && random.nextInt(8) > 0) {
            constructors.sort(Comparator.comparingLong(constructor -> data.fieldsOf(constructor).stream()
                    .filter(field -> field.is(DataType.Kind.DECLARED) || field.is(DataType.Kind.TUPLE))
                    .count()));
        }
        return constructors.isEmpty() ? null : build(data, constructors.get(0), null, limits, depth);
    }

    private @Nullable Value ofSize(Type type, long size, SizeLimits limits, int depth) {
        if (--stepsLeft < 0 || depth > DEEPEST) {
            return null;
        } else if (type == Type.Scalar.INT) {
            return new Value.Int(size);
        } else if (type.is(DataType.Kind.VECTOR)) {
            return within(type, limits, depth + 1);
        } else if (type.is(DataType.Kind.BOOL)) {
            return size == 0 || size == 1 ? Value.Data.bool(size == 1) : null;
        } else if (type.is(DataType.Kind.DECLARED)) {
            return measured((Type.Data) type, size, limits, depth);
        } else if (size < 0 || size > stepsLeft) {
            return null;
        } else if (type instanceof Type.Data list) {
            return list(list.arguments().get(0), size, limits, depth);
        }
        StringBuilder text = new StringBuilder();
        while (text.length() < size) {
            text.append((char) ('a' + random.nextInt(26)));
        }
        return new Value.Text(text.toString());
    }

    /** Each element may take what the earlier ones left of a limit on a total, and the last makes up what is lacking. */
    private @Nullable Value list(Type type, long length, SizeLimits limits, int depth) {
        List<SizeLimits.Limit> left = limits.gathered().stream()
                .filter(limit -> limit.steps().get(0) instanceof Position.Total)
                .map(SizeLimits.Limit::inner)
                .toList();
        List<Value> elements = new ArrayList<>();
        while (elements.size() < length) {
            boolean last = elements.size() == length - 1;
            List<SizeLimits.Limit> own = left.stream()
                    .map(limit -> last ? limit : new SizeLimits.Limit(limit.steps(), Long.MIN_VALUE, limit.high()))
                    .toList();
            SizeLimits each = limits.ofElements();
            List<SizeLimits.Limit> all = new ArrayList<>(own);
            all.addAll(each.assumed());
            Value element = within(type, new SizeLimits(all, each.declared()), depth + 1);
            if (element == null) {
                return null;
            }
            elements.add(element);
            left = left.stream().map(limit -> limit.less(limit.sizeIn(element))).toList();
        }
        return Value.Data.list(elements);
    }

    /** Works down from the whole: picks a constructor, and sizes for its fields that its measure turns into this one. */
    private @Nullable Value measured(Type.Data type, long size, SizeLimits limits, int depth) {
        List<Constructor> constructors = type.definition().constructors();
        for (int attempt = 0; attempt < SPLITS_TRIED * constructors.size() && --stepsLeft > 0; attempt++) {
            Constructor constructor = constructors.get(random.nextInt(constructors.size()));
            List<MeasureFact> facts = constructor
                    .measure()
                    .get(random.nextInt(constructor.measure().size()));
            long[] sizes = split(type.fieldsOf(constructor), facts, size);
            Value value = sizes == null ? null : build(type, constructor, sizes, limits, depth);
            if (value != null) {
                return value;
            }
        }
        return null;
    }

    /** Picks a size for each field, then solves each equation for one of them. */
    private long @Nullable [] split(List<Type> fields, List<MeasureFact> facts, long whole) {
        long low = Math.min(0, whole);
        long high = Math.max(0, whole);
        long[] sizes = new long[fields.size()];
        for (int field = 0; field < sizes.length; field++) {
            sizes[field] = SizeLimits.between(random, low, random.nextBoolean() ? high : Math.max(low, high - 1));
        }
        for (MeasureFact fact : facts) {
            int field = sizes.length == 0 ? -1 : random.nextInt(sizes.length);
            for (int tried = 0; fact.equality() && tried < sizes.length; tried++) {
                field = (field + 1) % sizes.length;
                if (fact.fields().get(field) != 0) {
                    sizes[field] -= excess(fact, whole, sizes) / fact.fields().get(field);
                    break;
                }
            }
        }
        for (int field = 0; field < sizes.length; field++) {
            // A part that may outgrow the whole would let the search run away.
            if (fields.get(field).is(DataType.Kind.DECLARED) && (sizes[field] < low || sizes[field] > high)) {
                return null;
            }
        }
        boolean hold = facts.stream()
                .allMatch(fact -> fact.equality() ? excess(fact, whole, sizes) == 0 : excess(fact, whole, sizes) >= 0);
        return hold ? sizes : null;
    }

    /** An overflow only wastes the attempt, since the finished value is measured exactly. */
    private static long excess(MeasureFact fact, long whole, long[] sizes) {
        long sum = fact.whole() * whole + fact.constant();
        for (int field = 0; field < sizes.length; field++) {
            sum += fact.fields().get(field) * sizes[field];
        }
        return sum;
    }

    /** The sizes, if given, are for the fields that the constructor's measure uses. */
    private @Nullable Value build(
            Type.Data type, Constructor constructor, long @Nullable [] sizes, SizeLimits limits, int depth) {
        List<Type> types = type.fieldsOf(constructor);
        Value[] fields = new Value[types.size()];
        for (int index = 0; index < fields.length; index++) {
            SizeLimits inner = limits.ofField(constructor, index);
            Value field = sizes != null && Sizes.isMeasured(constructor, index)
                    ? ofSize(types.get(index), sizes[index], inner, depth + 1)
                    : within(types.get(index), inner, depth + 1);
            if (field == null || !inner.admits(field)) {
                return null;
            }
            fields[index] = field;
        }
        return new Value.Data(constructor, fields);
    }
}
