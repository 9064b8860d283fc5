package hume.analysis.bags;

import hume.analysis.core.Function;
import hume.analysis.core.Terms;
import hume.analysis.math.Allowance;
import hume.analysis.math.Polyhedron;
import hume.analysis.math.Rounds;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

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
        return new Allowance(STEPS * (1 + group.size() / MEMBERS_PER_ALLOWANCE), cancellationCheck)
                .attempt(() -> fixpoint(group, needed))
                .orElse(nothing);
    }

    private static boolean isTooLarge(Subject subject) {
        FlowSignature signature = FlowSignature.of(subject.question(), subject.function());
        int parts = signature.result().size()
                + signature.parameters().stream().mapToInt(Nesting::size).sum();
        // A part has up to a slot of each quantity, and as many again when it is in a source.
        return 2 * FlowSlot.Quantity.values().length * parts > Walk.FIRST_LOCAL_VARIABLE
                || Terms.all(subject.function().body()).size() > MOST_TERMS;
    }

    private static List<Optional<Flow>> fixpoint(List<Subject> group, Map<Question, Optional<Flow>> needed) {
        Map<Question, Optional<Flow>> flows = new HashMap<>(needed);
        for (Subject subject : group) {
            flows.put(
                    subject.question(),
                    Optional.of(new Flow(FlowSignature.of(subject.question(), subject.function()), new TreeMap<>())));
        }
        Rounds.untilSettled(
                group, Subject::question, subject -> subject.question().needs(subject.function()), (subject, round) -> {
                    Flow known = flows.getOrDefault(subject.question(), Optional.empty())
                            .orElseThrow();
                    Flow next = merged(known, Walk.of(subject.question(), subject.function(), flows), round);
                    flows.put(subject.question(), Optional.of(next));
                    return !next.equals(known);
                });
        return group.stream()
                .map(subject -> flows.getOrDefault(subject.question(), Optional.empty()))
                .toList();
    }

    private static Flow merged(Flow known, Flow found, int round) {
        SortedMap<Integer, Polyhedron> cases = new TreeMap<>(known.cases);
        found.cases.forEach((flowCase, relation) -> cases.merge(flowCase, relation, (before, added) -> {
            Polyhedron joined = known.signature.weighing().joined(before, added);
            return round < ROUNDS_BEFORE_WIDENING ? joined : before.widen(joined, List.of());
        }));
        return new Flow(known.signature, cases);
    }
}
