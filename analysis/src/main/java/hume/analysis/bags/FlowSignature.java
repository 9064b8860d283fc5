package hume.analysis.bags;

import hume.analysis.core.Function;
import hume.analysis.math.Linear;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The variables of a function's relations. Variable i of a relation is the i-th of its slots. */
record FlowSignature(Weighing weighing, List<Nesting> parameters, Nesting result) {
    static FlowSignature of(Question question, Function function) {
        return new FlowSignature(
                question.weighing(),
                function.parameters().stream().map(question::nesting).toList(),
                question.nesting(function.result()));
    }

    /** Whether a value of this nesting is followed element by element, and not only by its total. */
    boolean followsMembersOf(Nesting nesting) {
        return weighing == Weighing.ANY && nesting.isNested();
    }

    /** The slots of one case of a {@link Flow}: the arguments come first. */
    List<FlowSlot> slots(int flowCase) {
        List<FlowSlot> slots = new ArrayList<>();
        for (int argument = 0; argument < parameters.size(); argument++) {
            slots.addAll(FlowSlot.of(argument, parameters.get(argument)));
        }
        slots.addAll(
                flowCase == Flow.WHOLE
                        ? FlowSlot.of(FlowSlot.RESULT, result)
                        : FlowSlot.of(FlowSlot.MEMBER, result.element()));
        if (flowCase >= 0) {
            slots.addAll(FlowSlot.of(FlowSlot.SOURCE, parameters.get(flowCase).element()));
        }
        slots.removeIf(slot -> !matters(slot));
        return slots;
    }

    /** What stands for each slot of that case. */
    List<Linear> amounts(int flowCase, List<Tally> arguments, Tally outcome, @Nullable Tally source) {
        return slots(flowCase).stream()
                .map(slot -> slot.in(
                        switch (slot.root()) {
                            case FlowSlot.RESULT, FlowSlot.MEMBER -> outcome;
                            case FlowSlot.SOURCE -> Objects.requireNonNull(source);
                            default -> arguments.get(slot.root());
                        }))
                .toList();
    }

    private boolean matters(FlowSlot slot) {
        return switch (slot.quantity()) {
            case TOTAL -> true;
            case LENGTH -> weighing == Weighing.INTEGERS;
            case WEIGHT ->
                slot.nesting().equals(Nesting.OPAQUE)
                        || (weighing == Weighing.ANY
                                && (hasListOf(result, slot.nesting())
                                        || parameters.stream()
                                                .anyMatch(parameter -> hasListOf(parameter, slot.nesting()))));
        };
    }

    private static boolean hasListOf(Nesting whole, Nesting element) {
        return (whole.isList() && whole.element().equals(element))
                || whole.parts().stream().anyMatch(part -> hasListOf(part, element));
    }
}
