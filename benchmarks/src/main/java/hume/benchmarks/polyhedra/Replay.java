package hume.benchmarks.polyhedra;

import hume.analysis.math.Allowance;
import hume.benchmarks.polyhedra.Operation.Kind;
import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Times a trace in our polyhedra. */
final class Replay {
    /** Time for the optimising compiler to finish, however short the trace. */
    private static final long WARM_UP_SECONDS = 12;

    private static final int TIMED_PASSES = 20;

    private Replay() {}

    /** The mean nanoseconds of a pass, for each kind of operation. Throws if a result is not the recorded one. */
    static Map<Kind, Long> time(List<Trace.Entry> entries) {
        Map<Kind, List<Supplier<@Nullable Object>>> calls = new EnumMap<>(Kind.class);
        for (Trace.Entry entry : entries) {
            Operation operation = entry.operation();
            if (!operation.result(operation.call().get()).equals(entry.result())) {
                throw new IllegalStateException("The replay gives another result for " + entry);
            }
            calls.computeIfAbsent(operation.kind(), kind -> new ArrayList<>()).add(operation.call());
        }
        System.gc();
        long warm = System.nanoTime() + TimeUnit.SECONDS.toNanos(WARM_UP_SECONDS);
        while (System.nanoTime() < warm) {
            calls.values().forEach(Replay::timeCharged);
        }
        Map<Kind, Long> times = new EnumMap<>(Kind.class);
        for (int pass = 0; pass < TIMED_PASSES; pass++) {
            calls.forEach((kind, ofKind) -> times.merge(kind, timeCharged(ofKind) / TIMED_PASSES, Long::sum));
        }
        return times;
    }

    /** An analysis always counts its steps, so the replay pays for that too. */
    private static long timeCharged(List<Supplier<@Nullable Object>> calls) {
        return new Allowance(Long.MAX_VALUE, () -> {}).run(() -> timeOnce(calls));
    }

    private static long timeOnce(List<Supplier<@Nullable Object>> calls) {
        // Results are stored, so that the compiler cannot leave out the work.
        @Nullable Object[] recent = new Object[16];
        long start = clock();
        for (int i = 0; i < calls.size(); i++) {
            recent[i % recent.length] = calls.get(i).get();
        }
        return clock() - start;
    }

    /** This thread's processor time, and the pauses in which its garbage was collected. */
    private static long clock() {
        long time = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        for (GarbageCollectorMXBean collector : ManagementFactory.getGarbageCollectorMXBeans()) {
            time += TimeUnit.MILLISECONDS.toNanos(collector.getCollectionTime());
        }
        return time;
    }
}
