package hume.analysis.sharing;

import hume.analysis.core.Function;
import hume.analysis.core.Terms;
import hume.analysis.math.Allowance;
import hume.analysis.math.Rounds;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Infers what functions free, and what they need of their arguments to do so safely. */
public final class FreeingInference {
    /** The work allowed for each function of a group. */
    private static final long STEPS = 10_000_000;

    private FreeingInference() {}

    /**
     * The summary of each function of a group that may call each other, by name.
     *
     * @param callees the summaries of the functions outside the group
     */
    public static Map<String, Freeing> infer(
            List<Function> recursiveGroup, Freeing.Lookup callees, Runnable cancellationCheck) {
        return new Allowance(STEPS * recursiveGroup.size(), cancellationCheck)
                .attempt(() -> solve(recursiveGroup, callees))
                .orElseGet(() -> harmless(recursiveGroup, false));
    }

    private static Map<String, Freeing> solve(List<Function> group, Freeing.Lookup callees) {
        Map<String, Freeing> summaries = harmless(group, true);
        Freeing.Lookup known = name -> summaries.containsKey(name) ? summaries.get(name) : callees.of(name);
        PlaceGraphs graphs = new PlaceGraphs();
        // Every part of a summary only grows, and each is finite.
        Rounds.untilSettled(group, Function::name, function -> Terms.callees(function.body()), (function, round) -> {
            Freeing before = Objects.requireNonNull(summaries.get(function.name()));
            Freeing next = new FreeingPass(function, known, graphs).summarise(before.needs());
            summaries.put(function.name(), next);
            return !next.equals(before);
        });
        return summaries;
    }

    private static Map<String, Freeing> harmless(List<Function> group, boolean complete) {
        Map<String, Freeing> summaries = new LinkedHashMap<>();
        group.forEach(function -> summaries.put(function.name(), Freeing.harmless(function, complete)));
        return summaries;
    }

    /** The positions behind a function's summary, given the summaries of all that it calls. */
    public static Hazards hazards(Function function, Freeing.Lookup callees, Runnable cancellationCheck) {
        // This repeats a pass that has kept to its allowance once.
        return new Allowance(Long.MAX_VALUE, cancellationCheck).run(() -> {
            FreeingPass pass = new FreeingPass(function, callees, new PlaceGraphs());
            pass.summarise(Set.of());
            return pass.hazards();
        });
    }
}
