package hume.analysis.bags;

import hume.analysis.math.Polyhedron;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/** What a function does with the elements that it is given, in every call that returns. */
public final class Flow {
    /** The case that relates the result to the arguments. */
    static final int WHOLE = -2;
    /** The case of those elements of the result that are not known to be made from an element of an argument. */
    static final int UNSOURCED = -1;

    final Signature signature;

    /**
     * If the result's members are followed, each of them meets {@link #UNSOURCED}, or else the case numbered as some
     * argument together with an element of that argument. A case that is missing never arises.
     */
    final SortedMap<Integer, Polyhedron> cases;

    Flow(Signature signature, SortedMap<Integer, Polyhedron> cases) {
        this.signature = signature;
        this.cases = cases;
    }

    Polyhedron relation(int flowCase) {
        return cases.getOrDefault(flowCase, Polyhedron.EMPTY);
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
