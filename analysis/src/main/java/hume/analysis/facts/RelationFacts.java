package hume.analysis.facts;

import hume.analysis.math.Constraint;
import hume.analysis.math.Linear;
import hume.analysis.math.Polyhedron;
import hume.analysis.math.Rational;
import hume.analysis.math.Unions;
import hume.analysis.paths.Signature;
import hume.analysis.paths.Slot;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Writes a size relation as a few facts that a person can read, with nothing in them that is known already. */
final class RelationFacts {
    private static final int MOST_ALTERNATIVES = 4;

    private final Signature signature;
    private final List<Polyhedron> cases;
    private final List<Fact> facts = new ArrayList<>();

    /** The sizes that the types and the facts so far allow. */
    private List<Polyhedron> allowed;

    private RelationFacts(Signature signature, List<Polyhedron> relation) {
        this.signature = signature;
        List<Polyhedron> visible = relation.stream()
                .map(part -> part.and(signature.domain()).project(signature::isVisible))
                .toList();
        boolean hides = IntStream.range(0, signature.size()).anyMatch(variable -> !signature.isVisible(variable));
        cases = hides ? Unions.simplify(visible, visible.size()) : visible;
        allowed = List.of(signature.domain().project(signature::isVisible));
    }

    static List<Fact> of(Signature signature, List<Polyhedron> relation) {
        return relation.isEmpty() ? List.of(Fact.never()) : new RelationFacts(signature, relation).facts();
    }

    /** A set of sizes of the arguments, as one fact. */
    static Fact describe(Signature signature, Polyhedron sizes) {
        Polyhedron visible = sizes.project(signature::isVisible);
        List<Fact> parts = Comparisons.of(beyond(List.of(signature.domain()), visible.constraints()));
        return parts.size() == 1 ? parts.get(0) : new Fact.And(parts);
    }

    private List<Fact> facts() {
        Polyhedron hull = Unions.hull(cases);
        state(hull.equalities());
        for (int result = signature.argumentCount(); result < signature.size() && cases.size() > 1; result++) {
            Linear size = Linear.variable(result);
            if (signature.isVisible(result)
                    && !signature.slots().get(result).isDiscrete()
                    && hull.reduce(size).equals(size)) {
                Extremum.find(result, signature.argumentCount(), cases).ifPresent(this::state);
            }
        }
        state(withoutFans(hull.inequalities()));
        stateAlternatives();
        return List.copyOf(facts);
    }

    /**
     * Where sizes follow a curve, the first layers of the recursion leave a fan of faces such as {@code 900r <= n + 2600}.
     * They are true, but only the plainest two of a fan are worth reading.
     */
    private static List<Constraint> withoutFans(List<Constraint> constraints) {
        Map<List<Integer>, Integer> seen = new HashMap<>();
        Set<Constraint> plain = new HashSet<>();
        for (Constraint constraint : constraints.stream()
                .sorted(Comparator.comparing(RelationFacts::steepness))
                .toList()) {
            Linear form = constraint.form();
            List<Integer> direction = form.variables().stream()
                    .map(variable -> (variable + 1) * form.coefficient(variable).signum())
                    .toList();
            if (constraint.isEquality() || seen.merge(direction, 1, Integer::sum) <= 2) {
                plain.add(constraint);
            }
        }
        return constraints.stream().filter(plain::contains).toList();
    }

    private static Rational steepness(Constraint constraint) {
        return constraint.variables().stream()
                .map(variable -> constraint.form().coefficient(variable).abs())
                .reduce(Rational.ZERO, Rational::plus);
    }

    private void state(Extremum extremum) {
        facts.add(extremum.fact());
        if (allowed.size() * extremum.cases().size() <= 4 * MOST_ALTERNATIVES) {
            allowed = Unions.intersect(allowed, extremum.cases());
        }
    }

    private void state(List<Constraint> constraints) {
        List<Constraint> news = beyond(allowed, constraints);
        facts.addAll(Comparisons.of(news));
        allowed = Unions.intersect(allowed, List.of(Polyhedron.of(news)));
    }

    /** Those of the constraints that do not follow from what is allowed and the rest. */
    private static List<Constraint> beyond(List<Polyhedron> allowed, List<Constraint> constraints) {
        List<Constraint> kept = new ArrayList<>(constraints);
        // Trying the longest first leaves the simplest wording.
        for (Constraint constraint : constraints.stream()
                .sorted(Comparator.comparingInt(each -> -each.form().variables().size()))
                .toList()) {
            int place = kept.indexOf(constraint);
            kept.remove(place);
            List<Polyhedron> against = constraint.negations().stream()
                    .map(Polyhedron.of(kept)::and)
                    .toList();
            if (!Unions.intersect(allowed, against).isEmpty()) {
                kept.add(place, constraint);
            }
        }
        return kept;
    }

    private void stateAlternatives() {
        // Cases that differ in a total or a depth mostly restate what an empty value is.
        if (cases.size() < 2
                || signature.slots().stream().anyMatch(Slot::isDerived)
                || cases.size() > MOST_ALTERNATIVES
                || allowed.stream().allMatch(part -> Unions.covers(cases, part))) {
            return;
        }
        List<Fact> alternatives = new ArrayList<>();
        for (Polyhedron part : cases) {
            List<Fact> parts = Comparisons.of(beyond(allowed, withoutFans(part.constraints())));
            if (parts.isEmpty()) {
                return;
            }
            alternatives.add(parts.size() == 1 ? parts.get(0) : new Fact.And(parts));
        }
        facts.add(new Fact.Or(alternatives));
    }
}
