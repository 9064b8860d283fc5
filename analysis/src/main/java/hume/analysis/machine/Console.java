package hume.analysis.machine;

import java.io.Reader;
import java.util.Optional;

/** The standard streams, which are the only devices that a run opens. */
public interface Console {
    /** Shows nothing, and has no input, so that {@code std_in} gets made-up values like any other source. */
    Console NONE = new Console() {};

    default Optional<Reader> input() {
        return Optional.empty();
    }

    /** Text for {@code std_out}, which need not be a whole line. */
    default void print(String text) {}

    /** Text for {@code std_err}, and traces. */
    default void log(String text) {}
}
