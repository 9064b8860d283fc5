package hume.analysis.shapely;

import hume.analysis.math.Polynomial;
import hume.analysis.types.Position;
import java.util.List;

/**
 * A size of the result of every call that returns, with no demand on the caller.
 *
 * @param size variable i is {@code variables.get(i)}
 */
public record SizeEquation(Position result, Polynomial size, List<Variable> variables) {
    /** A size of an argument, counted from 0. It is never inside the elements of a list. */
    public record Variable(int argument, Position position) {}
}
