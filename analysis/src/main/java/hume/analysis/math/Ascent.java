package hume.analysis.math;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Polyhedra that grow toward a fixpoint, one for each key. Each is widened once it has been joined a few times, so the
 * growth ends.
 */
public final class Ascent<K> {
    /** Early growth shows the direction in which sizes move; widening before it has is too coarse. */
    private static final int JOINS_BEFORE_WIDENING = 3;

    private final Map<K, Polyhedron> reached = new LinkedHashMap<>();
    private final Map<K, Integer> joins = new HashMap<>();

    /** In the order in which the keys arose. */
    public Map<K, Polyhedron> reached() {
        return Collections.unmodifiableMap(reached);
    }

    /**
     * Takes in what one step has produced, and tells whether any of it was new.
     *
     * @param thresholds for a key, the constraints that widening should keep if they hold
     */
    public boolean include(Map<K, Polyhedron> produced, Function<K, List<Constraint>> thresholds) {
        boolean grew = false;
        for (Map.Entry<K, Polyhedron> entry : produced.entrySet()) {
            K key = entry.getKey();
            Polyhedron before = reached.getOrDefault(key, Polyhedron.EMPTY);
            if (!before.contains(entry.getValue())) {
                Polyhedron larger = before.hull(entry.getValue());
                boolean widen = joins.merge(key, 1, Integer::sum) > JOINS_BEFORE_WIDENING;
                reached.put(key, widen ? before.widen(larger, thresholds.apply(key)) : larger);
                grew = true;
            }
        }
        return grew;
    }
}
