package hume.analysis.math;

import static hume.analysis.math.Samples.VARIABLES;
import static hume.analysis.math.Samples.atLeast;
import static hume.analysis.math.Samples.atMost;
import static hume.analysis.math.Samples.equal;
import static hume.analysis.math.Samples.x;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import hume.analysis.math.Solution.Status;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class LinearProgramTest {
    private static Linear unknown(int variable) {
        return x(VARIABLES.indexOf(variable));
    }

    @Test
    void agreesWithBruteForceAsConstraintsAndObjectivesChange() {
        PolyhedronPropertiesTest.forSamples(samples -> {
            LinearProgram program = new LinearProgram();
            List<Constraint> constraints = new ArrayList<>();
            for (int variable : VARIABLES) {
                if (samples.random.nextBoolean()) {
                    program.addNonNegative();
                    constraints.add(atLeast(x(variable), 0));
                } else {
                    program.addFree();
                }
            }
            for (int round = 0; round < 3; round++) {
                for (Constraint constraint : samples.constraints(3)) {
                    constraints.add(constraint);
                    program.require(constraint.substitute(LinearProgramTest::unknown));
                }
                check(program, constraints, List.of(samples.form(), samples.form()));
            }
        });
    }

    private static void check(LinearProgram program, List<Constraint> constraints, List<Linear> objectives) {
        Solution solution = program.minimise(objectives.stream()
                .map(form -> form.substitute(LinearProgramTest::unknown))
                .toList());
        List<Constraint> best = new ArrayList<>(constraints);
        for (Linear objective : objectives) {
            Interval range = BruteForce.range(best, objective);
            Rational least = range == null ? null : range.low();
            if (least == null) {
                assertEquals(range == null ? Status.INFEASIBLE : Status.UNBOUNDED, solution.status());
                return;
            }
            assertEquals(least, solution.value(objective.substitute(LinearProgramTest::unknown)));
            best.add(Constraint.equal(objective, Linear.constant(least)));
        }
        assertEquals(Status.OPTIMAL, solution.status());
    }

    /** A program and its dual are solved by different pivots, and only true optima have the same value. */
    @Test
    void degenerateProgramsMeetTheirDuals() {
        for (int seed = 0; seed < PolyhedronPropertiesTest.SAMPLES / 30; seed++) {
            Random random = new Random(seed);
            int unknowns = 10 + random.nextInt(15);
            LinearProgram primal = new LinearProgram();
            LinearProgram dual = new LinearProgram();
            List<Linear> columns = new ArrayList<>();
            for (int i = 0; i < unknowns; i++) {
                primal.addFree();
                columns.add(Linear.ZERO);
            }
            Linear objective = Linear.ZERO;
            Linear dualObjective = Linear.ZERO;
            for (int row = 0; row < 200; row++) {
                Linear form = Linear.ZERO;
                for (int term = 0; term < 4; term++) {
                    form = form.plus(x(random.nextInt(unknowns)).times(random.nextInt(5) - 2));
                }
                // Most rows pass through the point where every unknown is 1.
                long bound = form.evaluate(unused -> Rational.ONE).longValueExact() - random.nextInt(10) / 8;
                form = form.coefficient(0).signum() < 0 ? form.negate() : form;
                bound = Math.min(bound, form.evaluate(unused -> Rational.ONE).longValueExact());
                primal.require(atLeast(form, bound));
                objective = objective.plus(form.times(random.nextInt(2)));
                Linear multiplier = x(dual.addNonNegative());
                dualObjective = dualObjective.plus(multiplier.times(bound));
                for (int i : form.variables()) {
                    columns.set(i, columns.get(i).plus(multiplier.times(form.coefficient(i))));
                }
            }
            for (int i = 0; i < unknowns; i++) {
                dual.require(Constraint.equal(columns.get(i), Linear.constant(objective.coefficient(i))));
            }
            assertEquals(
                    primal.minimise(List.of(objective)).value(objective),
                    dual.minimise(List.of(dualObjective.negate())).value(dualObjective));
        }
    }

    /** Beale's example, on which the textbook pivoting rule goes round for ever. */
    @Test
    void doesNotCycle() {
        LinearProgram program = new LinearProgram();
        Linear a = x(program.addNonNegative()).times(Rational.of(1, 4));
        Linear b = x(program.addNonNegative());
        Linear c = x(program.addNonNegative()).times(Rational.of(1, 2));
        Linear d = x(program.addNonNegative());
        program.require(atMost(a.minus(b.times(8)).minus(c.times(2)).plus(d.times(9)), 0));
        program.require(atMost(a.times(2).minus(b.times(12)).minus(c).plus(d.times(3)), 0));
        program.require(atMost(c.times(2), 1));
        Linear cost = a.times(-3).plus(b.times(20)).minus(c).plus(d.times(6));
        Solution solution = new Allowance(100_000, () -> {}).run(() -> program.minimise(List.of(cost)));
        assertEquals(Rational.of(-5, 4), solution.value(cost));
    }

    @Test
    void carriesOnAfterAnExhaustedAllowanceAndAfterNewUnknowns() {
        for (int steps = 0; steps < 12; steps++) {
            LinearProgram program = new LinearProgram();
            Linear first = x(program.addFree());
            program.require(atLeast(first, 3));
            assertEquals(Rational.of(3), program.minimise(List.of(first)).value(0));
            Linear second = x(program.addNonNegative());
            program.require(equal(first.minus(second), 5));
            Allowance allowance = new Allowance(steps, () -> {});
            assertThrows(Allowance.Exhausted.class, () -> allowance.run(() -> program.minimise(List.of(first))));
            assertEquals(Rational.of(5), program.minimise(List.of(first)).value(0));
        }
    }

    @Test
    void rejectsUnknownsThatWereNeverAddedAndValuesThatDoNotExist() {
        LinearProgram program = new LinearProgram();
        assertThrows(IllegalArgumentException.class, () -> program.require(atLeast(x(0), 0)));
        assertThrows(IllegalArgumentException.class, () -> program.minimise(List.of(x(0))));
        program.require(atMost(x(program.addNonNegative()), -1));
        Solution solution = program.minimise(List.of());
        assertEquals(Status.INFEASIBLE, solution.status());
        assertThrows(IllegalStateException.class, () -> solution.value(0));
    }

    @Test
    void withoutAnObjectiveFindsASolutionExactlyWhenThereIsOne() {
        PolyhedronPropertiesTest.forSamples(samples -> {
            LinearProgram program = new LinearProgram();
            Samples.VARIABLES.forEach(unused -> program.addFree());
            List<Constraint> constraints = samples.constraints(7).stream()
                    .map(constraint ->
                            constraint.substitute(variable -> Linear.variable(Samples.VARIABLES.indexOf(variable))))
                    .toList();
            constraints.forEach(program::require);
            Solution solution = program.minimise(List.of(Linear.ZERO));
            assertEquals(!Polyhedron.of(constraints).isEmpty(), solution.isOptimal());
            assertEquals(
                    solution.isOptimal(),
                    program.minimise(List.of(Linear.variable(0))).status() != Solution.Status.INFEASIBLE);
        });
    }
}
