package hume.server.lsp;

import hume.analysis.DeepStack;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;

/** The one place where work leaves the reader thread, and where a bug becomes one failed result and one log entry. */
final class Tasks {
    private final Executor workers = Executors.newCachedThreadPool(DeepStack.threads("hume-worker"));
    private final Client client;

    Tasks(Client client) {
        this.client = client;
    }

    /**
     * Starts the work. Cancelling the future that comes back, and no future derived from it, stops the work.
     *
     * @param work is given a check to call now and then, which throws once the result is no longer wanted
     */
    <T> CompletableFuture<T> start(String purpose, Function<Runnable, T> work) {
        return startOn(workers, purpose, work);
    }

    <T> CompletableFuture<T> startAfter(long milliseconds, String purpose, Function<Runnable, T> work) {
        return startOn(CompletableFuture.delayedExecutor(milliseconds, TimeUnit.MILLISECONDS, workers), purpose, work);
    }

    <T> CompletableFuture<T> startOn(Executor executor, String purpose, Function<Runnable, T> work) {
        CompletableFuture<T> result = new CompletableFuture<>();
        Runnable cancellationCheck = () -> {
            if (result.isCancelled()) {
                throw new CancellationException();
            }
        };
        executor.execute(() -> {
            try {
                cancellationCheck.run();
                result.complete(work.apply(cancellationCheck));
            } catch (CancellationException cancelled) {
                result.cancel(false);
            } catch (RuntimeException | Error crash) {
                result.completeExceptionally(reported(purpose, crash));
            }
        });
        return result;
    }

    /** Where a feature reports an item that it had to leave out. */
    Consumer<Throwable> failuresOf(String purpose) {
        return crash -> client.crashed("one item of " + purpose, crash);
    }

    /** Logs the failure, unless it is a refusal or has been logged already. */
    ResponseErrorException reported(String purpose, Throwable failure) {
        return cause(failure) instanceof ResponseErrorException known ? known : client.crashed(purpose, cause(failure));
    }

    static Throwable cause(Throwable failure) {
        return failure instanceof CompletionException
                ? Objects.requireNonNullElse(failure.getCause(), failure)
                : failure;
    }
}
