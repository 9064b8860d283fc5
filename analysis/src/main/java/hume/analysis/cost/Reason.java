package hume.analysis.cost;

import hume.analysis.paths.Instance;

/**
 * Why there is no bound.
 *
 * @param text completes "no bound found, because ..."
 * @param followsFromError whether the cause is an error that is reported already
 */
public record Reason(String text, boolean followsFromError) {
    public static Reason because(String text) {
        return new Reason(text, false);
    }

    /** How a message names a procedure. Those that the program did not name itself have a space in their names. */
    public static String name(Instance procedure) {
        return procedure.function().contains(" ") ? "the expression" : "`" + procedure.function() + "`";
    }
}
