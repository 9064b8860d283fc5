package hume.analysis.size;

import hume.analysis.math.Constraint;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Leaves one lower and one upper limit on each new size. A sum of twenty sizes that each have two upper limits has a
 * million, which no projection could list.
 */
final class Thinning {
    private record Side(int variable, int sign) {}

    private Thinning() {}

    /** A constraint limits its highest variable, which was made last. The one with the fewest variables stays. */
    static List<Constraint> of(List<Constraint> constraints) {
        List<Constraint> kept = new ArrayList<>();
        Map<Side, Constraint> plainest = new LinkedHashMap<>();
        for (Constraint constraint : constraints) {
            List<Integer> variables = constraint.form().variables();
            if (constraint.isEquality() || variables.isEmpty()) {
                kept.add(constraint);
            } else {
                int newest = variables.get(variables.size() - 1);
                plainest.merge(
                        new Side(newest, constraint.form().coefficient(newest).signum()),
                        constraint,
                        (known, next) ->
                                variables.size() < known.form().variables().size() ? next : known);
            }
        }
        kept.addAll(plainest.values());
        return kept;
    }
}
