package hume.analysis.machine;

import hume.analysis.types.Type;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Predicate;

/** Counts the cells of a value, or its levels, without recursion. A shared cell counts once for each way to it. */
final class Census {
    /** A cell, with its type in terms of the parameters of the whole value's type. */
    private record Part(Value.Data cell, Type.Data type) {}

    private Census() {}

    /** What stands for a parameter of the value's type is not looked into: a tree of trees counts as the outer one. */
    static BigInteger count(Value.Data root, String constructor) {
        return fold(
                root,
                field -> true,
                (cell, below) -> below.stream()
                        .reduce(
                                cell.constructor().name().equals(constructor) ? BigInteger.ONE : BigInteger.ZERO,
                                BigInteger::add));
    }

    static BigInteger depth(Value.Data root) {
        return fold(
                root,
                field -> field.definition().equals(root.constructor().owner()),
                (cell, below) -> below.stream().map(BigInteger.ONE::add).reduce(BigInteger.ZERO, BigInteger::max));
    }

    private static BigInteger fold(
            Value.Data root,
            Predicate<Type.Data> followed,
            BiFunction<Value.Data, List<BigInteger>, BigInteger> combine) {
        Map<Part, BigInteger> known = new HashMap<>();
        Part whole = new Part(root, root.constructor().owner().generalType());
        Deque<Part> pending = new ArrayDeque<>(List.of(whole));
        while (!pending.isEmpty()) {
            Part part = pending.pop();
            List<Part> fields = fieldsOf(part, followed);
            List<Part> missing =
                    fields.stream().filter(field -> !known.containsKey(field)).toList();
            if (missing.isEmpty()) {
                known.put(
                        part,
                        combine.apply(
                                part.cell(), fields.stream().map(known::get).toList()));
            } else {
                pending.push(part);
                missing.forEach(pending::push);
            }
        }
        return Objects.requireNonNull(known.get(whole));
    }

    private static List<Part> fieldsOf(Part part, Predicate<Type.Data> followed) {
        List<Type> types = part.type().fieldsOf(part.cell().constructor());
        List<Part> fields = new ArrayList<>();
        for (int index = 0; index < types.size(); index++) {
            if (types.get(index) instanceof Type.Data type
                    && followed.test(type)
                    && part.cell().field(index) instanceof Value.Data cell) {
                fields.add(new Part(cell, type));
            }
        }
        return fields;
    }
}
