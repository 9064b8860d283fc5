package hume.analysis.sharing;

import hume.analysis.core.Function;
import hume.analysis.math.Allowance;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * All that a caller needs to know to call a function safely. If the needs are met and nothing is faulty, the call reads
 * no freed cell and its result holds none.
 *
 * @param frees the places of the arguments at which it may free cells
 * @param needs what must not be so of the arguments
 * @param overlaps when one cell may be at two places of the result, or twice at one; absent if never
 * @param faulty whether its own body may use a freed cell even though the needs are met
 * @param complete false if it, or something that it calls, took too much work to check; then nothing is promised
 */
public record Freeing(
        Sharing sharing,
        Set<Spot> frees,
        Set<Alias> needs,
        Map<Alias, Condition> overlaps,
        boolean faulty,
        boolean complete) {

    /** Where an iteration starts, and what is left of one that is given up. */
    static Freeing harmless(Function function, boolean complete) {
        return new Freeing(Sharing.nothing(function), Set.of(), Set.of(), Map.of(), false, complete);
    }

    /** Finds summaries by the function's name. */
    public interface Lookup {
        /** Null for a function that has an error. */
        @Nullable
        Freeing of(String function);
    }

    /** A place, by its index in {@link Place#all}, of one of several values. A result counts as argument 0. */
    public record Spot(int argument, int place) {}

    /** That one cell is at both spots or, if they are the same, twice at that one. */
    public record Alias(Spot first, Spot second) {
        private static final Comparator<Spot> SPOTS =
                Comparator.comparingInt(Spot::argument).thenComparingInt(Spot::place);
        static final Comparator<Alias> ORDER =
                Comparator.comparing(Alias::first, SPOTS).thenComparing(Alias::second, SPOTS);

        Alias turned() {
            return new Alias(/* first= */ second, /* second= */ first);
        }
    }

    /** When two sets of cells may overlap: whatever the arguments are, or only if one of the aliases holds of them. */
    public record Condition(boolean always, Set<Alias> aliases) {
        static final Condition NEVER = new Condition(false, Set.of());
        static final Condition ALWAYS = new Condition(true, Set.of());

        boolean isNever() {
            return !always && aliases.isEmpty();
        }

        Condition or(Condition other) {
            if (always || other.always) {
                return ALWAYS;
            } else if (aliases.containsAll(other.aliases)) {
                return this;
            } else if (other.aliases.containsAll(aliases)) {
                return other;
            }
            Allowance.charge((long) aliases.size() + other.aliases.size());
            Set<Alias> either = new LinkedHashSet<>(aliases);
            either.addAll(other.aliases);
            return new Condition(false, either);
        }
    }
}
