package hume.analysis.cost;

import hume.analysis.math.Linear;
import hume.analysis.math.Polyhedron;
import hume.analysis.math.Polynomial;
import hume.analysis.paths.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What one path needs at one moment: wherever the guard holds, the procedure's bound must cover the words that the path
 * uses itself plus what each of the calls may use.
 *
 * @param exit the node at which the path returns
 */
record Demand(int exit, Polyhedron guard, Linear own, List<Share> calls) {
    /** What one call adds: the least of the limits, which are over the caller's variables. */
    record Share(
            Step.Call call,
            Resource resource,
            List<Polynomial> limits,
            @Nullable Reason reason) {}

    Demand plus(Linear words) {
        return new Demand(exit, guard, own.plus(words), calls);
    }

    Demand plus(Share share, Polyhedron narrower) {
        List<Share> longer = new ArrayList<>(calls);
        longer.add(share);
        return new Demand(exit, narrower, own, longer);
    }

    Demand under(Polyhedron narrower) {
        return new Demand(exit, narrower, own, calls);
    }

    /** Why one of the calls has no bound, if so. */
    @Nullable
    Reason reason() {
        return calls.stream()
                .map(Share::reason)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    List<List<Polynomial>> summands() {
        List<List<Polynomial>> summands = new ArrayList<>(List.of(List.of(Polynomial.of(own))));
        calls.forEach(share -> summands.add(share.limits()));
        return summands;
    }
}
