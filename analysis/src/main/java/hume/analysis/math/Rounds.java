package hume.analysis.math;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** Takes the members of a recursive group round after round, until none has anything to add. */
public final class Rounds {
    public interface Visitor<M> {
        /** Works out the member's result again, and tells whether it has changed. Rounds count from 0. */
        boolean visit(M member, int round);
    }

    private Rounds() {}

    /** After the first round, a member is visited only if one that it needs has changed. */
    public static <M, K> void untilSettled(
            List<M> group, Function<M, K> name, Function<M, Collection<K>> needs, Visitor<M> visitor) {
        Map<K, List<K>> users = new HashMap<>();
        Set<K> stale = new HashSet<>();
        for (M member : group) {
            stale.add(name.apply(member));
            needs.apply(member)
                    .forEach(needed -> users.computeIfAbsent(needed, unused -> new ArrayList<>())
                            .add(name.apply(member)));
        }
        for (int round = 0; !stale.isEmpty(); round++) {
            for (M member : group) {
                if (stale.remove(name.apply(member)) && visitor.visit(member, round)) {
                    stale.addAll(users.getOrDefault(name.apply(member), List.of()));
                }
            }
        }
    }
}
