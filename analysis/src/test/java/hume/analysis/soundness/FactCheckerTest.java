package hume.analysis.soundness;

import static org.junit.jupiter.api.Assertions.assertEquals;

import hume.analysis.facts.Bound;
import hume.analysis.facts.Fact;
import hume.analysis.facts.Formula;
import hume.analysis.facts.FunctionFacts;
import hume.analysis.machine.Outcome;
import hume.analysis.machine.Value;
import hume.analysis.math.Polynomial;
import hume.analysis.math.Rational;
import hume.analysis.types.DataType;
import hume.analysis.types.Position;
import hume.analysis.types.Type;
import java.util.List;
import org.junit.jupiter.api.Test;

class FactCheckerTest {
    private static int violations(List<Fact> relation, long stack, long heap) {
        FunctionFacts facts = new FunctionFacts(
                "f", List.of(), relation, Bound.of(Rational.of(stack)), Bound.of(Rational.of(heap)), false, List.of());
        return new FactChecker(facts, List.of(), new Outcome.Returned(new Value.Int(0), 5, 3, 3))
                .violations()
                .size();
    }

    @Test
    void holdsAComparisonAgainstEveryElement() {
        Value one = Value.Data.list(List.of(new Value.Int(7)));
        Value none = Value.Data.list(List.of());
        assertEquals(0, rowsOtherThanOneLong(List.of()));
        assertEquals(0, rowsOtherThanOneLong(List.of(one, one)));
        assertEquals(1, rowsOtherThanOneLong(List.of(one, none)));
    }

    private static int rowsOtherThanOneLong(List<Value> rows) {
        FunctionFacts.Size row = new FunctionFacts.Size(
                FunctionFacts.Size.RESULT,
                Position.WHOLE.then(new Position.Each()),
                new Type.Data(DataType.LIST, List.of(Type.Scalar.INT)));
        Fact fact = new Fact.Comparison(
                Fact.Order.EQUAL,
                List.of(new Formula.Sum(Polynomial.variable(0)), new Formula.Sum(Polynomial.constant(1))));
        FunctionFacts facts =
                new FunctionFacts("f", List.of(row), List.of(fact), Bound.of(0), Bound.of(0), false, List.of());
        return new FactChecker(facts, List.of(), new Outcome.Returned(Value.Data.list(rows), 0, 0, 0))
                .violations()
                .size();
    }

    @Test
    void tellsEachFromSome() {
        Position.Step each = new Position.Each();
        Position.Step some = new Position.Some();
        assertEquals(0, broken(each, Fact.Order.EQUAL, some, List.of(1, 1), List.of(2, 1)));
        assertEquals(1, broken(each, Fact.Order.EQUAL, some, List.of(1, 3), List.of(2, 1)));
        assertEquals(1, broken(each, Fact.Order.EQUAL, some, List.of(1), List.of()));
        assertEquals(0, broken(some, Fact.Order.EQUAL, each, List.of(1, 2, 3), List.of(2, 1)));
        assertEquals(0, broken(each, Fact.Order.DIFFERENT, each, List.of(3), List.of(2, 1)));
        assertEquals(1, broken(each, Fact.Order.DIFFERENT, each, List.of(3, 1), List.of(2, 1)));
    }

    @Test
    void countsRepeatsInBags() {
        Position.Step bag = new Position.Bag();
        assertEquals(0, broken(bag, Fact.Order.EQUAL, bag, List.of(1, 2, 1), List.of(2, 1, 1)));
        assertEquals(1, broken(bag, Fact.Order.EQUAL, bag, List.of(1, 2, 2), List.of(2, 1, 1)));
        assertEquals(0, broken(bag, Fact.Order.AT_MOST, bag, List.of(1), List.of(2, 1)));
        assertEquals(1, broken(bag, Fact.Order.AT_MOST, bag, List.of(1, 1), List.of(2, 1)));
    }

    @Test
    void measuresTheGreatestAndTheSum() {
        Position.Step greatest = new Position.Greatest();
        Position.Step sum = new Position.Total();
        assertEquals(0, broken(greatest, Fact.Order.EQUAL, sum, List.of(-5, -2), List.of(1, -3)));
        assertEquals(0, broken(greatest, Fact.Order.EQUAL, sum, List.of(), List.of(3, -3)));
        assertEquals(1, broken(greatest, Fact.Order.EQUAL, sum, List.of(1, 2), List.of(1, 2)));
    }

    /** Compares a step into the result with a step into the argument. */
    private static int broken(
            Position.Step left, Fact.Order order, Position.Step right, List<Integer> result, List<Integer> argument) {
        List<FunctionFacts.Size> sizes = List.of(
                new FunctionFacts.Size(FunctionFacts.Size.RESULT, Position.WHOLE.then(left), Type.Scalar.INT),
                new FunctionFacts.Size(0, Position.WHOLE.then(right), Type.Scalar.INT));
        Fact fact = new Fact.Comparison(
                order, List.of(new Formula.Sum(Polynomial.variable(0)), new Formula.Sum(Polynomial.variable(1))));
        FunctionFacts facts = new FunctionFacts("f", sizes, List.of(fact), Bound.of(0), Bound.of(0), false, List.of());
        return new FactChecker(facts, List.of(integers(argument)), new Outcome.Returned(integers(result), 0, 0, 0))
                .violations()
                .size();
    }

    private static Value integers(List<Integer> numbers) {
        return Value.Data.list(numbers.stream().map(Value.Int::new).toList());
    }

    @Test
    void acceptsExactBounds() {
        assertEquals(0, violations(List.of(), 5, 3));
    }

    @Test
    void catchesEachKindOfWrongClaim() {
        assertEquals(1, violations(List.of(), 4, 3));
        assertEquals(1, violations(List.of(), 5, 2));
        assertEquals(1, violations(List.of(Fact.never()), 5, 3));
    }
}
