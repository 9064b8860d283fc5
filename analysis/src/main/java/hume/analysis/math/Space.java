package hume.analysis.math;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Translates between polyhedra over some variables and cones with one more coordinate, the first. In a constraint it
 * holds the constant. In a ray of the cone it is zero for a ray of the polyhedron, and the denominator for a vertex.
 */
final class Space {
    private final int[] variables;

    /** The variables are ascending. */
    Space(int[] variables) {
        this.variables = variables;
    }

    /** The cone of solvable constraints; null if it has too many rays. */
    @Nullable
    Cone cone(ConstraintList constraints) {
        List<Row> equalities = new ArrayList<>();
        List<Row> inequalities = new ArrayList<>();
        inequalities.add(row(Linear.constant(1)));
        for (int i = 0; i < constraints.size(); i++) {
            Constraint constraint = constraints.at(i);
            (constraint.isEquality() ? equalities : inequalities).add(row(constraint.form()));
        }
        return Cone.of(variables.length + 1, equalities, inequalities);
    }

    /** Minimal constraints for the closed convex hull of two solvable sets of them; null if there are too many. */
    @Nullable
    ConstraintList hull(ConstraintList first, ConstraintList second) {
        Cone firstCone = cone(first);
        Cone secondCone = firstCone == null ? null : cone(second);
        if (firstCone == null || secondCone == null) {
            return null;
        }
        List<Row> lines = new ArrayList<>(firstCone.lines());
        lines.addAll(secondCone.lines());
        List<Row> rays = new ArrayList<>(firstCone.rays());
        rays.addAll(secondCone.rays());
        Cone dual = Cone.of(variables.length + 1, lines, rays);
        if (dual == null) {
            return null;
        }
        ConstraintList constraints = new ConstraintList();
        for (Row line : dual.lines()) {
            constraints.append(Constraint.of(form(line), true));
        }
        for (Row ray : dual.rays()) {
            constraints.append(Constraint.of(form(ray), false));
        }
        return constraints;
    }

    Generators generators(Cone cone, List<Integer> order) {
        List<List<Rational>> points = new ArrayList<>();
        List<List<Rational>> rays = new ArrayList<>();
        List<List<Rational>> lines = new ArrayList<>();
        for (Row ray : cone.rays()) {
            (ray.signum(0) == 0 ? rays : points).add(coordinates(ray, order));
        }
        for (Row line : cone.lines()) {
            lines.add(coordinates(line, order));
        }
        return new Generators(points, rays, lines);
    }

    private List<Rational> coordinates(Row row, List<Integer> order) {
        Rational denominator = row.get(0).max(Rational.ONE);
        Rational[] coordinates = new Rational[order.size()];
        for (int i = 0; i < coordinates.length; i++) {
            coordinates[i] = row.get(indexOf(order.get(i))).dividedBy(denominator);
        }
        return List.of(coordinates);
    }

    private Row row(Linear integerForm) {
        Row row = new Row(variables.length + 1);
        row.set(0, integerForm.constantTerm());
        for (int i = 0; i < integerForm.size(); i++) {
            row.set(indexOf(integerForm.variableAt(i)), integerForm.coefficientAt(i));
        }
        return row;
    }

    private Linear form(Row row) {
        int[] used = new int[variables.length];
        Rational[] coefficients = new Rational[variables.length];
        int count = 0;
        for (int i = 0; i < variables.length; i++) {
            if (row.signum(i + 1) != 0) {
                used[count] = variables[i];
                coefficients[count++] = row.get(i + 1);
            }
        }
        return Linear.of(used, coefficients, count, row.get(0));
    }

    private int indexOf(int variable) {
        return 1 + Arrays.binarySearch(variables, variable);
    }
}
