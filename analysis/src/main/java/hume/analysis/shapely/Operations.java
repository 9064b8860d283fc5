package hume.analysis.shapely;

import hume.analysis.core.Term;
import hume.analysis.math.Polynomial;
import hume.analysis.types.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What the primitives do to sizes. Overflow stops a run, so the integers of those that return are exact. */
final class Operations {
    private static final int HIGHEST_DEGREE = 16;

    private Operations() {}

    static List<Sketch.Case> apply(Term.Primitive primitive, List<Sketch> operands, PathFacts facts) {
        List<Polynomial> sizes =
                operands.stream().map(Sketch::size).filter(Objects::nonNull).toList();
        if (sizes.isEmpty() || sizes.size() < operands.size()) {
            return sized(null, facts);
        }
        Polynomial first = sizes.get(0);
        Polynomial last = sizes.get(sizes.size() - 1);
        Type type = primitive.operands().get(0).type();
        if (type == Type.Scalar.STRING) {
            return switch (primitive.operation()) {
                case LENGTH -> sized(first, facts);
                case CONCATENATE -> sized(first.plus(last), facts);
                default -> sized(null, facts);
            };
        } else if (type != Type.Scalar.INT) {
            return sized(null, facts);
        }
        Polynomial excess = first.minus(last);
        return switch (primitive.operation()) {
            case ADD -> sized(first.plus(last), facts);
            case SUBTRACT -> sized(excess, facts);
            case NEGATE -> sized(first.negate(), facts);
            case MULTIPLY -> sized(first.degree() + last.degree() > HIGHEST_DEGREE ? null : first.times(last), facts);
            case EQUAL -> either(facts.assumeZero(excess), facts.assumeNonZero(excess));
            case NOT_EQUAL -> either(facts.assumeNonZero(excess), facts.assumeZero(excess));
            case LESS -> either(facts.assumePositive(excess.negate()), facts.assumeNonNegative(excess));
            case AT_MOST -> either(facts.assumeNonNegative(excess.negate()), facts.assumePositive(excess));
            case GREATER -> either(facts.assumePositive(excess), facts.assumeNonNegative(excess.negate()));
            case AT_LEAST -> either(facts.assumeNonNegative(excess), facts.assumePositive(excess.negate()));
            default -> sized(null, facts);
        };
    }

    private static List<Sketch.Case> sized(@Nullable Polynomial size, PathFacts facts) {
        return List.of(new Sketch.Case(Sketch.of(size), facts));
    }

    private static List<Sketch.Case> either(List<PathFacts> whenTrue, List<PathFacts> whenFalse) {
        List<Sketch.Case> cases = new ArrayList<>();
        whenTrue.forEach(facts -> cases.addAll(sized(PathFacts.ONE, facts)));
        whenFalse.forEach(facts -> cases.addAll(sized(Polynomial.ZERO, facts)));
        return cases;
    }
}
