package hume.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;

/** Lets the machine's other cores work ahead of a thread that has many functions to analyse. */
final class SpareCores {
    private static final int COUNT = Runtime.getRuntime().availableProcessors() - 1;
    private static final Executor THREADS =
            Executors.newFixedThreadPool(Math.max(1, COUNT), DeepStack.threads("hume-spare-core"));

    private SpareCores() {}

    /**
     * Maps the items in order on this thread, while the others start from the far end. They only fill caches, so the
     * work must remember its results, and the outcome is that of a plain loop.
     */
    static <T, R> List<R> map(List<T> items, java.util.function.Function<T, R> work) {
        AtomicInteger reached = new AtomicInteger();
        AtomicInteger remaining = new AtomicInteger(items.size());
        for (int core = 0; core < Math.min(COUNT, items.size() - 1); core++) {
            THREADS.execute(() -> workBackwards(items, work, remaining, reached));
        }
        try {
            List<R> results = new ArrayList<>();
            for (T item : items) {
                reached.incrementAndGet();
                results.add(work.apply(item));
            }
            return results;
        } finally {
            reached.set(items.size());
        }
    }

    @SuppressWarnings("ReturnValueIgnored")
    private static <T> void workBackwards(
            List<T> items, java.util.function.Function<T, ?> work, AtomicInteger remaining, AtomicInteger reached) {
        try {
            for (int index = remaining.decrementAndGet(); index >= reached.get(); index = remaining.decrementAndGet()) {
                work.apply(items.get(index));
            }
        } catch (RuntimeException | Error failure) {
            // The asking thread comes to the same item, and meets the cancellation or the fault itself.
            remaining.set(0);
        }
    }
}
