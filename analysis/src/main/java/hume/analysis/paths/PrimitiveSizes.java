package hume.analysis.paths;

import hume.analysis.core.Operation;
import hume.analysis.core.Term;
import hume.analysis.math.Constraint;
import hume.analysis.math.Linear;
import hume.analysis.types.Position;
import hume.analysis.types.Type;
import java.util.ArrayList;
import java.util.List;

/** What each primitive does to sizes. */
final class PrimitiveSizes {
    private PrimitiveSizes() {}

    interface Typing {
        Shape shapeOf(Term term);
    }

    /** Adds the primitive's steps to the trail, and gives the sizes of its result. */
    static List<Linear> apply(Term.Primitive primitive, List<List<Linear>> operands, Typing typing, Trail trail) {
        trail.allocate(primitive.words());
        Operation operation = primitive.operation();
        boolean onIntegers = !operands.isEmpty()
                && isNumber(typing.shapeOf(primitive.operands().get(0)));
        if (!onIntegers) {
            return trail.anyValue(typing.shapeOf(primitive));
        }
        Linear left = operands.get(0).get(0);
        Linear right = operands.get(operands.size() - 1).get(0);
        return switch (operation) {
            case ADD -> List.of(left.plus(right));
            case SUBTRACT -> List.of(left.minus(right));
            case NEGATE -> List.of(left.negate());
            case MULTIPLY -> List.of(product(left, right, trail));
            case DIVIDE, REMAINDER -> List.of(division(operation, left, right, trail));
            case EQUAL, NOT_EQUAL, LESS, AT_MOST, GREATER, AT_LEAST ->
                List.of(comparison(operation, left, right, trail));
            default -> trail.anyValue(typing.shapeOf(primitive));
        };
    }

    /** Integers and truth values are ordered as their sizes are. */
    static boolean isNumber(Shape shape) {
        if (shape.slots().size() != 1) {
            return false;
        }
        Slot only = shape.slots().get(0);
        return only.position().equals(Position.WHOLE) && (only.type() == Type.Scalar.INT || only.isDiscrete());
    }

    private static Linear product(Linear left, Linear right, Trail trail) {
        if (left.isConstant() || right.isConstant()) {
            return left.isConstant() ? right.times(left.constantTerm()) : left.times(right.constantTerm());
        }
        Linear result = trail.fresh();
        trail.add(new Step.Arithmetic(Operation.MULTIPLY, left, right, result, result));
        return result;
    }

    private static Linear division(Operation operation, Linear left, Linear right, Trail trail) {
        Trail byZero = trail.fork();
        byZero.assume(Constraint.equal(right, Linear.ZERO));
        byZero.add(new Step.Fail());
        Linear result = trail.fresh();
        trail.add(new Step.Arithmetic(operation, left, right, result, trail.fresh()));
        return result;
    }

    private static Linear comparison(Operation operation, Linear left, Linear right, Trail trail) {
        Linear truth = trail.fresh();
        List<List<Constraint>> alternatives = new ArrayList<>();
        for (int outcome = 0; outcome <= 1; outcome++) {
            for (List<Constraint> when : Arithmetic.comparison(operation, outcome == 1, left, right)) {
                alternatives.add(List.of(when.get(0), Constraint.equal(truth, Linear.constant(outcome))));
            }
        }
        trail.assumeAny(alternatives);
        return truth;
    }
}
