package hume.analysis.bags;

import hume.analysis.math.Constraint;
import hume.analysis.math.Linear;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What is known on one way through a function.
 *
 * @param source the argument from which an element was last taken, or {@link Flow#UNSOURCED}
 * @param taken that element
 */
record Path(
        List<Constraint> constraints, int source, @Nullable Tally taken) {
    static final Path START = new Path(List.of(), Flow.UNSOURCED, null);

    Path and(List<Constraint> more) {
        List<Constraint> all = new ArrayList<>(constraints);
        all.addAll(more);
        return new Path(all, source, taken);
    }

    Path equating(Linear left, Linear right) {
        return and(List.of(Constraint.equal(left, right)));
    }

    Path taking(int argument, Tally element) {
        return new Path(constraints, argument, element);
    }
}
