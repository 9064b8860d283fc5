package hume.analysis;

import hume.analysis.names.Components;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Results that are worked out a recursive group at a time, callees first, and kept across edits. A group is solved again
 * only if its own code, or the result of something it needs, is no longer equal to what it was.
 */
final class GroupCache<K, C, R> {
    /** One version of the program, as a graph. */
    interface Graph<K, C, R> {
        /** Null where there is none, as for a function with an error. */
        @Nullable
        C code(K key);

        Collection<K> needs(C code);

        R withoutCode(K key);

        String functionOf(K key);

        /** A result that claims nothing, for when an internal failure leaves no other. */
        default R failed(K key, String clause) {
            return withoutCode(key);
        }

        /** Whether a result still holds that was worked out from more than the code and what it needs. */
        default boolean stillHolds(C code, R result, Runnable cancellationCheck) {
            return true;
        }

        /** In the order of the group. */
        List<R> solve(List<C> group, Map<K, R> needed, Runnable cancellationCheck);
    }

    private record Entry<K, C, R>(List<C> group, Map<K, R> needed, List<R> results) {}

    /** Under the first member of each group. */
    private final Map<K, Entry<K, C, R>> entries = new ConcurrentHashMap<>();

    private final Comparator<K> order;

    /** @param order of a group's members, so that its result does not depend on which was asked for first */
    GroupCache(Comparator<K> order) {
        this.order = order;
    }

    void forgetUnless(Predicate<K> keep) {
        entries.keySet().removeIf(keep.negate());
    }

    /** The results for one version. A thread waits for another only if that one is solving a group that it needs. */
    final class View {
        private final Graph<K, C, R> graph;
        private final Map<K, R> results = new ConcurrentHashMap<>();

        private final Once<K, List<R>> groups = new Once<>();

        private final Failures failures;

        View(Graph<K, C, R> graph, Failures failures) {
            this.failures = failures;
            this.graph = graph;
        }

        R get(K key, Runnable cancellationCheck) {
            if (!results.containsKey(key)) {
                Map<K, List<K>> unsolved = new LinkedHashMap<>();
                explore(key, unsolved);
                for (List<K> group : Components.of(unsolved)) {
                    cancellationCheck.run();
                    List<K> keys = group.stream().sorted(order).toList();
                    if (!isPublished(keys.get(0))) {
                        groups.get(
                                keys.get(0),
                                cancellationCheck,
                                () -> publish(
                                        keys,
                                        failures.contain(
                                                graph.functionOf(keys.get(0)),
                                                () -> solve(keys, unsolved, cancellationCheck),
                                                clause -> failed(keys, clause))));
                    }
                }
            }
            return Objects.requireNonNull(results.get(key));
        }

        /** A group that another thread publishes during the exploration may have been seen in part, and must be left alone. */
        private boolean isPublished(K member) {
            synchronized (results) {
                return results.containsKey(member);
            }
        }

        private void explore(K key, Map<K, List<K>> unsolved) {
            if (results.containsKey(key) || unsolved.containsKey(key)) {
                return;
            }
            C code = graph.code(key);
            if (code == null) {
                results.putIfAbsent(key, graph.withoutCode(key));
                return;
            }
            List<K> needs = List.copyOf(graph.needs(code));
            unsolved.put(key, needs);
            needs.forEach(needed -> explore(needed, unsolved));
        }

        private List<R> solve(List<K> keys, Map<K, List<K>> needs, Runnable cancellationCheck) {
            Set<K> members = new HashSet<>(keys);
            List<C> group = new ArrayList<>();
            Map<K, R> needed = new HashMap<>();
            for (K key : keys) {
                group.add(Objects.requireNonNull(graph.code(key)));
                needs.getOrDefault(key, List.of()).stream()
                        .filter(other -> !members.contains(other))
                        .forEach(other -> needed.put(other, results.get(other)));
            }
            Entry<K, C, R> entry = entries.get(keys.get(0));
            boolean current = entry != null
                    && entry.group().equals(group)
                    && entry.needed().equals(needed);
            for (int member = 0; entry != null && current && member < group.size(); member++) {
                current = graph.stillHolds(group.get(member), entry.results().get(member), cancellationCheck);
            }
            List<R> solved = entry != null && current ? entry.results() : graph.solve(group, needed, cancellationCheck);
            // An equal result keeps its old object, which makes the comparisons of its callers trivial.
            List<R> kept = entry != null && entry.results().equals(solved) ? entry.results() : solved;
            entries.put(keys.get(0), new Entry<>(group, needed, kept));

            return kept;
        }

        /** It is not kept for later versions, since memory may have run out by chance. */
        private List<R> failed(List<K> keys, String clause) {

            return keys.stream().map(key -> graph.failed(key, clause)).toList();
        }

        private List<R> publish(List<K> keys, List<R> solved) {
            synchronized (results) {
                for (int member = 0; member < keys.size(); member++) {
                    results.putIfAbsent(keys.get(member), solved.get(member));
                }
            }
            return solved;
        }
    }
}
