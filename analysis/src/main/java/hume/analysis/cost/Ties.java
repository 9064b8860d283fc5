package hume.analysis.cost;

import hume.analysis.math.Constraint;
import hume.analysis.math.Linear;
import hume.analysis.math.Polyhedron;
import hume.analysis.names.Components;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds the slopes of different templates that must be equal. A function's limit grows at least as fast as that of a
 * function it hands its list to, so round a cycle of calls they all grow alike. Saying so changes no solution, but the
 * simplex method need not find it out pivot by pivot, and a large group has no more ways to grow than a small one.
 */
final class Ties {
    /** The template that each unknown belongs to, by its first unknown. */
    private final Map<Integer, Integer> templates = new HashMap<>();
    /** For a form over the unknowns of one template, the forms of others that it is at least. */
    private final Map<Linear, List<Linear>> atLeast = new LinkedHashMap<>();

    void addTemplate(List<Integer> unknowns) {
        unknowns.forEach(unknown -> templates.put(unknown, unknowns.get(0)));
    }

    /** Takes note of a form that must not be negative, if it is the difference of two templates' forms. */
    void note(Linear form) {
        if (!form.constantTerm().isZero()) {
            return;
        }
        Map<Integer, Linear> shares = new LinkedHashMap<>();
        for (int unknown : form.variables()) {
            shares.merge(
                    templates.getOrDefault(unknown, -1),
                    Linear.variable(unknown).times(form.coefficient(unknown)),
                    Linear::plus);
        }
        if (shares.size() == 2) {
            List<Linear> two = List.copyOf(shares.values());
            addOrder(two.get(0), two.get(1).negate());
            addOrder(two.get(1), two.get(0).negate());
        }
    }

    private void addOrder(Linear larger, Linear smaller) {
        atLeast.computeIfAbsent(larger, unused -> new ArrayList<>()).add(smaller);
        atLeast.computeIfAbsent(smaller, unused -> new ArrayList<>());
    }

    /** The equalities that follow from what has been noted. */
    Polyhedron equalities() {
        List<Constraint> equalities = new ArrayList<>();
        for (List<Linear> cycle : Components.of(atLeast)) {
            Linear first = Collections.min(
                    cycle, Comparator.comparing(form -> form.variables().get(0)));
            cycle.stream()
                    .filter(form -> !form.equals(first))
                    .forEach(form -> equalities.add(Constraint.equal(form, first)));
        }
        return Polyhedron.of(equalities);
    }
}
