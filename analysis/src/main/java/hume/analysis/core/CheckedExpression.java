package hume.analysis.core;

import hume.parser.Problem;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An expression checked against a program.
 *
 * @param problems with spans in the expression's own text
 * @param function evaluates it and has no parameters; null if the expression has an error
 * @param program in which to run the function: the one it was checked against, and the functions lifted out of it
 */
public record CheckedExpression(
        List<Problem> problems, @Nullable Function function, Program program) {}
