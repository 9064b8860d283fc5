package hume.analysis.types;

import java.util.ArrayDeque;
import java.util.Deque;

/** The decisions about overloaded names that wait for more to be known of the types. */
final class Postponed {
    interface Decision {
        /** Whether it is now made. When {@code forced} it must be: by a default, or by reporting an error. */
        boolean attempt(boolean forced);
    }

    private final Deque<Decision> waiting = new ArrayDeque<>();
    private final Deque<Runnable> last = new ArrayDeque<>();

    void add(Decision decision) {
        waiting.add(decision);
    }

    void addLast(Runnable test) {
        last.add(test);
    }

    /** Makes the decisions that the types allow, and says whether there were any. */
    boolean advance() {
        return waiting.removeIf(decision -> decision.attempt(false));
    }

    void settle() {
        while (!waiting.isEmpty()) {
            if (!advance()) {
                waiting.remove().attempt(true);
            }
        }
        while (!last.isEmpty()) {
            last.remove().run();
        }
    }
}
