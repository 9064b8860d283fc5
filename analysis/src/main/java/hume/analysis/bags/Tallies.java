package hume.analysis.bags;

import static hume.analysis.bags.FlowSlot.Quantity.LENGTH;
import static hume.analysis.bags.FlowSlot.Quantity.TOTAL;
import static hume.analysis.bags.FlowSlot.Quantity.WEIGHT;

import hume.analysis.core.Operation;
import hume.analysis.math.Linear;
import hume.analysis.types.Constructor;
import hume.analysis.types.DataType;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Makes the values of one walk, and says what building, matching and arithmetic do to their weights. */
final class Tallies {
    static final Set<Operation> LINEAR =
            EnumSet.of(Operation.ADD, Operation.SUBTRACT, Operation.MULTIPLY, Operation.NEGATE);

    private int nextVariable;

    Tallies(int firstVariable) {
        nextVariable = firstVariable;
    }

    Tally unknown() {
        return new Tally(this::variable);
    }

    Linear calculated(Operation operation, List<Tally> operands) {
        Linear left = operands.get(0).get(WEIGHT);
        Linear right = operands.get(operands.size() - 1).get(WEIGHT);
        return switch (operation) {
            case ADD -> left.plus(right);
            case SUBTRACT -> left.minus(right);
            case NEGATE -> left.negate();
            default ->
                left.isConstant()
                        ? right.times(left.constantTerm())
                        : right.isConstant() ? left.times(right.constantTerm()) : variable();
        };
    }

    Tally built(Constructor constructor, List<Tally> fields) {
        Tally value = Tally.built(constructor, fields, this::variable);
        if (constructor.owner().kind() != DataType.Kind.LIST) {
            return value;
        } else if (fields.isEmpty()) {
            return value.with(TOTAL, Linear.ZERO).with(LENGTH, Linear.ZERO).withMembers((path, next) -> {});
        }
        Tally head = fields.get(0);
        Tally tail = fields.get(1);
        return value.with(TOTAL, head.get(WEIGHT).plus(tail.get(TOTAL)))
                .with(LENGTH, tail.get(LENGTH).plus(1))
                .withMembers((path, next) -> {
                    next.accept(path, head);
                    tail.eachMember(path, next);
                });
    }

    Path matching(Path path, Tally value, Constructor constructor, List<Tally> fields, boolean lengths) {
        if (constructor.owner().kind() != DataType.Kind.LIST) {
            return path;
        }
        Tally pattern = built(constructor, fields);
        Path matched = path.equating(value.get(TOTAL), pattern.get(TOTAL));
        return lengths ? matched.equating(value.get(LENGTH), pattern.get(LENGTH)) : matched;
    }

    private Linear variable() {
        return Linear.variable(nextVariable++);
    }
}
