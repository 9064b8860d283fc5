package hume.analysis.paths;

import hume.analysis.core.Operation;
import hume.analysis.core.Term;
import hume.analysis.math.Constraint;
import hume.analysis.math.Linear;
import hume.analysis.math.Rational;
import hume.analysis.types.Position;
import hume.analysis.types.Type;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** What each primitive does to sizes, and where it can raise an exception. */
record PrimitiveSizes(Shapes shapes, Exits exits, UnaryOperator<Type> actual) {
    /** Adds the primitive's steps to the trail, and gives the sizes of its result. */
    List<Linear> apply(Term.Primitive primitive, List<List<Linear>> operands, Trail trail) {
        addFailures(primitive, operands, trail);
        Linear size = size(primitive, operands, trail);
        Shape shape = shapes.of(actual.apply(primitive.type()));
        List<Linear> result = size == null ? trail.anyValue(shape) : List.of(size);
        trail.allocate(primitive.words());
        if (primitive.type() == Type.Scalar.STRING && primitive.operation() != Operation.INDEX) {
            trail.add(new Step.Allocate(result.get(0)));
        }
        return result;
    }

    /** Other failures, such as overflow, need no path: the run up to them is the start of one that goes on. */
    private void addFailures(Term.Primitive primitive, List<List<Linear>> operands, Trail trail) {
        Operation operation = primitive.operation();
        boolean integer = primitive.type() == Type.Scalar.INT;
        if (operation == Operation.INDEX || operation == Operation.UPDATE) {
            Linear index = operands.get(1).get(0);
            List<Constraint> inside = List.of(
                    Constraint.atLeast(index, Linear.constant(1)),
                    Constraint.atMost(index, operands.get(0).get(0)));
            Trail outside = trail.fork();
            outside.assumeAny(inside.stream().map(Constraint::negations).toList());
            exits.outOfRange(outside, primitive.site());
            trail.assumeAny(List.of(inside));
        } else if (integer && (operation == Operation.DIVIDE || operation == Operation.REMAINDER)) {
            Trail byZero = trail.fork();
            byZero.assume(Constraint.equal(operands.get(1).get(0), Linear.ZERO));
            exits.failed(byZero);
        }
    }

    /** The one size of the result; null if nothing is known of it. */
    private @Nullable Linear size(Term.Primitive primitive, List<List<Linear>> operands, Trail trail) {
        Operation operation = primitive.operation();
        Type first = actual.apply(primitive.operands().get(0).type());
        if (operation == Operation.SHOW) {
            return between(Linear.ZERO, TextLength.of(first, operands.get(0), trail, shapes), trail);
        } else if (operation == Operation.CONCATENATE) {
            return operands.get(0).get(0).plus(operands.get(1).get(0));
        } else if (operation == Operation.LENGTH) {
            return operands.get(0).get(0);
        } else if (operation == Operation.CONVERT && primitive.type() == Type.Scalar.INT && first == Type.Scalar.CHAR) {
            return between(Linear.ZERO, Linear.constant(Character.MAX_CODE_POINT), trail);
        } else if (!isNumber(shapes.of(first)) || !isNumber(shapes.of(actual.apply(primitive.type())))) {
            return null;
        }
        Linear left = operands.get(0).get(0);
        Linear right = operands.get(operands.size() - 1).get(0);
        if (operation.isComparison()) {
            return comparison(operation, left, right, trail);
        } else if (operation.isOnBits() && primitive.type() == Type.Scalar.INT) {
            return bits(operation, operands, trail);
        }
        return switch (operation) {
            case ADD -> left.plus(right);
            case SUBTRACT -> left.minus(right);
            case NEGATE -> left.negate();
            case MULTIPLY -> product(left, right, trail);
            case DIVIDE, REMAINDER -> step(operation, left, right, trail);

            case CONVERT -> primitive.type() == Type.Scalar.INT ? left : null;
            default -> null;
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

    private static Linear between(Linear low, Linear high, Trail trail) {
        Linear size = trail.fresh();
        trail.assume(Constraint.atLeast(size, low), Constraint.atMost(size, high));
        return size;
    }

    /** The result fits the width, and a mask that is known keeps it smaller still. */
    private static @Nullable Linear bits(Operation operation, List<List<Linear>> operands, Trail trail) {
        long width = operands.get(operands.size() - 1).get(0).constantTerm().longValueExact();
        if (width >= Long.SIZE) {
            return null;
        }
        Rational largest = Rational.of(BigInteger.ONE.shiftLeft((int) width).subtract(BigInteger.ONE));
        for (int side = 0; side < 2 && operation == Operation.BIT_AND; side++) {
            Linear mask = operands.get(side).get(0);
            largest =
                    mask.isConstant() && mask.constantTerm().signum() >= 0 ? largest.min(mask.constantTerm()) : largest;
        }
        return between(Linear.ZERO, Linear.constant(largest), trail);
    }

    private static Linear product(Linear left, Linear right, Trail trail) {
        if (left.isConstant() || right.isConstant()) {
            return left.isConstant() ? right.times(left.constantTerm()) : left.times(right.constantTerm());
        }
        return step(Operation.MULTIPLY, left, right, trail);
    }

    private static Linear step(Operation operation, Linear left, Linear right, Trail trail) {
        Linear result = trail.fresh();
        trail.add(new Step.Arithmetic(operation, left, right, result, trail.fresh()));
        return result;
    }

    private static Linear comparison(Operation operation, Linear left, Linear right, Trail trail) {
        Linear truth = trail.fresh();
        List<List<Constraint>> alternatives = new ArrayList<>();
        for (int outcome = 0; outcome <= 1; outcome++) {
            for (List<Constraint> when : LinearRules.comparison(operation, outcome == 1, left, right)) {
                alternatives.add(List.of(when.get(0), Constraint.equal(truth, Linear.constant(outcome))));
            }
        }
        trail.assumeAny(alternatives);
        return truth;
    }
}
