package hume.analysis.paths;

import hume.analysis.core.Operation;
import hume.analysis.math.Constraint;
import hume.analysis.math.Interval;
import hume.analysis.math.Linear;
import hume.analysis.math.Polyhedron;
import hume.analysis.math.Rational;
import java.util.ArrayList;
import java.util.List;

/** The linear rules for comparing, multiplying and dividing integers. Each gives alternatives, of which one holds. */
public final class LinearRules {
    private LinearRules() {}

    /** When a comparison has that outcome. */
    static List<List<Constraint>> comparison(Operation operation, boolean outcome, Linear left, Linear right) {
        Constraint whenTrue = switch (operation) {
            case LESS -> Constraint.atMost(left, right.plus(-1));
            case AT_MOST -> Constraint.atMost(left, right);
            case GREATER -> Constraint.atLeast(left, right.plus(1));
            case AT_LEAST -> Constraint.atLeast(left, right);
            default -> Constraint.equal(left, right);
        };
        return outcome != (operation == Operation.NOT_EQUAL)
                ? List.of(List.of(whenTrue))
                : whenTrue.negations().stream().map(List::of).toList();
    }

    /** What can be said of the result, given what is known before the step. */
    public static List<List<Constraint>> rules(Step.Arithmetic step, Polyhedron known) {
        Interval right = known.range(step.right());
        if (step.operation() == Operation.MULTIPLY) {
            return List.of(product(step, known.range(step.left()), right, known));
        }
        Rational divisor = right.low();
        return divisor != null && right.isPoint() ? divisionByConstant(step, divisor) : division(step);
    }

    /** If x is at least a and y at least b, then (x - a)(y - b) is at least 0; likewise for the other three corners. */
    private static List<Constraint> product(Step.Arithmetic step, Interval left, Interval right, Polyhedron known) {
        Rational[] lefts = {left.low(), left.high()};
        Rational[] rights = {right.low(), right.high()};
        if (left.isPoint() || right.isPoint()) {
            Linear exact =
                    left.isPoint() ? step.right().times(lefts[0]) : step.left().times(rights[0]);
            return List.of(Constraint.equal(step.result(), exact));
        }
        List<Constraint> rules = new ArrayList<>();
        for (int corner = 0; corner < 4; corner++) {
            Rational a = lefts[corner / 2];
            Rational b = rights[corner % 2];
            if (a != null && b != null) {
                Linear plane = step.left().times(b).plus(step.right().times(a)).minus(Linear.constant(a.times(b)));
                rules.add(
                        corner / 2 == corner % 2
                                ? Constraint.atLeast(step.result(), plane)
                                : Constraint.atMost(step.result(), plane));
            }
        }
        if (known.entails(Constraint.equal(step.left(), step.right()))) {
            rules.add(Constraint.atLeast(step.result(), step.left()));
            rules.add(Constraint.atLeast(step.result(), step.left().negate()));
        }
        return rules;
    }

    /** Division rounds toward zero, so the remainder has the sign of the dividend. */
    private static List<List<Constraint>> divisionByConstant(Step.Arithmetic step, Rational divisor) {
        if (divisor.isZero()) {
            return List.of();
        }
        boolean dividing = step.operation() == Operation.DIVIDE;
        Linear quotient = dividing ? step.result() : step.scratch();
        Linear remainder = dividing ? step.scratch() : step.result();
        List<List<Constraint>> alternatives = new ArrayList<>();
        for (int sign : new int[] {1, -1}) {
            alternatives.add(List.of(
                    hasSign(step.left(), sign),
                    Constraint.equal(step.left(), quotient.times(divisor).plus(remainder)),
                    Constraint.atLeast(quotient.times((long) sign * divisor.signum()), Linear.ZERO),
                    Constraint.atLeast(remainder.times(sign), Linear.ZERO),
                    Constraint.atMost(
                            remainder.times(sign),
                            Linear.constant(divisor.abs()).plus(-1))));
        }
        return alternatives;
    }

    private static List<List<Constraint>> division(Step.Arithmetic step) {
        boolean dividing = step.operation() == Operation.DIVIDE;
        List<List<Constraint>> alternatives = new ArrayList<>();
        for (int sign : new int[] {1, -1}) {
            for (int divisorSign : new int[] {1, -1}) {
                Linear divisor = step.right().times(divisorSign);
                Linear magnitude = step.result().times(dividing ? sign * divisorSign : sign);
                List<Constraint> rules = new ArrayList<>(List.of(
                        hasSign(step.left(), sign),
                        Constraint.atLeast(divisor, Linear.constant(1)),
                        Constraint.atLeast(magnitude, Linear.ZERO),
                        Constraint.atMost(magnitude, step.left().times(sign))));
                if (!dividing) {
                    rules.add(Constraint.atMost(magnitude, divisor.plus(-1)));
                }
                alternatives.add(rules);
            }
        }
        return alternatives;
    }

    /** Zero counts as positive. */
    private static Constraint hasSign(Linear value, int sign) {
        return sign > 0 ? Constraint.atLeast(value, Linear.ZERO) : Constraint.atMost(value, Linear.constant(-1));
    }
}
