package hume.analysis.cost;

import hume.analysis.math.Constraint;
import hume.analysis.math.Linear;
import hume.analysis.math.Polyhedron;
import hume.analysis.math.Rational;
import hume.analysis.math.Unions;
import hume.analysis.paths.Procedure;
import hume.analysis.paths.Signature;
import hume.analysis.paths.Step;
import hume.analysis.size.Case;
import hume.analysis.size.ReachedSizes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Divides the recursive runs of a procedure, by their sizes, into regions that each get a template. */
final class Regions {
    private static final int MOST_TESTS = 3;

    /**
     * Some of the recursive runs.
     *
     * @param tests which runs belong here; the regions of a procedure exclude each other and leave out no run
     * @param sizes holds the sizes of all those runs
     */
    record Region(List<Constraint> tests, Polyhedron sizes) {}

    private final ReachedSizes reachable;
    private final Signature signature;
    private final List<Polyhedron> runs;

    Regions(ReachedSizes reachable) {
        this.reachable = reachable;
        signature = reachable.procedure().signature();
        runs = reachable.returns(true).stream().map(Case::sizes).distinct().toList();
    }

    List<Region> whole() {
        return regions(List.of(List.of()));
    }

    /** Split by the tests that the paths make of integer arguments, so that a bound can be like {@code max(0, n)}. */
    List<Region> split() {
        List<List<Constraint>> cells = List.of(List.of());
        for (Constraint test : tests()) {
            List<List<Constraint>> finer = new ArrayList<>();
            for (List<Constraint> cell : cells) {
                for (Constraint side : List.of(test, test.negations().get(0))) {
                    finer.add(Stream.concat(cell.stream(), Stream.of(side)).toList());
                }
            }
            cells = finer;
        }
        return regions(cells);
    }

    /**
     * With the smallest size apart from the rest. Where a recursion divides its argument, the step from size 2 to
     * size 3 costs as much as that from 100 to 200, and one line through them all would be too steep.
     */
    List<Region> peeled() {
        for (int variable = 0; variable < signature.argumentCount() && !runs.isEmpty(); variable++) {
            Linear size = Linear.variable(variable);
            Rational least = isDivided(variable) ? Unions.hull(runs).minimum(size) : null;
            if (least != null) {
                Linear last = Linear.constant(least.ceiling());
                return regions(List.of(
                        List.of(Constraint.atMost(size, last)), List.of(Constraint.atLeast(size, last.plus(1)))));
            }
        }
        return whole();
    }

    /** Whether some call of the procedure to itself always takes about a quarter or more off that size. */
    private boolean isDivided(int variable) {
        Procedure procedure = reachable.procedure();
        for (int node : procedure.nodesOf(Step.Call.class)) {
            if (procedure.nodes().get(node).step() instanceof Step.Call call
                    && call.callee().equals(procedure.id())) {
                Linear size = Linear.variable(variable);
                Constraint shrinks = Constraint.atMost(
                        call.sizes().get(variable).times(4), size.times(3).plus(4));
                if (reachable.before(node).stream()
                        .allMatch(reached -> reached.sizes().entails(shrinks))) {
                    return true;
                }
            }
        }
        return false;
    }

    private List<Region> regions(List<List<Constraint>> cells) {
        List<Region> regions = new ArrayList<>();
        for (List<Constraint> cell : cells) {
            List<Polyhedron> inside = Unions.intersect(runs, List.of(Polyhedron.of(cell)));
            if (!inside.isEmpty()) {
                regions.add(new Region(cell, Unions.hull(inside)));
            }
        }
        return regions;
    }

    private List<Constraint> tests() {
        List<Constraint> tests = new ArrayList<>();
        for (Polyhedron run : runs) {
            for (Constraint test : run.project(variable -> variable < signature.argumentCount())
                    .inequalities()) {
                boolean onInteger = test.form().variables().stream()
                        .anyMatch(variable ->
                                signature.slots().get(variable).range().low() == null);
                boolean known =
                        tests.contains(test) || tests.contains(test.negations().get(0));
                if (onInteger && !known && !runs.stream().allMatch(other -> other.entails(test))) {
                    tests.add(test);
                }
            }
        }
        tests.sort(Comparator.comparingInt(test -> test.form().variables().size()));
        return tests.subList(0, Math.min(tests.size(), MOST_TESTS));
    }
}
