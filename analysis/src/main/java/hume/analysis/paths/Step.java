package hume.analysis.paths;

import hume.analysis.core.Operation;
import hume.analysis.core.Site;
import hume.analysis.math.Constraint;
import hume.analysis.math.Linear;
import hume.analysis.math.Polyhedron;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One event on a path. */
public sealed interface Step {
    /** The path goes on only where all the constraints of some alternative hold. */
    record Assume(List<List<Constraint>> alternatives) implements Step {}

    /** A product, quotient or remainder, whose linear rule depends on what is known of the operands by then. */
    record Arithmetic(Operation operation, Linear left, Linear right, Linear result, Linear scratch) implements Step {}

    /** The stack is this deep, counted from the top of the procedure's arguments. */
    record Reach(int depth) implements Step {}

    /** Takes words of heap. */
    record Allocate(Linear words) implements Step {}

    /** Gives back the words of one cell. */
    record Free(int words) implements Step {}

    /** Goes into a branch, which matters only to explanations. */
    record Choose(String pattern) implements Step {}

    /**
     * Calls a procedure and goes on with its result.
     *
     * @param sizes what stands for each variable of the callee's signature
     * @param depth the stack under the callee's body; negative where a tail call leaves fewer arguments than it found
     */
    record Call(Instance callee, List<Linear> sizes, int depth, Site site) implements Step {
        /** The interval of each of the callee's variables, given sizes of the caller that are not empty. */
        public List<Constraint> rangesIn(Polyhedron callerSizes) {
            List<Constraint> ranges = new ArrayList<>();
            for (int variable = 0; variable < sizes.size(); variable++) {
                ranges.addAll(Slot.within(Linear.variable(variable), callerSizes.range(sizes.get(variable))));
            }
            return ranges;
        }

        public Polyhedron atCaller(Polyhedron calleeSizes) {
            return calleeSizes.substitute(sizes::get);
        }
    }

    /** Ends a path; the result's variables have their values. */
    record Return() implements Step {}

    /** Ends a path with an error, or else with an exception that the programmer wrote. */
    record Fail(boolean raises, @Nullable Fault fault) implements Step {}
}
