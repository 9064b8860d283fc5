package hume.analysis.containment;

import hume.analysis.math.Allowance;
import java.util.Arrays;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Turns an internal failure into a result that claims nothing, and logs it. */
public final class Containment {
    private static final int FRAMES_LOGGED = 30;

    /** Makes the result for work that has failed. */
    public interface Fallback<T> {
        /** The clause says what happened, and can follow "because". */
        T instead(String clause);
    }

    private Containment() {}

    /**
     * Cancellation and the end of an outer allowance are no failures, and pass through.
     *
     * @param subject what the work is on, as a message would name it
     */
    public static <T> T attempt(Supplier<String> subject, Supplier<T> work, Fallback<T> fallback) {
        try {
            return work.get();
        } catch (CancellationException | Allowance.Exhausted expected) {
            throw expected;
        } catch (OutOfMemoryError exhausted) {
            return fallback.instead(logged("Java ran out of memory on " + subject.get(), exhausted));
        } catch (RuntimeException | StackOverflowError | AssertionError failure) {
            String kind = failure.getClass().getSimpleName();
            return fallback.instead(logged("hume had an internal error (" + kind + ") on " + subject.get(), failure));
        }
    }

    /** The message of the diagnostic that admits a failure. */
    public static String admission(String clause) {
        return "This was not fully checked, because " + clause + ". The log on standard error has the details.";
    }

    private static String logged(String clause, Throwable failure) {
        System.err.println(Arrays.stream(failure.getStackTrace())
                .limit(FRAMES_LOGGED)
                .map(frame -> "\n\tat " + frame)
                .collect(Collectors.joining("", clause + ": " + failure, "")));
        return clause;
    }
}
