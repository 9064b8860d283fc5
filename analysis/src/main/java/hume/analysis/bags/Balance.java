package hume.analysis.bags;

import hume.analysis.core.Function;
import hume.analysis.math.Constraint;
import hume.analysis.math.Linear;
import hume.analysis.math.Polyhedron;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * A relation between bags, in which a single value counts as a bag of one.
 *
 * @param exact whether the sides are equal, and then the result is on the left; otherwise the left is part of the right
 */
record Balance(List<FlowSlot> left, List<FlowSlot> right, boolean exact) {
    /** What the relation says of the chosen slots, where that involves the result and counts no bag twice. */
    static List<Balance> in(Polyhedron relation, List<FlowSlot> slots, Predicate<FlowSlot> chosen) {
        Polyhedron projected = relation.project(variable -> chosen.test(slots.get(variable)));
        Polyhedron obvious = Polyhedron.of(IntStream.range(0, slots.size())
                        .mapToObj(variable -> Constraint.atLeast(Linear.variable(variable), Linear.ZERO))
                        .toList())
                .and(projected.equalities());
        List<Balance> balances = new ArrayList<>();
        for (Constraint constraint : projected.constraints()) {
            if (constraint.isEquality() || !obvious.entails(constraint)) {
                of(constraint, slots).ifPresent(balances::add);
            }
        }
        return balances;
    }

    private static Optional<Balance> of(Constraint constraint, List<FlowSlot> slots) {
        List<FlowSlot> less = new ArrayList<>();
        List<FlowSlot> more = new ArrayList<>();
        Linear form = constraint.form();
        for (int variable : form.variables()) {
            if (!form.coefficient(variable).abs().isOne()) {
                return Optional.empty();
            }
            (form.coefficient(variable).signum() < 0 ? less : more).add(slots.get(variable));
        }
        if (less.isEmpty() || more.isEmpty() || (areArguments(less) && areArguments(more))) {
            return Optional.empty();
        }
        return Optional.of(
                constraint.isEquality() && areArguments(less)
                        ? new Balance(more, less, true)
                        : new Balance(less, more, constraint.isEquality()));
    }

    private static boolean areArguments(List<FlowSlot> slots) {
        return slots.stream().allMatch(slot -> slot.root() >= 0);
    }

    /** Nothing unless it says which of the arguments' elements make up lists of the result. */
    Optional<String> inWords(Function function) {
        if (!left.stream().allMatch(slot -> slot.root() < 0 && isList(slot))
                || !areArguments(right)
                || right.stream().noneMatch(Balance::isList)) {
            return Optional.empty();
        }
        List<String> given = new ArrayList<>(names(right, false, function));
        given.add("the elements of " + listed(names(right, true, function)));
        String subject = subject(function);
        if (left.size() > 1) {
            return Optional.of(subject + " share out " + (exact ? "" : "some or all of ") + listed(given));
        } else if (!exact) {
            return Optional.of(subject + " is a selection from " + listed(given));
        }
        return Optional.of(
                right.size() == 1
                        ? subject + " is a permutation of " + name(right.get(0), function)
                        : subject + " holds exactly " + listed(given));
    }

    private String subject(Function function) {
        boolean wholePair = left.size() == 2
                && left.stream()
                        .allMatch(slot ->
                                slot.path().size() == 1 && slot.path().get(0).of() == 2);
        if (wholePair) {
            return left.get(0).root() == FlowSlot.RESULT
                    ? "the two results"
                    : "the two lists in every element of the result";
        }
        return listed(names(left, true, function));
    }

    private static List<String> names(List<FlowSlot> slots, boolean lists, Function function) {
        return slots.stream()
                .filter(slot -> isList(slot) == lists)
                .map(slot -> name(slot, function))
                .toList();
    }

    private static String name(FlowSlot slot, Function function) {
        String name;
        List<FlowSlot.Component> path = slot.path();
        if (slot.root() >= 0) {
            String written = function.parameterNames().get(slot.root());
            name = written.isEmpty() ? "argument " + (slot.root() + 1) : written;
        } else if (slot.root() == FlowSlot.MEMBER) {
            name = "every element of the result";
        } else if (path.isEmpty()) {
            name = "the result";
        } else {
            name = "the " + ordinal(path.get(0).index()) + " result";
            path = path.subList(1, path.size());
        }
        for (FlowSlot.Component step : path) {
            name = "the " + ordinal(step.index()) + " part of " + name;
        }
        return name;
    }

    private static String ordinal(int index) {
        List<String> words = List.of("first", "second", "third");
        int number = index + 1;
        if (index < words.size()) {
            return words.get(index);
        }
        return number
                + (number > 20 && index % 10 < 3 ? List.of("st", "nd", "rd").get(index % 10) : "th");
    }

    private static String listed(List<String> names) {
        int last = names.size() - 1;
        return last == 0 ? names.get(0) : String.join(", ", names.subList(0, last)) + " and " + names.get(last);
    }

    static boolean isList(FlowSlot slot) {
        return slot.quantity() == FlowSlot.Quantity.TOTAL;
    }
}
