package hume.analysis;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;

/** Results that are worked out once, however many threads ask. If the thread at work gives up, a waiting one takes over. */
final class Once<K, V> {
    private static final long MILLISECONDS_BETWEEN_CHECKS = 10;

    /** Completed with nothing if the work threw. */
    private final Map<K, CompletableFuture<Optional<V>>> results = new ConcurrentHashMap<>();

    /** The work must not ask for its own key. */
    V get(K key, Runnable cancellationCheck, Supplier<V> work) {
        while (true) {
            CompletableFuture<Optional<V>> mine = new CompletableFuture<>();
            CompletableFuture<Optional<V>> theirs = results.putIfAbsent(key, mine);
            Optional<V> result = theirs == null ? run(key, mine, work) : await(theirs, cancellationCheck);
            if (result.isPresent()) {
                return result.get();
            }
        }
    }

    private Optional<V> run(K key, CompletableFuture<Optional<V>> promise, Supplier<V> work) {
        Optional<V> result = Optional.empty();
        try {
            result = Optional.of(work.get());
            return result;
        } finally {
            if (result.isEmpty()) {
                results.remove(key);
            }
            promise.complete(result);
        }
    }

    private Optional<V> await(CompletableFuture<Optional<V>> promise, Runnable cancellationCheck) {
        while (true) {
            try {
                return promise.get(MILLISECONDS_BETWEEN_CHECKS, TimeUnit.MILLISECONDS);
            } catch (TimeoutException stillAtWork) {
                cancellationCheck.run();
            } catch (InterruptedException interrupted) {
                Thread.currentThread().interrupt();
                throw new CancellationException();
            } catch (ExecutionException impossible) {
                throw new IllegalStateException(impossible);
            }
        }
    }
}
