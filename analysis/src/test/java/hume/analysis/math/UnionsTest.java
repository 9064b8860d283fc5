package hume.analysis.math;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class UnionsTest {
    private static final int EDGE = 5;
    private final Random random = new Random(3);

    @Test
    void subtractingKeepsExactlyTheOtherGridPoints() {
        for (int round = 0; round < 200; round++) {
            List<Polyhedron> parts = union(2);
            List<Polyhedron> removed = union(3);
            Set<List<Integer>> expected = points(parts);
            expected.removeAll(points(removed));
            assertEquals(expected, points(Unions.subtract(parts, removed)));
        }
    }

    @Test
    void simplifyingIsExactWithinTheLimitAndLosesNothingPastIt() {
        for (int round = 0; round < 200; round++) {
            List<Polyhedron> parts = union(6);
            assertEquals(points(parts), points(Unions.simplify(parts, 6)));
            List<Polyhedron> coarse = Unions.simplify(parts, 2);
            assertTrue(coarse.size() <= 2 && points(coarse).containsAll(points(parts)));
        }
    }

    @Test
    void neighboursOnTheGridBecomeOne() {
        Linear x = Linear.variable(0);
        List<Polyhedron> parts = List.of(
                Polyhedron.ALL.and(Constraint.equal(x, Linear.ZERO)),
                Polyhedron.ALL.and(Constraint.atLeast(x, Linear.constant(1))));
        assertEquals(List.of(Polyhedron.ALL.and(Constraint.atLeast(x, Linear.ZERO))), Unions.simplify(parts, 6));
    }

    private List<Polyhedron> union(int count) {
        return Stream.generate(() -> Polyhedron.of(List.of(constraint(), constraint(), constraint())))
                .limit(count)
                .toList();
    }

    private Constraint constraint() {
        Linear form = Linear.variable(0)
                .times(random.nextInt(5) - 2L)
                .plus(Linear.variable(1).times(random.nextInt(5) - 2L));
        return Constraint.atLeast(form, Linear.constant(random.nextInt(7) - 3L));
    }

    private static Set<List<Integer>> points(List<Polyhedron> parts) {
        Set<List<Integer>> points = new HashSet<>();
        for (int x = -EDGE; x <= EDGE; x++) {
            for (int y = -EDGE; y <= EDGE; y++) {
                List<Integer> point = List.of(x, y);
                if (parts.stream()
                        .anyMatch(part -> !part.substitute(variable -> Linear.constant(point.get(variable)))
                                .isEmpty())) {
                    points.add(point);
                }
            }
        }
        return points;
    }
}
