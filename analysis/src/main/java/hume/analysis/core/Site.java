package hume.analysis.core;

/**
 * A stretch of source text, named so that moving its declaration does not change it.
 *
 * @param owner the function, box or other thing that the declaration belongs to
 * @param ordinal which of the owner's declarations, from 0
 * @param start offset from the start of that declaration
 */
public record Site(String owner, int ordinal, int start, int end) {
    /** For steps that the analysis adds itself, which no message points at. */
    public static Site nowhere() {
        return new Site("", 0, 0, 0);
    }
}
