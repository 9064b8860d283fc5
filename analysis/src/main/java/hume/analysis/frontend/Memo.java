package hume.analysis.frontend;

import hume.analysis.containment.Containment;
import hume.analysis.names.Origin;
import hume.analysis.types.Meaning;
import hume.analysis.types.Notes;
import hume.analysis.types.Scope;
import hume.parser.Problem;
import hume.parser.tree.Span;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Results kept from the last check. One is reused if its key is the same and the scope still gives the same answer to
 * each question that was asked in making it. What a check does not use is forgotten.
 */
final class Memo<K, V> {
    interface Work<V> {
        V run(Scope scope);
    }

    private record Entry<V>(V value, List<Predicate<Scope>> conditions) {}

    private final Recent<K, Entry<V>> entries = new Recent<>();

    /** If the work fails, the result is made from notes that admit that at the declaration, and is not kept. */
    V get(K key, Scope scope, Work<V> work, Origin origin, java.util.function.Function<Notes, V> failed) {
        return Containment.attempt(() -> "`" + origin.owner() + "`", () -> get(key, scope, work), clause -> {
            Notes notes = new Notes(origin, false);
            notes.report(Problem.Code.INTERNAL_ERROR, new Span(0, 1), Containment.admission(clause));
            return failed.apply(notes);
        });
    }

    private V get(K key, Scope scope, Work<V> work) {
        Entry<V> entry = entries.get(key);
        if (entry == null || !holds(entry, scope)) {
            Recorder recorder = new Recorder(scope);
            V value = work.run(recorder);
            entry = new Entry<>(value, List.copyOf(recorder.conditions.values()));
            entries.put(key, entry);
        }
        return entry.value();
    }

    private boolean holds(Entry<V> entry, Scope scope) {
        for (Predicate<Scope> condition : entry.conditions()) {
            if (!condition.test(scope)) {
                return false;
            }
        }
        return true;
    }

    /** Ends a check. */
    void turn() {
        entries.turn();
    }

    void forget(K key) {
        entries.forget(key);
    }

    /** Passes questions on, and keeps for each a test of whether another scope answers it alike. */
    private static final class Recorder implements Scope {
        private record Question(Namespace namespace, String name, boolean isSpelling) {}

        private final Scope scope;
        private final Map<Question, Predicate<Scope>> conditions = new LinkedHashMap<>();

        Recorder(Scope scope) {
            this.scope = scope;
        }

        @Override
        public @Nullable Meaning find(Namespace namespace, String name) {
            Meaning answer = scope.find(namespace, name);
            conditions.put(
                    new Question(namespace, name, false), other -> Objects.equals(answer, other.find(namespace, name)));
            return answer;
        }

        @Override
        public Optional<String> similar(Namespace namespace, String name) {
            Optional<String> answer = scope.similar(namespace, name);
            conditions.put(new Question(namespace, name, true), other -> answer.equals(other.similar(namespace, name)));
            return answer;
        }
    }
}
