package hume.analysis.core;

import hume.analysis.names.Origin;
import hume.parser.tree.Span;

/**
 * A stretch of source text, named so that moving its declaration does not change it.
 *
 * @param owner the function, box or other thing that the declaration belongs to
 * @param ordinal which of the owner's declarations, from 0
 * @param start offset from the start of that declaration
 */
public record Site(String owner, int ordinal, int start, int end) {
    /** Of everything in the built-in functions on lists, which have no text. Messages point at their calls instead. */
    public static final Site BUILT_IN = new Site("built-in list functions", 0, 0, 0);

    public static Site of(Origin origin, Span span) {
        return new Site(origin.owner(), origin.ordinal(), span.start(), span.end());
    }

    /** For steps that the analysis adds itself, which no message points at. */
    public static Site nowhere() {
        return new Site("", 0, 0, 0);
    }
}
