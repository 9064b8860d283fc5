package hume.analysis.math;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Phaser;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class AllowanceTest {
    private static int charge(long steps) {
        Allowance.charge(steps);
        return 0;
    }

    @Test
    void theInnerAllowanceReplacesTheOuterUntilItEnds() {
        Allowance outer = new Allowance(10, () -> {});
        Allowance inner = new Allowance(100, () -> {});
        outer.run(() -> {
            inner.run(() -> charge(100));
            assertThrows(Allowance.Exhausted.class, () -> inner.run(() -> charge(1)));
            return charge(4);
        });
        charge(1000);
        assertEquals(6, outer.remaining());
    }

    @Test
    void eachThreadSpendsOnlyItsOwn() throws InterruptedException {
        // More threads than there are recent seats, all under their allowances at once.
        List<Allowance> allowances =
                Stream.generate(() -> new Allowance(1_000, () -> {})).limit(200).toList();
        Phaser together = new Phaser(allowances.size());
        List<Thread> threads = allowances.stream()
                .map(allowance -> new Thread(() -> allowance.run(() -> {
                    together.arriveAndAwaitAdvance();
                    return IntStream.range(0, 900).map(unused -> charge(1)).sum();
                })))
                .toList();
        threads.forEach(Thread::start);
        for (Thread thread : threads) {
            thread.join();
        }
        allowances.forEach(allowance -> assertEquals(100, allowance.remaining()));
    }

    @Test
    void longWorkIsCancelled() {
        int[] checks = {0};
        Allowance allowance = new Allowance(Long.MAX_VALUE, () -> {
            if (++checks[0] == 3) {
                throw new CancellationException();
            }
        });
        assertThrows(CancellationException.class, () -> {
            for (int i = 0; i < 1_000_000; i++) {
                allowance.spend(1);
            }
        });
    }

    @Test
    void equalPolyhedraAreChargedAlikeWhateverTheirHistory() {
        PolyhedronPropertiesTest.forSamples(samples -> {
            List<Constraint> constraints = new ArrayList<>(samples.constraints(6));
            Polyhedron used = Polyhedron.of(constraints);
            Polyhedron other = Polyhedron.of(samples.constraints(4));
            long firstTime = cost(used, other);
            Collections.reverse(constraints);
            assertEquals(firstTime, cost(used, other));
            assertEquals(firstTime, cost(Polyhedron.of(constraints), other));
            assertTrue(firstTime > 0 || used.constraints().size() < 2 || other.isEmpty());
        });
    }

    private static long cost(Polyhedron first, Polyhedron second) {
        Allowance allowance = new Allowance(Long.MAX_VALUE, () -> {});
        allowance.run(() -> first.hull(second).and(first).project(v -> v < 10));
        return Long.MAX_VALUE - allowance.remaining();
    }
}
