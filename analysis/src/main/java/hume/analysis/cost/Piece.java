package hume.analysis.cost;

import hume.analysis.math.Linear;
import hume.analysis.math.Polyhedron;
import hume.analysis.math.Polynomial;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Part of a bound. A bound is a list of pieces, and every run that returns has a piece whose guard it meets and all of
 * whose limits it keeps. So the cost is at most the greatest, over the pieces that apply, of the least limit.
 *
 * @param reason null unless there are no limits
 */
public record Piece(
        Polyhedron guard, List<Polynomial> limits, @Nullable Reason reason) {
    static Piece bounded(Polyhedron guard, List<Polynomial> limits) {
        return new Piece(guard, limits, null);
    }

    static Piece unbounded(Polyhedron guard, Reason reason) {
        return new Piece(guard, List.of(), reason);
    }

    Piece under(Polyhedron otherGuard) {
        return new Piece(otherGuard, limits, reason);
    }

    /** The limits with something else in place of each size. Unknown coefficients stay. */
    List<Polynomial> limitsAt(List<Linear> sizes) {
        IntFunction<Polynomial> replacement = variable ->
                variable < sizes.size() ? Polynomial.of(sizes.get(variable)) : Polynomial.variable(variable);
        return limits.stream().map(limit -> limit.substitute(replacement)).toList();
    }

    public Piece renamed(IntFunction<Linear> sizes) {
        List<Polynomial> renamed = limits.stream()
                .map(limit -> limit.substitute(variable -> Polynomial.of(sizes.apply(variable))))
                .toList();
        return new Piece(guard.substitute(sizes), renamed, reason);
    }
}
