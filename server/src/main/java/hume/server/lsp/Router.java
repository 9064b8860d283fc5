package hume.server.lsp;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;

/**
 * Hands each message to its handler, on the reader thread and so in the order sent, and keeps to the protocol's life
 * cycle. Every request gets exactly one answer. A notification with no handler is dropped.
 */
final class Router {
    static final String INITIALIZE = "initialize";

    private enum Phase {
        NEW,
        RUNNING,
        SHUT_DOWN
    }

    /** Is told of a notification that was not carried out, or not to its end. */
    interface LossHandler {
        void lost(Message notification, String reason);
    }

    private final Map<String, Function<JsonElement, CompletableFuture<?>>> requests = new HashMap<>();
    private final Map<String, Consumer<JsonElement>> notifications = new HashMap<>();
    private final Map<JsonElement, CompletableFuture<?>> unanswered = new ConcurrentHashMap<>();
    private final Client client;
    private final Tasks tasks;
    private final Runnable onExit;
    private LossHandler onLoss = (notification, reason) -> {};
    private Runnable onShutdown = () -> {};
    private volatile Phase phase = Phase.NEW;

    Router(Client client, Tasks tasks, Runnable onExit) {
        this.tasks = tasks;
        this.client = client;
        this.onExit = onExit;
        onNotification("$/cancelRequest", JsonObject.class, this::cancel);
        requests.put("shutdown", unused -> {
            phase = Phase.SHUT_DOWN;
            onShutdown.run();
            return CompletableFuture.completedFuture(null);
        });
    }

    /** If the client cancels the request, the future that the handler returns is cancelled. */
    <P> void onRequest(String method, Class<P> type, Function<P, CompletableFuture<?>> handler) {
        requests.put(method, parameters -> handler.apply(Json.bind(parameters, type)));
    }

    <P> void onNotification(String method, Class<P> type, Consumer<P> handler) {
        notifications.put(method, parameters -> handler.accept(Json.bind(parameters, type)));
    }

    /** For a notification whose parameters say nothing, and so may be anything. */
    void onNotification(String method, Runnable handler) {
        notifications.put(method, unused -> handler.run());
    }

    void onLoss(LossHandler handler) {
        onLoss = handler;
    }

    void onShutdown(Runnable handler) {
        onShutdown = handler;
    }

    boolean isShutDown() {
        return phase == Phase.SHUT_DOWN;
    }

    void receive(Message message) {
        if (message.isResponse()) {
            client.responded(message);
        } else if (message.isNotification() && message.fault() != Message.Fault.NOT_JSON) {
            notification(message);
        } else if (message.fault() == null) {
            request(message);
        } else {
            ResponseErrorCode code = message.fault() == Message.Fault.NOT_JSON
                    ? ResponseErrorCode.ParseError
                    : ResponseErrorCode.InvalidRequest;
            client.refuse(message.id(), error(code, "The message was not read. " + message.reason()));
            if (message.isNotification()) {
                notification(message);
            }
        }
    }

    void cancelAll() {
        unanswered.values().forEach(answer -> answer.cancel(false));
    }

    private void cancel(JsonObject parameters) {
        CompletableFuture<?> answer = unanswered.get(Json.member(parameters, "id"));
        if (answer != null) {
            answer.cancel(false);
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // Both outcomes go to the client.
    private void request(Message request) {
        JsonElement id = request.id();
        String method = request.method();
        try {
            CompletableFuture<?> answer = handlerOf(method).apply(request.parameters());
            if (method.equals(INITIALIZE)) {
                phase = Phase.RUNNING;
            }
            unanswered.put(id, answer);
            answer.whenComplete((result, failure) -> {
                unanswered.remove(id, answer);
                if (failure == null) {
                    client.answer(id, result);
                } else {
                    client.refuse(id, refusal(method, failure));
                }
            });
        } catch (RuntimeException | Error failure) {
            client.refuse(id, refusal(method, failure));
        }
    }

    private Function<JsonElement, CompletableFuture<?>> handlerOf(String method) {
        if (phase == Phase.NEW && !method.equals(INITIALIZE)) {
            throw error(ResponseErrorCode.ServerNotInitialized, "The first request must be initialize.");
        }
        if (phase == Phase.SHUT_DOWN) {
            throw error(ResponseErrorCode.InvalidRequest, "The server has been shut down.");
        }
        if (phase == Phase.RUNNING && method.equals(INITIALIZE)) {
            throw error(ResponseErrorCode.InvalidRequest, "The server is already initialized.");
        }
        Function<JsonElement, CompletableFuture<?>> handler = requests.get(method);
        if (handler == null) {
            throw error(ResponseErrorCode.MethodNotFound, "This server has no method " + method + ".");
        }
        return handler;
    }

    private void notification(Message notification) {
        Consumer<JsonElement> handler = notifications.get(notification.method());
        if (notification.method().equals("exit")) {
            onExit.run();
        } else if (handler != null && phase == Phase.RUNNING) {
            try {
                if (notification.fault() != null) {
                    throw error(ResponseErrorCode.InvalidRequest, notification.reason());
                }
                handler.accept(notification.parameters());
            } catch (RuntimeException | Error failure) {
                String reason = refusal(notification.method(), failure)
                        .getResponseError()
                        .getMessage();
                client.log(MessageType.Warning, notification.method() + " was dropped. " + reason);
                onLoss.lost(notification, reason);
            }
        }
    }

    private ResponseErrorException refusal(String method, Throwable failure) {
        return Tasks.cause(failure) instanceof CancellationException
                ? error(ResponseErrorCode.RequestCancelled, method + " was cancelled.")
                : tasks.reported(method, failure);
    }

    static ResponseErrorException error(ResponseErrorCode code, String message) {
        return new ResponseErrorException(new ResponseError(code, message, null));
    }
}
