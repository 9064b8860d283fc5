package hume.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class OnceTest {
    private final Once<String, String> once = new Once<>();
    private final CompletableFuture<String> firstResult = new CompletableFuture<>();

    @Test
    void aSecondThreadWaitsForTheFirstResult() {
        startFirst();
        assertEquals("first", once.get("key", () -> firstResult.complete("first"), () -> "second"));
    }

    @Test
    void aWaitingThreadTakesOverFromOneThatGivesUp() {
        startFirst();
        assertEquals("second", once.get("key", () -> firstResult.cancel(false), () -> "second"));
    }

    @Test
    void aWaitingThreadCanBeCancelledAndOtherKeysDoNotWait() {
        startFirst();
        Runnable cancelled = () -> {
            throw new CancellationException();
        };
        assertThrows(CancellationException.class, () -> once.get("key", cancelled, () -> "second"));
        assertEquals("other", once.get("other key", cancelled, () -> "other"));
        firstResult.complete("first");
    }

    @SuppressWarnings("FutureReturnValueIgnored")
    private void startFirst() {
        CompletableFuture<String> started = new CompletableFuture<>();
        CompletableFuture.runAsync(() -> once.get("key", () -> {}, () -> {
            started.complete("");
            return firstResult.join();
        }));
        started.join();
    }
}
