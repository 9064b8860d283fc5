package hume.server.lsp;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.lsp4j.jsonrpc.Endpoint;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.json.JsonRpcMethod;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;

/**
 * Hands each message to its handler, on the reader thread and so in the order sent, and keeps to the protocol's life
 * cycle. A request with no handler is refused and a notification with none is dropped.
 */
final class Router implements Endpoint {
    static final String INITIALIZE = "initialize";
    static final String SHUTDOWN = "shutdown";
    static final String EXIT = "exit";

    private enum Phase {
        NEW,
        RUNNING,
        SHUT_DOWN
    }

    private final Map<String, JsonRpcMethod> methods = new HashMap<>();
    private final Map<String, Function<Object, CompletableFuture<?>>> requests = new HashMap<>();
    private final Map<String, Consumer<Object>> notifications = new HashMap<>();
    private Phase phase = Phase.NEW;

    <P> void onRequest(String method, Class<P> parameters, Function<P, CompletableFuture<?>> handler) {
        methods.put(method, JsonRpcMethod.request(method, Object.class, parameters));
        requests.put(
                method,
                given -> parameters.isInstance(given)
                        ? handler.apply(parameters.cast(given))
                        : refusal(ResponseErrorCode.InvalidParams, method + " needs parameters."));
    }

    <P> void onNotification(String method, Class<P> parameters, Consumer<P> handler) {
        methods.put(method, JsonRpcMethod.notification(method, parameters));
        notifications.put(method, given -> {
            if (parameters.isInstance(given)) {
                handler.accept(parameters.cast(given));
            }
        });
    }

    void onExit(Runnable handler) {
        notifications.put(EXIT, ignored -> handler.run());
    }

    /** A live view, from which LSP4J learns how to read the parameters of each method. */
    Map<String, JsonRpcMethod> methods() {
        return methods;
    }

    boolean isShutDown() {
        return phase == Phase.SHUT_DOWN;
    }

    @Override
    public CompletableFuture<?> request(String method, Object parameters) {
        if (phase == Phase.NEW && !method.equals(INITIALIZE)) {
            return refusal(ResponseErrorCode.ServerNotInitialized, "The first request must be initialize.");
        }
        if (phase == Phase.SHUT_DOWN) {
            return refusal(ResponseErrorCode.InvalidRequest, "The server has been shut down.");
        }
        if (phase == Phase.RUNNING && method.equals(INITIALIZE)) {
            return refusal(ResponseErrorCode.InvalidRequest, "The server is already initialized.");
        }
        if (method.equals(SHUTDOWN)) {
            phase = Phase.SHUT_DOWN;
            return CompletableFuture.completedFuture(null);
        }
        Function<Object, CompletableFuture<?>> handler = requests.get(method);
        if (handler == null) {
            return refusal(ResponseErrorCode.MethodNotFound, "This server has no method " + method + ".");
        }
        CompletableFuture<?> reply = handler.apply(parameters);
        if (method.equals(INITIALIZE) && !reply.isCompletedExceptionally()) {
            phase = Phase.RUNNING;
        }
        return reply;
    }

    @Override
    public void notify(String method, Object parameters) {
        Consumer<Object> handler = notifications.get(method);
        if (handler != null && (phase == Phase.RUNNING || method.equals(EXIT))) {
            try {
                handler.accept(parameters);
            } catch (RuntimeException | Error crash) {
                // An Error that reached LSP4J would end its message loop for good.
                Tasks.log(method, crash);
            }
        }
    }

    static CompletableFuture<?> refusal(ResponseErrorCode code, String message) {
        return CompletableFuture.failedFuture(error(code, message));
    }

    static ResponseErrorException error(ResponseErrorCode code, String message) {
        return new ResponseErrorException(new ResponseError(code, message, null));
    }
}
