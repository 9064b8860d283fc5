package hume.analysis.bags;

import hume.analysis.math.Allowance;
import hume.analysis.math.Linear;
import hume.analysis.math.Polyhedron;
import java.util.List;
import java.util.SortedMap;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** What a function does with the elements that it is given, in every call that returns. */
public final class Flow {
    /** The case that relates the result to the arguments. */
    static final int WHOLE = -2;
    /** The case of those elements of the result that are not known to be made from an element of an argument. */
    static final int UNSOURCED = -1;

    final FlowSignature signature;

    /**
     * If the result's members are followed, each of them meets {@link #UNSOURCED}, or else the case numbered as some
     * argument together with an element of that argument. A case that is missing never arises.
     */
    final SortedMap<Integer, Polyhedron> cases;

    Flow(FlowSignature signature, SortedMap<Integer, Polyhedron> cases) {
        this.signature = signature;
        this.cases = cases;
    }

    Polyhedron relation(int flowCase) {
        return cases.getOrDefault(flowCase, Polyhedron.EMPTY);
    }

    /** The path with what one case says of a call. */
    Path applied(int flowCase, Path path, List<Tally> arguments, Tally outcome, @Nullable Tally source) {
        List<Linear> amounts = signature.amounts(flowCase, arguments, outcome, source);
        return path.and(relation(flowCase).constraints().stream()
                .map(constraint -> constraint.substitute(amounts::get))
                .toList());
    }

    /** Goes on once for each thing that an element of a call's result may be. */
    void eachMember(List<Tally> arguments, Path path, Tallies tallies, BiConsumer<Path, Tally> next) {
        for (int flowCase : cases.tailMap(UNSOURCED).keySet()) {
            Allowance.charge(Walk.STEPS_PER_TERM);
            Tally member = tallies.unknown();
            if (flowCase == UNSOURCED) {
                next.accept(applied(flowCase, path, arguments, member, null), member);
            } else {
                arguments
                        .get(flowCase)
                        .eachMember(
                                path,
                                (after, source) ->
                                        next.accept(applied(flowCase, after, arguments, member, source), member));
            }
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Flow flow && signature.equals(flow.signature) && cases.equals(flow.cases);
    }

    @Override
    public int hashCode() {
        return 31 * signature.hashCode() + cases.hashCode();
    }
}
