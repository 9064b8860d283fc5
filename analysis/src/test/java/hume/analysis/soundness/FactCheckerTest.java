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
