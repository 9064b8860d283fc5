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
    private static final ThreadLocal<Seat> SEATS = new ThreadLocal<>();

    /**
     * Seats that were used lately, by thread number, because a {@link ThreadLocal} takes longer to read than most
     * charges are worth. Threads may overwrite each other here: each uses a seat only if it is its own.
     */
    private static final @Nullable Seat[] RECENT_SEATS = new Seat[64];

    /** Where a thread keeps the allowance under which it is running. */
    private static final class Seat {
        final Thread thread = Thread.currentThread();

        @Nullable
        Allowance allowance;
    }

    /** The steps have run out. The caller is expected to fall back to a weaker result. */
    public static final class Exhausted extends RuntimeException {
        private static final long serialVersionUID = 1;

        public Exhausted() {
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
        Allowance current = seat().allowance;
        if (current != null) {
            current.spend(steps);
        }
    }

    /** Does the work on an allowance of its own, under the current one's cancellation. Nothing if that runs out. */
    public static <T> Optional<T> attempt(long steps, Supplier<T> work) {
        Allowance current = seat().allowance;
        return new Allowance(steps, current == null ? () -> {} : current.cancellationCheck).attempt(work);
    }

    /** As {@link #run}, but nothing if the steps run out. */
    public <T> Optional<T> attempt(Supplier<T> work) {
        try {
            return Optional.of(run(work));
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
        Seat seat = seat();
        Allowance outer = seat.allowance;
        seat.allowance = this;
        try {
            return work.get();
        } finally {
            seat.allowance = outer;
        }
    }

    private static Seat seat() {
        Thread thread = Thread.currentThread();
        int index = (int) thread.getId() & (RECENT_SEATS.length - 1);
        Seat seat = RECENT_SEATS[index];
        if (seat == null || seat.thread != thread) {
            seat = SEATS.get();
            if (seat == null) {
                seat = new Seat();
                SEATS.set(seat);
            }
            RECENT_SEATS[index] = seat;
        }
        return seat;
    }
}
