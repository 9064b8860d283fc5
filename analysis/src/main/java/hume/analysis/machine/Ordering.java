package hume.analysis.machine;

import hume.analysis.core.Operation;
import hume.analysis.core.Site;
import java.util.ArrayDeque;
import java.util.Deque;

/** How two values of one type compare: by constructor, in the order declared, then field by field. */
enum Ordering {
    LESS,
    EQUAL,
    GREATER,
    /** The first difference is at a {@code Float} that is not a number. */
    UNORDERED;

    static Ordering of(Value left, Value right, Run run, Site site) {
        if (!(left instanceof Value.Data)) {
            return ofCells(left, right, site);
        }
        Deque<Value> pairs = new ArrayDeque<>();
        pairs.push(right);
        pairs.push(left);
        while (!pairs.isEmpty()) {
            run.step();
            Value first = pairs.pop();
            Value second = pairs.pop();
            Ordering ordering = ofCells(first, second, site);
            if (ordering != EQUAL) {
                return ordering;
            }
            if (first instanceof Value.Data data) {
                for (int index = data.fieldCount() - 1; index >= 0; index--) {
                    pairs.push(((Value.Data) second).field(index));
                    pairs.push(data.field(index));
                }
            }
        }
        return EQUAL;
    }

    boolean satisfies(Operation comparison) {
        return switch (comparison) {
            case EQUAL -> this == EQUAL;
            case NOT_EQUAL -> this != EQUAL;
            case LESS -> this == LESS;
            case AT_MOST -> this == LESS || this == EQUAL;
            case GREATER -> this == GREATER;
            case AT_LEAST -> this == GREATER || this == EQUAL;
            default -> throw new IllegalArgumentException(comparison + " is not a comparison");
        };
    }

    /** Leaves fields out of account. */
    private static Ordering ofCells(Value left, Value right, Site site) {
        Run.requireReadable(left, site);
        Run.requireReadable(right, site);
        if (left instanceof Value.Char character) {
            return ofSign(Integer.compare(character.codePoint(), ((Value.Char) right).codePoint()));
        } else if (left instanceof Value.Int integer) {
            return ofSign(Long.compare(integer.value(), ((Value.Int) right).value()));
        } else if (left instanceof Value.Text text) {
            return ofSign(text.value().compareTo(((Value.Text) right).value()));
        } else if (left instanceof Value.Real real) {
            double other = ((Value.Real) right).value();
            return real.value() == other
                    ? EQUAL
                    : real.value() < other ? LESS : real.value() > other ? GREATER : UNORDERED;
        }
        Value.Data first = (Value.Data) left;
        Value.Data second = (Value.Data) right;
        return ofSign(Integer.compare(
                first.constructor().index(), second.constructor().index()));
    }

    private static Ordering ofSign(int sign) {
        return sign == 0 ? EQUAL : sign < 0 ? LESS : GREATER;
    }
}
