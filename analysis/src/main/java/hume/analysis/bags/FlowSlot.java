package hume.analysis.bags;

import hume.analysis.math.Linear;
import hume.analysis.types.DataType;
import hume.analysis.types.Position;
import java.util.ArrayList;
import java.util.List;

/**
 * One variable of a relation: a quantity of the value that some tuple components lead to.
 *
 * @param root the index of an argument, or one of the constants here
 */
record FlowSlot(int root, List<Component> path, Nesting nesting, Quantity quantity) {
    static final int RESULT = -1;
    /** Any one element of the result. */
    static final int MEMBER = -2;
    /** The element of an argument from which the member was made. */
    static final int SOURCE = -3;

    enum Quantity {
        WEIGHT,
        LENGTH,
        /** The weights of a list's elements, added up. */
        TOTAL
    }

    record Component(int index, int of) {}

    static List<FlowSlot> of(int root, Nesting nesting) {
        List<FlowSlot> slots = new ArrayList<>();
        collect(root, List.of(), nesting, slots);
        return slots;
    }

    private static void collect(int root, List<Component> path, Nesting nesting, List<FlowSlot> slots) {
        slots.add(new FlowSlot(root, path, nesting, Quantity.WEIGHT));
        if (nesting.isList()) {
            slots.add(new FlowSlot(root, path, nesting, Quantity.LENGTH));
            slots.add(new FlowSlot(root, path, nesting, Quantity.TOTAL));
            return;
        }
        for (int index = 0; index < nesting.parts().size(); index++) {
            List<Component> longer = new ArrayList<>(path);
            longer.add(new Component(index, nesting.parts().size()));
            collect(root, List.copyOf(longer), nesting.parts().get(index), slots);
        }
    }

    Linear in(Tally rootValue) {
        Tally reached = rootValue;
        for (Component step : path) {
            reached = reached.field(DataType.tuple(step.of()).constructors().get(0), step.index());
        }
        return reached.get(quantity);
    }

    /** The way to the value from the argument or the result. */
    Position position() {
        Position position = root == MEMBER ? Position.WHOLE.then(new Position.Each()) : Position.WHOLE;
        for (Component step : path) {
            position = position.then(new Position.Component(step.index()));
        }
        return position;
    }
}
