package hume.analysis.math;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Shortens a list of polyhedra by joining those that are most alike. Likeness is judged by the limits that each puts on
 * single variables and on differences of two: a join keeps only the weaker limit, and losing one altogether is worst.
 */
final class Clusters {
    private static final int COST_OF_LOST_LIMIT = 5;

    /** With more variables than this, differences are not looked at. */
    private static final int MOST_FOR_DIFFERENCES = 12;

    private static final class Cluster {
        final List<Polyhedron> members = new ArrayList<>();

        /** The greatest value in each direction, or null if there is none. */
        final @Nullable Rational[] limits;

        Cluster(Polyhedron part, List<Linear> directions) {
            members.add(part);
            limits = new Rational[directions.size()];
            for (int i = 0; i < limits.length; i++) {
                limits[i] = part.maximum(directions.get(i));
            }
        }

        void absorb(Cluster other) {
            members.addAll(other.members);
            for (int i = 0; i < limits.length; i++) {
                Rational mine = limits[i];
                Rational theirs = other.limits[i];
                limits[i] = mine == null || theirs == null ? null : mine.max(theirs);
            }
        }

        /** What a join would lose, counted no further than {@code enough}. */
        long loss(Cluster other, long enough) {
            long loss = 0;
            int direction = 0;
            for (; direction < limits.length && loss < enough; direction++) {
                Rational mine = limits[direction];
                Rational theirs = other.limits[direction];
                if ((mine == null) != (theirs == null)) {
                    loss += COST_OF_LOST_LIMIT;
                } else if (mine != null && !mine.equals(theirs)) {
                    loss++;
                }
            }
            Allowance.charge(direction / 4);
            return loss;
        }
    }

    private Clusters() {}

    static List<Polyhedron> merge(List<Polyhedron> parts, int limit) {
        List<Linear> directions = directions(parts);
        List<Cluster> clusters = new ArrayList<>();
        for (Polyhedron part : parts) {
            clusters.add(new Cluster(part, directions));
            if (clusters.size() > 2 * limit) {
                joinClosest(clusters);
            }
        }
        while (clusters.size() > limit) {
            joinClosest(clusters);
        }
        List<Polyhedron> hulls = new ArrayList<>();
        for (Cluster cluster : clusters) {
            hulls.add(Unions.hull(cluster.members));
        }
        return hulls;
    }

    private static List<Linear> directions(List<Polyhedron> parts) {
        ConstraintList constraints = new ConstraintList();
        for (Polyhedron part : parts) {
            constraints.appendAll(part.all());
        }
        int[] variables = Variables.of(constraints).ascending();
        List<Linear> directions = new ArrayList<>();
        for (int variable : variables) {
            directions.add(Linear.variable(variable));
            directions.add(Linear.variable(variable).negate());
            for (int other : variables) {
                if (other != variable && variables.length <= MOST_FOR_DIFFERENCES) {
                    directions.add(Linear.variable(variable).minus(Linear.variable(other)));
                }
            }
        }
        return directions;
    }

    private static void joinClosest(List<Cluster> clusters) {
        int keep = 0;
        int drop = 1;
        long least = Long.MAX_VALUE;
        for (int second = 1; second < clusters.size(); second++) {
            for (int first = 0; first < second; first++) {
                long loss = clusters.get(first).loss(clusters.get(second), least);
                if (loss < least) {
                    least = loss;
                    keep = first;
                    drop = second;
                }
            }
        }
        clusters.get(keep).absorb(clusters.remove(drop));
    }
}
