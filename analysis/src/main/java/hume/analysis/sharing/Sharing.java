package hume.analysis.sharing;

import hume.analysis.core.Function;
import hume.analysis.types.Type;
import java.util.List;

/**
 * All that a caller needs to know of what a function shares: any cell of the result that the call did not allocate got
 * there by one of the flows.
 *
 * @param parameters the types that the flows start in
 * @param result the type that they end in
 * @param flows ordered by the result's place, then the argument, then its place
 */
public record Sharing(List<Type> parameters, Type result, List<Flow> flows) {
    static Sharing nothing(Function function) {
        return new Sharing(function.parameters(), function.result(), List.of());
    }

    /** Cells at one place of an argument, counted from 0, may be at one place of the result. */
    public record Flow(int argument, Place from, Place to) {
        @Override
        public String toString() {
            return "arg" + (argument + 1) + from + " -> result" + to;
        }
    }
}
