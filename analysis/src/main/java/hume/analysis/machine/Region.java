package hume.analysis.machine;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;

/** Keeps wires apart. A cell that reaches a box along two wires is two cells, and costs twice to copy. */
final class Region {
    private Region() {}

    /** A value with cells of its own, shared among its parts as they were. No recursion: it may be millions deep. */
    static Value copyOf(Value root) {
        IdentityHashMap<Value, Value> copies = new IdentityHashMap<>();
        Deque<Value> pending = new ArrayDeque<>(List.of(root));
        while (!pending.isEmpty()) {
            Value value = pending.pop();
            List<Value> fields = value instanceof Value.Data data ? data.fields() : List.of();
            if (fields.stream().allMatch(copies::containsKey)) {
                copies.computeIfAbsent(
                        value,
                        cell -> withFields(
                                cell, fields.stream().map(copies::get).toArray(Value[]::new)));
            } else {
                pending.push(value);
                fields.stream().filter(field -> !copies.containsKey(field)).forEach(pending::push);
            }
        }
        return copies.getOrDefault(root, root);
    }

    private static Value withFields(Value cell, Value[] fields) {
        if (cell instanceof Value.Data data) {
            return new Value.Data(data.constructor(), fields);
        } else if (cell instanceof Value.Real real) {
            return new Value.Real(real.value());
        }
        return cell instanceof Value.Text text ? new Value.Text(text.value()) : cell;
    }
}
