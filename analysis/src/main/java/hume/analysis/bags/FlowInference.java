package hume.analysis.bags;

import hume.analysis.core.Function;
import hume.analysis.core.Terms;
import hume.analysis.math.Allowance;
import hume.analysis.math.Polyhedron;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Finds the flows of a recursive group: starts from "never returns", and walks each body until nothing is added. */
public final class FlowInference {
    public record Subject(Question question, Function function) {}

    private static final long STEPS = 1_000_000;
    private static final int MEMBERS_PER_ALLOWANCE = 16;
    private static final int ROUNDS_BEFORE_WIDENING = 4;
    /** A walk nests as deep as its path is long. */
    private static final int MOST_TERMS = 400;

    private FlowInference() {}

    /** In the order of the group. All are empty if the group is too large, or takes too much work. */
    public static List<Optional<Flow>> infer(
            List<Subject> group, Map<Question, Optional<Flow>> needed, Runnable cancellationCheck) {
        List<Optional<Flow>> nothing = Collections.nCopies(group.size(), Optional.empty());
        if (group.stream().anyMatch(FlowInference::isTooLarge)) {
            return nothing;
        }
        try {
            return new Allowance(STEPS * (1 + group.size() / MEMBERS_PER_ALLOWANCE), cancellationCheck)
                    .run(() -> fixpoint(group, needed));
        } catch (Allowance.Exhausted exhausted) {
            return nothing;
        }
    }

    private static boolean isTooLarge(Subject subject) {
        Signature signature = Signature.of(subject.question(), subject.function());
        int parts = signature.result().size()
                + signature.parameters().stream().mapToInt(Layout::size).sum();
        // A part has up to a slot of each quantity, and as many again when it is in a source.
        return 2 * Slot.Quantity.values().length * parts > Walk.FIRST_LOCAL_VARIABLE
                || Terms.all(subject.function().body()).size() > MOST_TERMS;
    }

    private static List<Optional<Flow>> fixpoint(List<Subject> group, Map<Question, Optional<Flow>> needed) {
        Map<Question, Optional<Flow>> flows = new HashMap<>(needed);
        for (Subject subject : group) {
            flows.put(
                    subject.question(),
                    Optional.of(new Flow(Signature.of(subject.question(), subject.function()), new TreeMap<>())));
        }
        Map<Question, List<Question>> askers = new HashMap<>();
        for (Subject asker : group) {
            asker.question()
                    .needs(asker.function())
                    .forEach(asked -> askers.computeIfAbsent(asked, unused -> new ArrayList<>())
                            .add(asker.question()));
        }
        // A body has nothing to add until a flow that it needs has.
        Set<Question> stale = group.stream().map(Subject::question).collect(Collectors.toCollection(HashSet::new));
        for (int round = 0; !stale.isEmpty(); round++) {
            for (Subject subject : group) {
                if (!stale.remove(subject.question())) {
                    continue;
                }
                Flow known =
                        flows.getOrDefault(subject.question(), Optional.empty()).orElseThrow();
                Flow next = merged(known, Walk.of(subject.question(), subject.function(), flows), round);
                if (!next.equals(known)) {
                    stale.addAll(askers.getOrDefault(subject.question(), List.of()));
                }
                flows.put(subject.question(), Optional.of(next));
            }
        }
        return group.stream()
                .map(subject -> flows.getOrDefault(subject.question(), Optional.empty()))
                .toList();
    }

    private static Flow merged(Flow known, Flow found, int round) {
        SortedMap<Integer, Polyhedron> cases = new TreeMap<>(known.cases);
        found.cases.forEach((flowCase, relation) -> cases.merge(flowCase, relation, (before, added) -> {
            Polyhedron joined = Walk.joined(known.signature.weighing(), before, added);
            return round < ROUNDS_BEFORE_WIDENING ? joined : before.widen(joined, List.of());
        }));
        return new Flow(known.signature, cases);
    }
}
