package hume.analysis.math;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * Shortens a list of polyhedra by joining those that are most alike. Likeness is judged by the limits that each puts on
 * single variables and on differences of two: a join keeps only the weaker limit, and losing one altogether is worst.
 */
final class Clusters {
    private static final int COST_OF_LOST_LIMIT = 5;

    /** With more variables than this, differences are not looked at. */
    private static final int MOST_FOR_DIFFERENCES = 12;

    private record Cluster(List<Polyhedron> members, List<Optional<Rational>> limits) {}

    private Clusters() {}

    static List<Polyhedron> merge(List<Polyhedron> parts, int limit) {
        List<Linear> directions = directions(parts);
        List<Cluster> clusters = new ArrayList<>();
        for (Polyhedron part : parts) {
            List<Optional<Rational>> limits = directions.stream()
                    .map(direction -> Optional.ofNullable(part.maximum(direction)))
                    .toList();
            clusters.add(new Cluster(List.of(part), limits));
            if (clusters.size() > 2 * limit) {
                joinClosest(clusters);
            }
        }
        while (clusters.size() > limit) {
            joinClosest(clusters);
        }
        return clusters.stream().map(cluster -> Unions.hull(cluster.members())).toList();
    }

    private static List<Linear> directions(List<Polyhedron> parts) {
        SortedSet<Integer> variables = new TreeSet<>();
        parts.forEach(part -> variables.addAll(part.variables()));
        List<Linear> directions = new ArrayList<>();
        for (int variable : variables) {
            directions.add(Linear.variable(variable));
            directions.add(Linear.variable(variable).negate());
            for (int other : variables) {
                if (other != variable && variables.size() <= MOST_FOR_DIFFERENCES) {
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
                long loss = loss(clusters.get(first), clusters.get(second), least);
                if (loss < least) {
                    least = loss;
                    keep = first;
                    drop = second;
                }
            }
        }
        Cluster dropped = clusters.remove(drop);
        clusters.set(keep, join(clusters.get(keep), dropped));
    }

    private static long loss(Cluster first, Cluster second, long enough) {
        long loss = 0;
        int direction = 0;
        for (; direction < first.limits().size() && loss < enough; direction++) {
            Optional<Rational> left = first.limits().get(direction);
            Optional<Rational> right = second.limits().get(direction);
            if (!left.equals(right)) {
                loss += left.isPresent() && right.isPresent() ? 1 : COST_OF_LOST_LIMIT;
            }
        }
        Allowance.charge(direction / 4);
        return loss;
    }

    private static Cluster join(Cluster first, Cluster second) {
        List<Polyhedron> members = new ArrayList<>(first.members());
        members.addAll(second.members());
        List<Optional<Rational>> limits = new ArrayList<>();
        for (int direction = 0; direction < first.limits().size(); direction++) {
            Optional<Rational> right = second.limits().get(direction);
            limits.add(first.limits().get(direction).flatMap(left -> right.map(left::max)));
        }
        return new Cluster(members, limits);
    }
}
