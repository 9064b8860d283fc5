package hume.analysis.frontend;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A map that forgets what a whole check has not used. */
final class Recent<K, V> {
    private static final class Entry<V> {
        final V value;
        int lastUse;

        Entry(V value, int lastUse) {
            this.value = value;
            this.lastUse = lastUse;
        }
    }

    private final Map<K, Entry<V>> entries = new HashMap<>();
    private int checks;

    @Nullable
    V get(K key) {
        Entry<V> entry = entries.get(key);
        if (entry == null) {
            return null;
        }
        entry.lastUse = checks;
        return entry.value;
    }

    void put(K key, V value) {
        entries.put(key, new Entry<>(value, checks));
    }

    void forget(K key) {
        entries.remove(key);
    }

    /** Ends a check of the whole file. */
    void turn() {
        entries.values().removeIf(entry -> entry.lastUse != checks);
        checks++;
    }
}
