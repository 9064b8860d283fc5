package hume.analysis.paths;

import hume.analysis.core.Function;
import hume.analysis.core.Term;
import hume.analysis.core.Terms;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/**
 * Divides a very long chain of tests or calls, such as a table written with {@code else if}, into short stretches. The
 * work on one procedure is quadratic in the length of its paths; with one for each stretch, it is linear in the whole.
 */
final class Stretches {
    /** A body with no more tests and calls than this on any path stays whole, which keeps the most detail. */
    private static final int LONG_PATH = 256;

    private static final int STRETCH = 16;

    /**
     * What is left of a term once the stretches in it are cut out.
     *
     * @param length the most tests and calls on a path
     * @param anchored whether it holds a tail call or a call of its own function, which a cut would make dearer
     */
    private record Rest(int length, boolean anchored) {}

    private final String function;
    private final int stretch;
    private final Set<Term> starts = Collections.newSetFromMap(new IdentityHashMap<>());

    private Stretches(String function, int stretch) {
        this.function = function;
        this.stretch = stretch;
    }

    /** The terms, by identity, at which a new stretch starts. */
    static Set<Term> of(Function function) {
        if (new Stretches(function.name(), Integer.MAX_VALUE)
                        .visit(function.body())
                        .length()
                <= LONG_PATH) {
            return Set.of();
        }
        Stretches stretches = new Stretches(function.name(), STRETCH);
        stretches.visit(function.body());
        return stretches.starts;
    }

    private Rest visit(Term term) {
        boolean branches = term instanceof Term.Match || term instanceof Term.Switch;
        boolean anchored =
                term instanceof Term.Call call && (call.tail() || call.callee().equals(function));
        int onEveryPath = branches || term instanceof Term.Call ? 1 : 0;
        int longestBranch = 0;
        List<Term> children = Terms.children(term);
        for (int index = 0; index < children.size(); index++) {
            Rest child = visit(children.get(index));
            anchored |= child.anchored();
            boolean cut = child.length() >= stretch && !child.anchored() && starts.add(children.get(index));
            int length = cut ? 1 : child.length();
            if (branches && index > 0) {
                longestBranch = Math.max(longestBranch, length);
            } else {
                onEveryPath += length;
            }
        }
        return new Rest(onEveryPath + longestBranch, anchored);
    }
}
