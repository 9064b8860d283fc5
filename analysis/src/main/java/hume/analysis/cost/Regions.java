package hume.analysis.cost;

import hume.analysis.math.Constraint;
import hume.analysis.math.Polyhedron;
import hume.analysis.math.Unions;
import hume.analysis.paths.Signature;
import hume.analysis.size.Case;
import hume.analysis.size.Reachable;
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

    private final Signature signature;
    private final List<Polyhedron> runs;

    Regions(Reachable reachable) {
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
