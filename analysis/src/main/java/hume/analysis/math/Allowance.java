package hume.analysis.math;

import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A limit on work, counted in steps rather than seconds so that results do not depend on the machine. An allowance
 * belongs to one thread at a time.
 */
public final class Allowance {
    private static final long STEPS_BETWEEN_CHECKS = 20_000;
    private static final ThreadLocal<@Nullable Allowance> CURRENT = new ThreadLocal<>();

    /** The steps have run out. The caller is expected to fall back to a weaker result. */
    public static final class Exhausted extends RuntimeException {
        private static final long serialVersionUID = 1;

        private Exhausted() {
            super("The work allowance ran out", null, false, false);
        }
    }

    private final Runnable cancellationCheck;
    private long remaining;
    private long untilCheck;

    /** The check is run now and then, and cancels the work by throwing. */
    public Allowance(long steps, Runnable cancellationCheck) {
        this.remaining = steps;
        this.cancellationCheck = cancellationCheck;
    }

    /** Spends from the allowance under which this thread is running, if any. */
    public static void charge(long steps) {
        Allowance current = CURRENT.get();
        if (current != null) {
            current.spend(steps);
        }
    }

    /** Does the work on an allowance of its own, under the current one's cancellation. Nothing if that runs out. */
    public static <T> Optional<T> attempt(long steps, Supplier<T> work) {
        Allowance current = CURRENT.get();
        try {
            return Optional.of(new Allowance(steps, current == null ? () -> {} : current.cancellationCheck).run(work));
        } catch (Exhausted exhausted) {
            return Optional.empty();
        }
    }

    /** Throws {@link Exhausted} if fewer steps remain, and from then on. */
    public void spend(long steps) {
        untilCheck -= steps;
        if (untilCheck <= 0) {
            untilCheck = STEPS_BETWEEN_CHECKS;
            cancellationCheck.run();
        }
        if (steps > remaining) {
            remaining = -1;
            throw new Exhausted();
        }
        remaining -= steps;
    }

    public long remaining() {
        return Math.max(0, remaining);
    }

    /** Does the work with this as the thread's allowance, in place of any outer one. */
    public <T> T run(Supplier<T> work) {
        Allowance outer = CURRENT.get();
        CURRENT.set(this);
        try {
            return work.get();
        } finally {
            CURRENT.set(outer);
        }
    }
}
