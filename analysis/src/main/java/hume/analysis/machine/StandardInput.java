package hume.analysis.machine;

import hume.analysis.core.Network;
import hume.analysis.types.Type;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** {@code std_in}, as one input that is wired to it sees it. Unlike a made-up value, one that was read is never withdrawn. */
final class StandardInput {
    private final TypedInput text;
    private final Type type;
    private final SizeLimits limits;
    private final int pause;
    private int turnsToWait;
    private boolean ended;

    StandardInput(TypedInput text, Network network, Network.End input) {
        this.text = text;
        type = network.boxes().get(input.box()).inputs().get(input.port()).type();
        limits = SizeLimits.of(network, input);
        pause = network.boxes().size() - 1;
    }

    boolean hasEnded() {
        return ended;
    }

    /**
     * Whether to read in this turn. Reading holds up every box until someone types, so the last value is first given
     * time to pass through all of them.
     */
    boolean isDue(boolean networkIsIdle) {
        return !ended && (networkIsIdle || turnsToWait-- <= 0);
    }

    /** Null at the end of the input. A value beyond the limits is refused, since the bounds count on them. */
    @Nullable
    Value next() throws TypedInput.Unreadable {
        turnsToWait = pause;
        Value value = text.next(type);
        ended = value == null;
        Optional<String> broken = value == null ? Optional.empty() : limits.brokenBy(value);
        if (broken.isPresent()) {
            throw new TypedInput.Unreadable(broken.get());
        }
        return value;
    }
}
