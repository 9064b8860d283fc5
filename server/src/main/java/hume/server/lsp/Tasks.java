package hume.server.lsp;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.function.Function;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;

/** The one place where work leaves the reader thread, and where a bug becomes one failed result and one log entry. */
final class Tasks {
    private Tasks() {}

    /**
     * Starts the work. Cancelling the future that comes back, and no future derived from it, stops the work.
     *
     * @param work is given a check to call now and then, which throws once the result is no longer wanted
     */
    static <T> CompletableFuture<T> start(Executor executor, String purpose, Function<Runnable, T> work) {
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

    private static ResponseErrorException reported(String purpose, Throwable crash) {
        if (crash instanceof CompletionException && crash.getCause() instanceof ResponseErrorException earlier) {
            return earlier;
        }
        return Router.error(ResponseErrorCode.InternalError, log(purpose, crash));
    }

    /** Returns the entry's first line. */
    static String log(String purpose, Throwable crash) {
        String message = "Internal error in " + purpose + ": " + crash;
        System.err.println(message);
        crash.printStackTrace(System.err);
        return message;
    }
}
