package hume.analysis.bags;

import hume.analysis.core.Function;
import java.util.ArrayList;
import java.util.List;

/** The variables of a function's relations. Variable i of a relation is the i-th of its slots. */
record Signature(Weighing weighing, List<Layout> parameters, Layout result) {
    static Signature of(Question question, Function function) {
        return new Signature(
                question.weighing(),
                function.parameters().stream().map(question::layout).toList(),
                question.layout(function.result()));
    }

    /** Whether a value of this layout is followed element by element, and not only by its total. */
    boolean followsMembersOf(Layout layout) {
        return weighing == Weighing.ANY && layout.isNested();
    }

    /** The slots of one case of a {@link Flow}: the arguments come first. */
    List<Slot> slots(int flowCase) {
        List<Slot> slots = new ArrayList<>();
        for (int argument = 0; argument < parameters.size(); argument++) {
            slots.addAll(Slot.of(argument, parameters.get(argument)));
        }
        slots.addAll(flowCase == Flow.WHOLE ? Slot.of(Slot.RESULT, result) : Slot.of(Slot.MEMBER, result.element()));
        if (flowCase >= 0) {
            slots.addAll(Slot.of(Slot.SOURCE, parameters.get(flowCase).element()));
        }
        slots.removeIf(slot -> !matters(slot));
        return slots;
    }

    private boolean matters(Slot slot) {
        return switch (slot.quantity()) {
            case TOTAL -> true;
            case LENGTH -> weighing == Weighing.INTEGERS;
            case WEIGHT ->
                slot.layout().equals(Layout.OPAQUE)
                        || (weighing == Weighing.ANY
                                && (hasListOf(result, slot.layout())
                                        || parameters.stream()
                                                .anyMatch(parameter -> hasListOf(parameter, slot.layout()))));
        };
    }

    private static boolean hasListOf(Layout whole, Layout element) {
        return (whole.isList() && whole.element().equals(element))
                || whole.parts().stream().anyMatch(part -> hasListOf(part, element));
    }
}
