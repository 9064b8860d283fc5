package hume.analysis.shapely;

import hume.analysis.machine.Value;
import hume.analysis.math.Allowance;
import hume.analysis.math.Polynomial;
import hume.analysis.math.Rational;
import hume.analysis.types.Constructor;
import hume.analysis.types.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Makes up arguments with given sizes. What a sketch leaves open is small and random, but the same on every run. */
final class Inputs {
    private static final int DEEPEST = 12;
    private static final int LONGEST = 1_000;

    private final Random random;
    private final int reach;

    /** @param reach the most that an open size may be */
    Inputs(long seed, int reach) {
        random = new Random(new SplittableRandom(seed).nextLong());
        this.reach = reach;
    }

    /** The tuple of the arguments. Null if some type has no small value. */
    Value.@Nullable Data arguments(Contract contract, IntFunction<Rational> variables) {
        Sketch sizes = contract.arguments().map(size -> Polynomial.constant(size.evaluate(variables)));
        return (Value.Data) make(contract.argumentType(), sizes, 0);
    }

    private @Nullable Value make(Type type, Sketch sketch, int depth) {
        Allowance.charge(1);
        if (depth > DEEPEST || type instanceof Type.Arrow) {
            return null;
        }
        long open = Layout.hasLength(type)
                ? random.nextInt((depth > 3 ? 0 : reach) + 1)
                : random.nextInt(2 * reach + 1) - reach;
        long size = sketch.size() == null
                ? open
                : (long) sketch.size().constantTerm().doubleValue();
        int length = (int) Math.max(0, Math.min(size, LONGEST));
        if (type == Type.Scalar.STRING) {
            return new Value.Text("a".repeat(length));
        } else if (type == Type.Scalar.CHAR) {
            return new Value.Char('a' + random.nextInt(reach + 1));
        } else if (type == Type.Scalar.FLOAT) {
            return new Value.Real((double) size);
        }
        if (!(type instanceof Type.Data data)) {
            return new Value.Int(size);
        }
        List<Constructor> constructors = data.definition().constructors();
        Constructor constructor = depth > reach
                ? Collections.min(
                        constructors,
                        Comparator.comparingLong(one -> one.fields().stream()
                                .filter(Type.Data.class::isInstance)
                                .count()))
                : constructors.get(random.nextInt(constructors.size()));
        boolean list = Layout.isList(type);
        List<Value> fields = new ArrayList<>();
        for (Type field : list ? Collections.nCopies(length, data.arguments().get(0)) : data.fieldsOf(constructor)) {
            Value value = make(field, sketch.part(list ? 0 : fields.size()), depth + 1);
            if (value == null) {
                return null;
            }
            fields.add(value);
        }
        return list ? Value.Data.list(fields) : new Value.Data(constructor, fields.toArray(Value[]::new));
    }
}
