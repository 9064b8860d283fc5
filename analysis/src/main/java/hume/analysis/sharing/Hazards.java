package hume.analysis.sharing;

import hume.analysis.core.Site;
import hume.analysis.core.Term;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Where one function's body frees cells, and where that goes wrong.
 *
 * @param ofArguments the releases that may free a cell of an argument
 * @param needs for each need, a release that gives rise to it
 */
public record Hazards(
        List<Use> uses, List<BrokenNeed> brokenNeeds, List<Release> ofArguments, Map<Freeing.Alias, Site> needs) {
    /** A {@code case!} or {@code if!}, or, if there is a callee, a call that frees. */
    public record Release(Site site, @Nullable String callee) {}

    /** A freed cell may be reached. Without a site, it is by the function's result. */
    public record Use(@Nullable Site site, Release release) {}

    /** A call whose arguments may share in a way that the callee cannot bear. */
    public record BrokenNeed(Term.Call call, Freeing.Alias need) {}
}
