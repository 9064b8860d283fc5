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
record Slot(int root, List<Component> path, Layout layout, Quantity quantity) {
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

    static List<Slot> of(int root, Layout layout) {
        List<Slot> slots = new ArrayList<>();
        collect(root, List.of(), layout, slots);
        return slots;
    }

    private static void collect(int root, List<Component> path, Layout layout, List<Slot> slots) {
        slots.add(new Slot(root, path, layout, Quantity.WEIGHT));
        if (layout.isList()) {
            slots.add(new Slot(root, path, layout, Quantity.LENGTH));
            slots.add(new Slot(root, path, layout, Quantity.TOTAL));
            return;
        }
        for (int index = 0; index < layout.parts().size(); index++) {
            List<Component> longer = new ArrayList<>(path);
            longer.add(new Component(index, layout.parts().size()));
            collect(root, List.copyOf(longer), layout.parts().get(index), slots);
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
