package hume.analysis.elements;

import hume.analysis.core.Operation;
import hume.analysis.core.Term;
import hume.analysis.elements.Knowledge.With;
import hume.analysis.math.Constraint;
import hume.analysis.math.Linear;
import hume.analysis.paths.LinearRules;
import hume.analysis.paths.Step;
import hume.analysis.types.Type;
import java.util.List;
import java.util.stream.Stream;

/** The primitives, on symbols. */
record SymbolicPrimitives(Symbols symbols, List<Type> types) {
    Stream<With<Symbolic>> apply(Term.Primitive primitive, List<Symbolic> operands, Knowledge known) {
        Operation operation = primitive.operation();
        Type first = primitive.operands().isEmpty()
                ? Type.unit()
                : primitive.operands().get(0).type().substitute(types);
        Type type = primitive.type().substitute(types);
        Symbolic.Reader result = symbols.anything();
        if (Leaf.isCollection(first) && operation == Operation.INDEX) {
            result = symbols.reader(operands.get(0)).under(Leaf.EACH);
        } else if (Leaf.isCollection(first) && operation == Operation.UPDATE) {
            result = (steps, now) -> Stream.concat(
                    symbols.read(operands.get(0), steps, now),
                    symbols.read(operands.get(2), steps.subList(1, steps.size()), now));
        } else if (first == Type.Scalar.INT
                && Leaf.isNumber(type)
                && operands.get(0) instanceof Symbolic.Scalar left
                && operands.get(operands.size() - 1) instanceof Symbolic.Scalar right) {
            result = (steps, now) -> onIntegers(operation, left.value(), right.value(), now);
        }
        return symbols.open(type, result, known);
    }

    private Stream<With<Linear>> onIntegers(Operation operation, Linear left, Linear right, Knowledge known) {
        return switch (operation) {
            case ADD -> Stream.of(known.with(left.plus(right)));
            case SUBTRACT -> Stream.of(known.with(left.minus(right)));
            case NEGATE -> Stream.of(known.with(left.negate()));
            case MULTIPLY, DIVIDE, REMAINDER -> {
                Step.Arithmetic step = new Step.Arithmetic(operation, left, right, symbols.fresh(), symbols.fresh());
                yield LinearRules.rules(step, known.facts()).stream()
                        .flatMap(known::assuming)
                        .map(now -> now.with(step.result()));
            }
            case EQUAL -> test(Constraint.equal(left, right), 1, known);
            case NOT_EQUAL -> test(Constraint.equal(left, right), 0, known);
            case AT_MOST -> test(Constraint.atMost(left, right), 1, known);
            case GREATER -> test(Constraint.atMost(left, right), 0, known);
            case AT_LEAST -> test(Constraint.atLeast(left, right), 1, known);
            case LESS -> test(Constraint.atLeast(left, right), 0, known);
            default -> Stream.of(known.with(symbols.fresh()));
        };
    }

    private static Stream<With<Linear>> test(Constraint condition, int whenMet, Knowledge known) {
        return Stream.concat(
                known.assuming(condition).map(now -> now.with(Linear.constant(whenMet))),
                condition.negations().stream()
                        .flatMap(known::assuming)
                        .map(now -> now.with(Linear.constant(1 - whenMet))));
    }
}
