package hume.analysis.machine;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import java.util.function.ToLongFunction;

/** Visits each value under some roots once. It marks the values themselves: a set of millions would not fit. */
final class Reachable {
    private Reachable() {}

    static void from(Iterable<Value> roots, Consumer<Value> visitor) {
        mark(roots, true, visitor);
        mark(roots, false, value -> {});
    }

    static long sum(Iterable<Value> roots, ToLongFunction<Value> weight) {
        long[] total = {0};
        from(roots, value -> total[0] += weight.applyAsLong(value));
        return total[0];
    }

    private static void mark(Iterable<Value> roots, boolean visited, Consumer<Value> visitor) {
        Deque<Value> pending = new ArrayDeque<>();
        for (Value root : roots) {
            pending.push(root);
            while (!pending.isEmpty()) {
                Value value = pending.pop();
                if (value.visited != visited && value != Value.ABSENT) {
                    value.visited = visited;
                    visitor.accept(value);
                    if (value instanceof Value.Data data) {
                        for (int index = data.fieldCount() - 1; index >= 0; index--) {
                            pending.push(data.field(index));
                        }
                    }
                }
            }
        }
    }
}
