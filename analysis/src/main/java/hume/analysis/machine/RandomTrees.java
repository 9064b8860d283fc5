package hume.analysis.machine;

import hume.analysis.types.Constructor;
import hume.analysis.types.DataType;
import hume.analysis.types.Position;
import hume.analysis.types.Type;
import hume.analysis.types.Widths;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/** Aims at a tree with limits on its counts or its depth. It may miss, so the caller measures what it gets. */
record RandomTrees(Random random, RandomValues others) {
    @Nullable
    Value within(Type.Data type, SizeLimits limits, int depth) {
        List<SizeLimits.Limit> gathered = limits.gathered();
        SizeLimits.Limit aim = gathered.get(random.nextInt(gathered.size()));
        long size = new SizeLimits(List.of(aim.inner()), Widths.undeclared(Type.Scalar.INT))
                .pick(random, 0, RandomValues.LARGEST_MEASURE, RandomValues.LENGTH_REACH);
        long levels = gathered.stream()
                .filter(limit -> limit.steps().get(0) instanceof Position.Depth)
                .mapToLong(SizeLimits.Limit::high)
                .min()
                .orElse(Long.MAX_VALUE);
        // A count of leaves is not that of the inner cells, and the constructor counted may be one of several.
        long most = Math.min(size, RandomValues.LARGEST_MEASURE);
        long cells = random.nextBoolean() ? most : SizeLimits.between(random, most / 2, 3 * most);
        return grow(type, random.nextInt(4) == 0 ? cells - 1 : cells, levels, limits, depth);
    }

    /** With about so many cells that have children, on at most so many levels. */
    private @Nullable Value grow(Type.Data type, long cells, long levels, SizeLimits limits, int depth) {
        List<Constructor> constructors = new ArrayList<>(type.definition().constructors());
        Collections.shuffle(constructors, random);
        Constructor constructor = constructors.stream()
                .filter(each ->
                        type.fieldsOf(each).stream().anyMatch(field -> holds(field, type)) == (cells > 0 && levels > 0))
                .findFirst()
                .orElse(constructors.get(0));
        List<Type> types = type.fieldsOf(constructor);
        if (types.contains(type) && (cells <= 0 || levels <= 0)) {
            return null;
        }
        long holders = types.stream().filter(field -> holds(field, type)).count();
        long left = Math.max(0, cells - 1);
        Value[] fields = new Value[types.size()];
        for (int index = 0; index < fields.length; index++) {
            SizeLimits inner = limits.ofField(constructor, index);
            Value field;
            if (holds(types.get(index), type)) {
                long share = --holders == 0 ? left : SizeLimits.between(random, 0, left);
                left -= share;
                field = types.get(index).equals(type)
                        ? grow(type, share, levels - 1, inner, depth + 1)
                        : forest(type, share, levels - 1, inner, depth + 1);
            } else {
                field = others.within(types.get(index), inner, depth + 1);
            }
            if (field == null || !inner.admits(field)) {
                return null;
            }
            fields[index] = field;
        }
        return new Value.Data(constructor, fields);
    }

    private @Nullable Value forest(Type.Data type, long cells, long levels, SizeLimits limits, int depth) {
        List<Value> trees = new ArrayList<>();
        for (long left = cells; left > 0; ) {
            long share = SizeLimits.between(random, 1, left);
            Value tree = grow(type, share, levels, limits.ofElements(), depth);
            if (tree == null) {
                return null;
            }
            trees.add(tree);
            left -= share;
        }
        return Value.Data.list(trees);
    }

    private static boolean holds(Type field, Type.Data tree) {
        return field.equals(tree) || field.equals(new Type.Data(DataType.LIST, List.of(tree)));
    }
}
