package hume.analysis.cost;

import hume.analysis.core.Function;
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

    public static String name(Instance procedure) {
        return Function.described(procedure.function());
    }
}
