package hume.analysis.math;

import static hume.analysis.math.Samples.atLeast;
import static hume.analysis.math.Samples.atMost;
import static hume.analysis.math.Samples.box;
import static hume.analysis.math.Samples.equal;
import static hume.analysis.math.Samples.x;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PolyhedronTest {
    private static Polyhedron of(Constraint... constraints) {
        return Polyhedron.of(List.of(constraints));
    }

    private static List<Integer> first(int count) {
        return IntStream.range(0, count).boxed().toList();
    }

    private static Linear sum(int count) {
        return first(count).stream().map(Linear::variable).reduce(Linear.ZERO, Linear::plus);
    }

    @Test
    void solvesEachEqualityForItsHighestVariable() {
        Polyhedron cycle = of(atMost(x(0).minus(x(1)), 0), atMost(x(1).minus(x(2)), 1), atMost(x(2).minus(x(0)), -1));
        assertEquals("[-1 >= 0]", cycle.and(atLeast(x(2).minus(x(0)), 0)).toString());
        Polyhedron chain = of(equal(x(2).minus(x(1)), 1), equal(x(1).minus(x(0)), 1), atLeast(x(2), 2));
        assertEquals("[-x0 + x1 - 1 = 0, -x0 + x2 - 2 = 0, x0 >= 0]", chain.toString());
        assertEquals(x(0).times(2).plus(3), chain.reduce(x(1).plus(x(2))));
        assertEquals(List.of(0, 1, 2), chain.variables());
    }

    @Test
    void tighteningFindsSystemsWithNoIntegerPoint() {
        Polyhedron parity = of(equal(x(0).times(2).minus(x(1).times(2)), 1));
        Polyhedron half = of(atLeast(x(0).times(2), 1), atMost(x(0).times(2), 1));
        Polyhedron thirds = of(atLeast(x(0).times(3), 1), atMost(x(0).times(3), 2));
        Polyhedron evenAndOdd = of(equal(x(2).minus(x(0).times(2)), 0), equal(x(2).minus(x(1).times(2)), 1));
        for (Polyhedron polyhedron : List.of(parity, half, thirds, evenAndOdd)) {
            assertFalse(polyhedron.isEmpty());
            assertEquals(Polyhedron.EMPTY, polyhedron.tightened());
        }
    }

    @Test
    void boundsASumOfThirtyBitsWithoutItsBillionVertices() {
        Polyhedron bits = Polyhedron.of(box(first(30), 0, 1)).and(Constraint.equal(x(30), sum(30)));
        new Allowance(2_000_000, () -> {}).run(() -> {
            assertEquals(Rational.of(30), bits.maximum(x(30)));
            assertEquals(Polyhedron.of(box(List.of(30), 0, 30)), bits.project(v -> v == 30));
            return bits;
        });
        assertNull(bits.generators(first(30)));
    }

    @Test
    void hullLeavesSharedBlocksAlone() {
        Polyhedron shared = Polyhedron.of(box(first(30), 0, 1));
        Polyhedron near = of(equal(x(40), 0), equal(x(41), 0));
        Polyhedron far = of(equal(x(40), 1), atLeast(x(41), 2), atMost(x(41), 3));
        Polyhedron triangle =
                of(atMost(x(40), 1), atLeast(x(41).minus(x(40).times(2)), 0), atMost(x(41).minus(x(40).times(3)), 0));
        assertEquals(shared.and(triangle), shared.and(near).hull(shared.and(far)));
    }

    @Test
    void anOversizedHullStillKeepsBoundsAndCommonEqualities() {
        Polyhedron low = Polyhedron.of(box(first(12), 0, 1)).and(List.of(equal(x(20), 0), equal(x(21), 1)));
        Polyhedron high = Polyhedron.of(box(first(12), 2, 3)).and(List.of(equal(x(20), 1), equal(x(21), 3)));
        Polyhedron hull = low.hull(high);
        assertTrue(hull.contains(low) && hull.contains(high));
        assertEquals(Interval.of(Rational.ZERO, Rational.of(3)), hull.range(x(7)));
        assertTrue(hull.entails(equal(x(21).minus(x(20).times(2)), 1)));
    }

    @Test
    void wideningKeepsARelationHoweverItWasWritten() {
        Polyhedron twice = of(equal(x(1).minus(x(0)), 0), atLeast(x(1), 0), atMost(x(1), 1));
        Polyhedron thrice = of(equal(x(0).minus(x(1)), 0), atLeast(x(0), 0), atMost(x(0), 2));
        Polyhedron limit = of(equal(x(0).minus(x(1)), 0), atLeast(x(0), 0));
        assertEquals(limit, twice.widen(thrice, List.of()));
        assertEquals(limit.and(atMost(x(0), 9)), twice.widen(thrice, List.of(atMost(x(0), 1), atMost(x(1), 9))));
        assertEquals(twice, of(equal(x(0), 0), equal(x(1), 0)).widen(twice, List.of()));
    }

    @Test
    void theEmptyPolyhedronHasNoPointsAndNoMaximum() {
        assertEquals(new Generators(List.of(), List.of(), List.of()), Polyhedron.EMPTY.generators(first(2)));
        assertEquals(Polyhedron.EMPTY, Polyhedron.EMPTY.substitute(Linear::variable));
        assertEquals(List.of(), Polyhedron.EMPTY.variables());
        assertThrows(IllegalStateException.class, () -> Polyhedron.EMPTY.maximum(x(0)));
    }
}
