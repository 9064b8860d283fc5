package hume.analysis.paths;

import hume.analysis.core.Function;
import hume.analysis.core.Term;
import hume.analysis.core.Terms;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Decides where to cut a body. Ten {@code if}s in a row have a thousand paths; cutting some of them out as procedures of
 * their own leaves a few dozen.
 */
final class Branching {
    private static final long MOST_PATHS = 32;
    /** Where the cuts hide this many times the paths that stay, every branch that multiplies paths is cut. */
    private static final long CROWDED = 512;

    private static final long VERY_MANY = 1 << 20;

    private final IdentityHashMap<Term, Long> counts = new IdentityHashMap<>();
    private final Set<Term> cut = Collections.newSetFromMap(new IdentityHashMap<>());

    private final IdentityHashMap<Term, List<Term.Local>> freeLocals = new IdentityHashMap<>();
    private final Set<Term> stretches;
    private final long mostPaths;

    private Branching(Term body, Set<Term> stretches, long mostPaths) {
        this.stretches = stretches;
        this.mostPaths = mostPaths;
        paths(body);
    }

    /** Of many thousands of paths, the few dozen that could stay say little, and each repeats the work of all the cuts. */
    static Branching of(Function function) {
        Term body = function.body();
        Set<Term> stretches = Stretches.of(function);
        Branching sparing = new Branching(body, stretches, MOST_PATHS);
        boolean crowded = !sparing.cut.isEmpty()
                && new Branching(body, stretches, Long.MAX_VALUE).paths(body)
                        >= CROWDED * Math.max(MOST_PATHS, sparing.paths(body));
        return crowded ? new Branching(body, stretches, 1) : sparing;
    }

    boolean cutsAnything() {
        return !cut.isEmpty() || !stretches.isEmpty();
    }

    /** Whether it is cut out where its value is used afterwards. */
    boolean isCut(Term term) {
        return cut.contains(term) || startsStretch(term);
    }

    /** Whether it is cut out wherever it stands. */
    boolean startsStretch(Term term) {
        return !stretches.isEmpty() && stretches.contains(term);
    }

    private long paths(Term term) {
        Long known = counts.get(term);
        if (known == null) {
            known = count(term);
            counts.put(term, known);
        }
        return startsStretch(term) ? 1 : known;
    }

    private long count(Term term) {
        if (term instanceof Term.Let let) {
            return inSequence(List.of(let.value()), paths(let.body()));
        } else if (term instanceof Term.Match match) {
            long branches = match.branches().stream()
                    .mapToLong(branch -> paths(branch.body()))
                    .sum();
            return inSequence(List.of(match.scrutinee()), branches);
        } else if (term instanceof Term.Switch choice) {
            long branches = choice.alternatives().stream()
                    .mapToLong(alternative -> paths(alternative.body()))
                    .sum();
            return inSequence(List.of(choice.scrutinee()), branches + paths(choice.otherwise()));
        } else if (term instanceof Term.Within within) {
            return paths(within.body());
        }
        return inSequence(Terms.children(term), 1);
    }

    /** The paths through some terms and then a continuation that has {@code after} paths. */
    private long inSequence(List<Term> terms, long after) {
        long total = after;
        for (Term term : terms) {
            long own = paths(term);
            if (own > 1 && total > 1 && own * total > mostPaths) {
                cut.add(term);
            } else {
                total = Math.min(total * own, VERY_MANY);
            }
        }
        return Math.min(total, VERY_MANY);
    }

    /** The variables that a term uses and does not bind, in the order of their first use. */
    List<Term.Local> freeLocals(Term term) {
        List<Term.Local> known = freeLocals.get(term);
        if (known == null) {
            Map<Integer, Term.Local> free = new LinkedHashMap<>();
            Set<Integer> bound = new HashSet<>();
            collect(term, free, bound);
            free.keySet().removeAll(bound);
            known = List.copyOf(free.values());
            freeLocals.put(term, known);
        }
        return known;
    }

    private void collect(Term term, Map<Integer, Term.Local> used, Set<Integer> bound) {
        if (term instanceof Term.Local local) {
            used.putIfAbsent(local.id(), local);
        } else if (term instanceof Term.Let let) {
            bound.add(let.variable().id());
        } else if (term instanceof Term.Match match) {
            match.branches().forEach(branch -> branch.fields().forEach(field -> bound.add(field.id())));
        }
        for (Term child : Terms.children(term)) {
            if (isCut(child)) {
                freeLocals(child).forEach(local -> used.putIfAbsent(local.id(), local));
            } else {
                collect(child, used, bound);
            }
        }
    }
}
