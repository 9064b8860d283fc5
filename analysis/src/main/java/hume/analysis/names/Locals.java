package hume.analysis.names;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The variables in scope during a walk over an expression. An inner one hides an outer one until it is dropped. */
public final class Locals<T> {
    private record Entry<T>(
            String name, T value, int index, @Nullable Entry<T> hidden) {}

    private final Map<String, Entry<T>> visible = new HashMap<>();
    private final List<Entry<T>> entries = new ArrayList<>();

    public void bind(String name, T value) {
        Entry<T> entry = new Entry<>(name, value, entries.size(), visible.get(name));
        entries.add(entry);
        visible.put(name, entry);
    }

    public @Nullable T find(String name) {
        return findSince(0, name);
    }

    /** Looks only among the variables bound after a {@link #mark}. */
    public @Nullable T findSince(int mark, String name) {
        Entry<T> entry = visible.get(name);
        return entry == null || entry.index() < mark ? null : entry.value();
    }

    public int mark() {
        return entries.size();
    }

    /** Drops the variables bound after a {@link #mark}. */
    public void restore(int mark) {
        while (entries.size() > mark) {
            Entry<T> entry = entries.remove(entries.size() - 1);
            if (entry.hidden() == null) {
                visible.remove(entry.name());
            } else {
                visible.put(entry.name(), entry.hidden());
            }
        }
    }

    /** Does some work with only the variables that were in scope at a {@link #mark}. What it binds is dropped. */
    public <R> R asAt(int mark, Supplier<R> work) {
        List<Entry<T>> later = List.copyOf(entries.subList(mark, entries.size()));
        restore(mark);
        try {
            return work.get();
        } finally {
            restore(mark);
            later.forEach(entry -> bind(entry.name(), entry.value()));
        }
    }

    public Set<String> names() {
        return visible.keySet();
    }

    /** In the order bound. */
    public List<T> values() {
        return entries.stream().map(Entry::value).toList();
    }
}
