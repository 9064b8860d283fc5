package hume.analysis.sharing;

import hume.analysis.core.Function;
import hume.analysis.core.Terms;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Infers what functions free, and what they need of their arguments to do so safely. */
public final class FreeingInference {
    private FreeingInference() {}

    /**
     * The summary of each function of a group that may call each other, by name.
     *
     * @param callees the summaries of the functions outside the group
     */
    public static Map<String, Freeing> infer(
            List<Function> recursiveGroup, Freeing.Lookup callees, Runnable cancellationCheck) {
        Map<String, Freeing> summaries = new LinkedHashMap<>();
        for (Function function : recursiveGroup) {
            Sharing nothing = new Sharing(function.parameters(), function.result(), List.of());
            summaries.put(function.name(), new Freeing(nothing, Set.of(), Set.of(), Map.of(), false));
        }
        boolean recursive = Terms.callees(recursiveGroup.get(0).body()).stream().anyMatch(summaries::containsKey);
        Freeing.Lookup known = name -> summaries.containsKey(name) ? summaries.get(name) : callees.of(name);
        Shapes shapes = new Shapes();
        // Every part of a summary only grows, and each is finite.
        boolean changed;
        do {
            changed = false;
            for (Function function : recursiveGroup) {
                Freeing before = Objects.requireNonNull(summaries.get(function.name()));
                Freeing next = new FreeingPass(function, known, shapes, cancellationCheck).summarise(before.needs());
                summaries.put(function.name(), next);
                changed |= !next.equals(before);
            }
        } while (changed && recursive);
        return Collections.unmodifiableMap(summaries);
    }

    /** The positions behind a function's summary, given the summaries of all that it calls. */
    public static Hazards hazards(Function function, Freeing.Lookup callees, Runnable cancellationCheck) {
        FreeingPass pass = new FreeingPass(function, callees, new Shapes(), cancellationCheck);
        pass.summarise(Set.of());
        return pass.hazards();
    }
}
