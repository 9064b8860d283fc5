package hume.analysis;

import hume.analysis.core.Function;
import hume.analysis.core.Program;
import hume.analysis.core.Site;
import hume.analysis.math.Allowance;
import hume.analysis.math.Polyhedron;
import hume.analysis.names.Components;
import hume.analysis.paths.Fault;
import hume.analysis.paths.Instance;
import hume.analysis.paths.Procedure;
import hume.analysis.paths.Signature;
import hume.analysis.size.CallInvariants;
import hume.analysis.size.CallInvariants.Arguments;
import hume.analysis.size.Demanded;
import hume.analysis.size.Passages;
import hume.analysis.types.Claim;
import hume.analysis.wires.Library;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Follows sizes forward through calls, to the missing cases and bad indices that they reach. */
final class FaultSearch {
    /** The passages of a procedure, with all that they were made from. */
    private record Known(
            Procedure procedure,
            List<List<Polyhedron>> relations,
            Map<Instance, Signature> followed,
            Passages passages) {}

    /** A call from outside the callee's recursive group. */
    record Entry(Site site, Arguments arguments) {}

    /** A fault, the arguments of its own procedure that lead to it, and the last entry on the way there, if any. */
    record Hit(Fault fault, Arguments arguments, @Nullable Entry entry) {}

    /** What a search found, and whether it came to its end within its allowance. */
    record Outcome(List<Hit> hits, boolean complete) {}

    /** All that a search has read of one procedure. */
    private record Read(
            List<Instance> group,
            Passages passages,
            @Nullable Claim claim) {}

    private record Searched(List<Arguments> starts, Map<Instance, Read> read, Outcome outcome) {}

    /** What is kept from one version of a file to the next. */
    static final class Memory {
        private final Map<Instance, Known> passages = new ConcurrentHashMap<>();
        private final Map<Instance, Searched> searches = new ConcurrentHashMap<>();
    }

    /** The work allowed for the search from one starting point, and for the passages of one procedure. */
    private static final long STEPS = 20_000_000;

    private record Visit(Arguments arguments, @Nullable Entry entry) {}

    private final Program program;
    private final Library library;
    private final Memory memory;
    private final Runnable cancellationCheck;
    /** Only the procedures from which calls lead to some fault have a group. */
    private final Map<Instance, List<Instance>> groups = new HashMap<>();

    private final Map<Instance, Passages> passages = new HashMap<>();

    /** @param callees of every procedure that has code and may be visited */
    FaultSearch(
            Map<Instance, List<Instance>> callees,
            Program program,
            Library library,
            Memory memory,
            Runnable cancellationCheck) {
        this.cancellationCheck = cancellationCheck;
        this.program = program;
        this.library = library;
        this.memory = memory;
        for (List<Instance> group : Components.of(callees)) {
            if (group.stream()
                    .map(library::procedure)
                    .anyMatch(member ->
                            member.hasFaults() || member.callees().stream().anyMatch(groups::containsKey))) {
                group.forEach(member -> groups.put(member, group));
            }
        }
        memory.passages.keySet().retainAll(groups.keySet());
        memory.searches.keySet().retainAll(groups.keySet());
    }

    boolean leadsToFaults(Instance procedure) {
        return groups.containsKey(procedure);
    }

    /** What the runs of one that {@link #leadsToFaults} can reach from those sizes. */
    Outcome from(Instance root, List<Polyhedron> contexts) {
        List<Arguments> starts =
                contexts.stream().map(sizes -> new Arguments(root, sizes)).toList();
        Searched known = memory.searches.get(root);
        if (known == null
                || !known.starts().equals(starts)
                || !known.read().entrySet().stream()
                        .allMatch(seen -> groups.containsKey(seen.getKey())
                                && read(seen.getKey()).equals(seen.getValue()))) {
            Map<Instance, Read> read = new HashMap<>();
            List<Hit> hits = new ArrayList<>();
            boolean complete = true;
            try {
                new Allowance(STEPS, cancellationCheck).run(() -> {
                    starts.forEach(start -> search(start, read, hits::add));
                    return hits;
                });
            } catch (Allowance.Exhausted exhausted) {
                complete = false;
            }
            known = new Searched(starts, read, new Outcome(hits, complete));
            memory.searches.put(root, known);
        }
        return known.outcome();
    }

    private Read read(Instance id) {
        return new Read(Objects.requireNonNull(groups.get(id)), passagesOf(id), claimOf(id));
    }

    private @Nullable Claim claimOf(Instance id) {
        Function function = id.part() == 0 ? program.function(id.function()) : null;
        return function == null ? null : function.claim();
    }

    private void search(Arguments start, Map<Instance, Read> read, Consumer<Hit> report) {
        List<Visit> visits = new ArrayList<>(List.of(new Visit(start, null)));
        Map<Instance, List<Visit>> earlier = new HashMap<>();
        for (int next = 0; next < visits.size(); next++) {
            Visit visit = visits.get(next);
            List<Visit> alike = earlier.computeIfAbsent(visit.arguments().procedure(), unused -> new ArrayList<>());
            if (alike.stream().noneMatch(other -> covers(other, visit))) {
                alike.add(visit);
                visits.addAll(follow(visit, read, report));
            }
        }
    }

    private static boolean covers(Visit first, Visit second) {
        Allowance.charge(1);
        return Objects.equals(siteOf(first), siteOf(second))
                && first.arguments().sizes().contains(second.arguments().sizes());
    }

    private static @Nullable Site siteOf(Visit visit) {
        return visit.entry() == null ? null : visit.entry().site();
    }

    /** Goes through one recursive group, and gives the calls that leave it. */
    private List<Visit> follow(Visit visit, Map<Instance, Read> read, Consumer<Hit> report) {
        Map<Instance, Passages> group = new HashMap<>();
        Objects.requireNonNull(groups.get(visit.arguments().procedure()))
                .forEach(member -> group.put(
                        member, read.computeIfAbsent(member, this::read).passages()));
        List<Visit> onward = new ArrayList<>();
        for (Arguments arguments : CallInvariants.of(group, asDemanded(visit.arguments()))) {
            Passages own = passagesOf(arguments.procedure());
            for (Passages.ToFault fault : own.faults()) {
                Polyhedron sizes = fault.arguments().and(arguments.sizes()).tightened();
                if (!sizes.isEmpty()) {
                    report.accept(new Hit(fault.fault(), new Arguments(arguments.procedure(), sizes), visit.entry()));
                }
            }
            for (Passages.ToCall call : own.calls()) {
                Instance callee = call.call().callee();
                Polyhedron sizes = group.containsKey(callee) ? Polyhedron.EMPTY : own.passedOn(call, arguments.sizes());
                if (!sizes.isEmpty()) {
                    Arguments passed = new Arguments(callee, sizes);
                    onward.add(new Visit(
                            passed,
                            callee.part() > 0
                                    ? visit.entry()
                                    : new Entry(call.call().site(), passed)));
                }
            }
        }
        return onward;
    }

    /** A call that breaks the demands of a signature has an error of its own. */
    private Arguments asDemanded(Arguments arguments) {
        Instance id = arguments.procedure();
        Claim claim = claimOf(id);
        return claim == null
                ? arguments
                : new Arguments(
                        id,
                        arguments.sizes().and(Demanded.by(claim, passagesOf(id).signature())));
    }

    private Passages passagesOf(Instance id) {
        return passages.computeIfAbsent(id, unused -> {
            Procedure procedure = library.procedure(id);
            List<List<Polyhedron>> relations = procedure.callees().stream()
                    .map(callee -> library.summary(callee).relation())
                    .toList();
            Map<Instance, Signature> followed = new HashMap<>();
            procedure.callees().stream()
                    .filter(groups::containsKey)
                    .forEach(callee ->
                            followed.put(callee, library.procedure(callee).signature()));
            Known known = memory.passages.get(id);
            if (known == null
                    || !known.procedure().equals(procedure)
                    || !known.relations().equals(relations)
                    || !known.followed().equals(followed)) {
                // Its own allowance, so that what is left for the search does not depend on what was cached.
                Passages made = new Allowance(STEPS, cancellationCheck)
                        .run(() -> Passages.of(
                                procedure,
                                callee -> library.summary(callee).relation(),
                                library.summary(id).precision(),
                                followed));
                known = new Known(procedure, relations, followed, made);
                memory.passages.put(id, known);
            }
            return known.passages();
        });
    }
}
