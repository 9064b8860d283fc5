package hume.analysis.machine;

import hume.analysis.core.Exceptions;
import hume.analysis.core.Term;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** The {@code within} expressions that a run is inside, and the limits that they set. */
final class Budgets {
    /** The highest count that one expression allows. */
    private record Ceiling(long words, Term.Within source) {}

    /** The lowest ceilings of an expression and all those round it. */
    private record Ceilings(
            @Nullable Ceiling stack, @Nullable Ceiling heap) {}

    private final Deque<Ceilings> outer = new ArrayDeque<>();
    private Ceilings current = new Ceilings(null, null);

    void enter(Term.Within within, long stack, long heap) {
        outer.push(current);
        current = new Ceilings(
                lower(current.stack(), stack, within.stack(), within),
                lower(current.heap(), heap, within.heap(), within));
    }

    void leave() {
        current = outer.pop();
    }

    void check(long stack, long heap) {
        check(current.stack(), stack, Exceptions.STACK_OVERFLOW, "stack");
        check(current.heap(), heap, Exceptions.HEAP_OVERFLOW, "heap");
    }

    private static void check(@Nullable Ceiling ceiling, long words, String builtIn, String resource) {
        if (ceiling != null && words > ceiling.words()) {
            throw RunFailure.raisedBecause(
                    Objects.requireNonNullElse(ceiling.source().exception(), builtIn),
                    "the expression needs more " + resource + " than its limit",
                    ceiling.source().site());
        }
    }

    private static @Nullable Ceiling lower(@Nullable Ceiling known, long used, OptionalLong limit, Term.Within source) {
        if (limit.isEmpty() || (known != null && known.words() - used < limit.getAsLong())) {
            return known;
        }
        return new Ceiling(used + limit.getAsLong(), source);
    }
}
