package hume.analysis.math;

import static hume.analysis.math.Samples.VARIABLES;
import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;

/** Every operation on random polyhedra, against brute force. Set {@code -Dmath.samples} for a longer run. */
class PolyhedronPropertiesTest {
    static final int SAMPLES = Integer.getInteger("math.samples", 300);

    static void forSamples(Consumer<Samples> check) {
        for (int seed = 0; seed < SAMPLES; seed++) {
            try {
                check.accept(new Samples(seed));
            } catch (AssertionError | RuntimeException failure) {
                throw new AssertionError("Seed " + seed + ": " + failure, failure);
            }
        }
    }

    private static Polyhedron solvable(Samples samples) {
        Polyhedron polyhedron = Polyhedron.of(samples.constraints(7));
        return polyhedron.isEmpty() ? solvable(samples) : polyhedron;
    }

    private static void assertCanonical(Polyhedron polyhedron) {
        assertEquals(Polyhedron.of(polyhedron.constraints()), polyhedron);
    }

    @Test
    void keepsExactlyThePointsOfItsConstraints() {
        forSamples(samples -> {
            List<Constraint> constraints = samples.constraints(8);
            List<Constraint> minimal = Polyhedron.of(constraints).constraints();
            for (IntFunction<Rational> point : BruteForce.GRID) {
                assertEquals(BruteForce.holds(constraints, point), BruteForce.holds(minimal, point));
            }
        });
    }

    @Test
    void findsEmptinessRangesAndEntailment() {
        int[] empty = {0};
        forSamples(samples -> {
            List<Constraint> constraints = samples.constraints(8);
            Polyhedron polyhedron = Polyhedron.of(constraints);
            Linear form = samples.form();
            Interval expected = BruteForce.range(constraints, form);
            assertEquals(expected == null, polyhedron.isEmpty());
            if (expected == null) {
                empty[0]++;
                return;
            }
            assertEquals(expected, polyhedron.range(form));
            assertEquals(expected, polyhedron.range(polyhedron.reduce(form)));
            assertEquals(
                    Interval.of(Rational.ZERO, null).contains(expected), polyhedron.entails(Samples.atLeast(form, 0)));
            assertEquals(Interval.point(Rational.ZERO).equals(expected), polyhedron.entails(Samples.equal(form, 0)));
        });
        assertTrue(SAMPLES / 20 < empty[0] && empty[0] < SAMPLES / 2, "empty samples: " + empty[0]);
    }

    @Test
    void hasNoRedundantInequalityAndNoHiddenEquality() {
        forSamples(samples -> {
            Polyhedron polyhedron = solvable(samples);
            for (Constraint constraint : polyhedron.constraints()) {
                List<Constraint> others = new ArrayList<>(polyhedron.constraints());
                others.remove(constraint);
                if (constraint.isEquality()) {
                    int defined = Collections.max(constraint.variables());
                    assertFalse(
                            others.stream().anyMatch(other -> other.variables().contains(defined)));
                } else {
                    Interval without = requireNonNull(BruteForce.range(others, constraint.form()));
                    assertFalse(Interval.of(Rational.ZERO, null).contains(without));
                    assertNotEquals(Rational.ZERO, without.high());
                }
            }
        });
    }

    @Test
    void isTheSameHoweverItWasBuilt() {
        forSamples(samples -> {
            List<Constraint> constraints = samples.constraints(12);
            Polyhedron atOnce = Polyhedron.of(constraints);
            Collections.shuffle(constraints, samples.random);
            Polyhedron oneByOne = Polyhedron.ALL;
            for (Constraint constraint : constraints) {
                oneByOne = oneByOne.and(constraint);
            }
            assertEquals(atOnce, oneByOne);
            assertEquals(atOnce.hashCode(), oneByOne.hashCode());
            int half = constraints.size() / 2;
            Polyhedron firstHalf = Polyhedron.of(constraints.subList(0, half));
            assertEquals(atOnce, firstHalf.and(Polyhedron.of(constraints.subList(half, constraints.size()))));
            assertTrue(firstHalf.contains(atOnce));
            assertEquals(atOnce.equals(firstHalf), atOnce.contains(firstHalf));
        });
    }

    @Test
    void projectsExactly() {
        forSamples(samples -> {
            List<Constraint> expected = samples.constraints(8);
            Polyhedron polyhedron = Polyhedron.of(expected);
            List<Integer> kept = new ArrayList<>();
            for (int variable : VARIABLES) {
                if (samples.random.nextInt(5) < 3) {
                    kept.add(variable);
                } else {
                    expected = BruteForce.eliminate(expected, variable);
                }
            }
            assertEquals(Polyhedron.of(expected), polyhedron.project(kept::contains));
        });
    }

    @Test
    void substitutesAllVariablesAtOnce() {
        forSamples(samples -> {
            List<Constraint> constraints = samples.constraints(3);
            List<Linear> forms =
                    VARIABLES.stream().map(unused -> samples.form()).toList();
            IntFunction<Linear> replacement = variable -> forms.get(VARIABLES.indexOf(variable));
            List<Constraint> result =
                    Polyhedron.of(constraints).substitute(replacement).constraints();
            for (int i = 0; i < BruteForce.GRID.size(); i += 7) {
                IntFunction<Rational> point = BruteForce.GRID.get(i);
                assertEquals(
                        BruteForce.holds(constraints, v -> replacement.apply(v).evaluate(point)),
                        BruteForce.holds(result, point));
            }
        });
    }

    @Test
    void tighteningAndNegationKeepTheIntegerPoints() {
        forSamples(samples -> {
            Polyhedron polyhedron = solvable(samples);
            Polyhedron tightened = polyhedron.tightened();
            assertTrue(polyhedron.contains(tightened));
            Constraint constraint = samples.constraint();
            List<Constraint> negations = constraint.negations();
            for (IntFunction<Rational> point : BruteForce.GRID) {
                assertEquals(
                        BruteForce.holds(polyhedron.constraints(), point),
                        BruteForce.holds(tightened.constraints(), point));
                assertEquals(
                        constraint.holdsAt(point) ? 0 : 1,
                        negations.stream().filter(other -> other.holdsAt(point)).count());
            }
        });
    }

    @Test
    void hullReachesAsFarAsItsOperandsInEveryDirectionAndNoFurther() {
        forSamples(samples -> {
            Polyhedron first = solvable(samples);
            Polyhedron related = first.project(v -> v != 5).and(samples.constraints(2));
            Polyhedron second = samples.random.nextBoolean() && !related.isEmpty() ? related : solvable(samples);
            Polyhedron hull = first.hull(second);
            assertCanonical(hull);
            assertEquals(hull, second.hull(first));
            List<Linear> directions = new ArrayList<>();
            for (Polyhedron polyhedron : List.of(first, second, hull)) {
                polyhedron.constraints().forEach(constraint -> directions.add(constraint.form()));
                directions.add(samples.form());
            }
            for (Linear direction : directions) {
                assertEquals(first.range(direction).join(second.range(direction)), hull.range(direction));
            }
            Generators corners = requireNonNull(hull.generators(VARIABLES));
            if (corners.lines().isEmpty()) {
                for (List<Rational> corner : corners.points()) {
                    assertTrue(BruteForce.holds(first.constraints(), BruteForce.at(corner))
                            || BruteForce.holds(second.constraints(), BruteForce.at(corner)));
                }
            }
        });
    }

    @Test
    void generatorsSpanThePolyhedron() {
        forSamples(samples -> {
            Polyhedron polyhedron = solvable(samples);
            List<Integer> order = new ArrayList<>(VARIABLES);
            Collections.shuffle(order, samples.random);
            List<Integer> chosen = order.subList(0, samples.random.nextInt(5));
            Generators generators = requireNonNull(polyhedron.generators(chosen));
            // The unknowns from 3000 on weigh the generators; eliminating them must give back the projection.
            List<List<Rational>> all = new ArrayList<>(generators.points());
            all.addAll(generators.rays());
            int signed = all.size();
            all.addAll(generators.lines());
            List<Constraint> mixture = new ArrayList<>();
            Linear pointWeight = Linear.ZERO;
            for (int i = 0; i < signed; i++) {
                mixture.add(Samples.atLeast(Samples.x(3000 + i), 0));
                pointWeight = i < generators.points().size() ? pointWeight.plus(Samples.x(3000 + i)) : pointWeight;
            }
            mixture.add(Samples.equal(pointWeight, 1));
            for (int axis = 0; axis < chosen.size(); axis++) {
                Linear sum = Linear.ZERO;
                for (int i = 0; i < all.size(); i++) {
                    sum = sum.plus(Samples.x(3000 + i).times(all.get(i).get(axis)));
                }
                mixture.add(Constraint.equal(Samples.x(chosen.get(axis)), sum));
            }
            assertEquals(
                    polyhedron.project(chosen::contains), Polyhedron.of(mixture).project(chosen::contains));
        });
    }

    @Test
    void wideningCoversBothKeepsWhatIsStableAndComesToRest() {
        forSamples(samples -> {
            List<Constraint> thresholds = samples.constraints(3);
            Polyhedron current = Polyhedron.EMPTY;
            for (int step = 0; step < 8; step++) {
                Polyhedron point = Polyhedron.of(VARIABLES.stream()
                        .map(v -> Samples.equal(Samples.x(v), samples.random.nextInt(3)))
                        .toList());
                Polyhedron larger = current.hull(point);
                Polyhedron widened = current.widen(larger, thresholds);
                assertCanonical(widened);
                assertTrue(widened.contains(larger));
                assertEquals(widened, current.widen(point, thresholds));
                List<Constraint> candidates = new ArrayList<>(thresholds);
                candidates.addAll(current.constraints());
                for (Constraint candidate : candidates) {
                    assertEquals(larger.entails(candidate), widened.entails(candidate));
                }
                if (!current.isEmpty() && widened.equalities().equals(current.equalities())) {
                    // What is new can only be a threshold, which is why there is no endless chain.
                    assertEquals(
                            Polyhedron.of(
                                    candidates.stream().filter(larger::entails).toList()),
                            widened);
                }
                current = widened;
            }
        });
    }
}
