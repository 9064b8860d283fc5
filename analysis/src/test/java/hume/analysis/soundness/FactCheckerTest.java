package hume.analysis.soundness;

import static org.junit.jupiter.api.Assertions.assertEquals;

import hume.analysis.facts.Bound;
import hume.analysis.facts.Fact;
import hume.analysis.facts.FunctionFacts;
import hume.analysis.machine.Outcome;
import hume.analysis.machine.Value;
import hume.analysis.math.Rational;
import java.util.List;
import org.junit.jupiter.api.Test;

class FactCheckerTest {
    private static int violations(List<Fact> relation, long stack, long heap) {
        FunctionFacts facts = new FunctionFacts(
                "f", List.of(), relation, Bound.of(Rational.of(stack)), Bound.of(Rational.of(heap)), false, List.of());
        return new FactChecker(facts, List.of(), new Outcome.Returned(new Value.Int(0), 5, 3))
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
        assertEquals(1, violations(List.of(Fact.FALSE), 5, 3));
    }
}
