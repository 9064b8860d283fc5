package hume.analysis;

import hume.analysis.core.CheckedProgram;
import hume.analysis.core.DefinedFunction;
import hume.analysis.core.Exceptions;
import hume.analysis.core.Function;
import hume.analysis.core.Site;
import hume.analysis.facts.Finding;
import hume.analysis.math.Polyhedron;
import hume.analysis.names.Components;
import hume.analysis.paths.Fault;
import hume.analysis.paths.Instance;
import hume.analysis.paths.Procedure;
import hume.analysis.paths.Signature;
import hume.analysis.size.CallInvariants.Arguments;
import hume.analysis.size.SizeWords;
import hume.analysis.wires.Evaluated;
import hume.analysis.wires.Library;
import hume.parser.Problem;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Hints at the missing cases and the bad indices that the sizes at some call allow. */
final class FaultFindings {
    private static final int MOST_CALLS_SHOWN = 5;

    private final ProcedureGraph procedures;

    private final Map<Instance, List<Instance>> callees = new LinkedHashMap<>();
    /** One of each kind for each site, since the copies of a function share its sites. */
    private final Map<List<Object>, Finding> findings = new LinkedHashMap<>();

    private FaultFindings(ProcedureGraph procedures) {
        this.procedures = procedures;
    }

    static List<Finding> of(
            CheckedProgram program,
            List<Evaluated> outputs,
            ProcedureGraph procedures,
            Library library,
            FaultSearch.Memory memory,
            Runnable cancellationCheck) {
        List<Function> constants =
                new ArrayList<>(program.network().surroundings().expressions());
        program.network()
                .initials()
                .forEach(initial -> Optional.ofNullable(initial.value()).ifPresent(constants::add));
        constants.forEach(procedures::add);
        FaultFindings all = new FaultFindings(procedures);
        all.collect(Stream.of(
                        outputs.stream().map(output -> output.output().name()),
                        constants.stream().map(Function::name),
                        program.functions().stream().map(DefinedFunction::name))
                .flatMap(names -> names.map(Instance::of))
                .toList());
        FaultSearch search = new FaultSearch(all.callees, program, library, memory, cancellationCheck);
        for (Evaluated output : outputs) {
            boolean handled = output.box().handlers().stream()
                    .anyMatch(handler -> handler.exception().equals(Exceptions.OUT_OF_BOUNDS));
            all.search(search, output.output(), output.contexts(), handled);
        }
        constants.forEach(constant -> all.search(search, constant, List.of(Polyhedron.ALL), false));
        // A definition with an error may hold the only call of a function.
        if (!program.hasErrors()) {
            all.uncalled(program).forEach(function -> all.search(search, function, List.of(Polyhedron.ALL), false));
        }
        return List.copyOf(all.findings.values());
    }

    private void collect(List<Instance> roots) {
        Deque<Instance> pending = new ArrayDeque<>(roots);
        while (!pending.isEmpty()) {
            Instance id = pending.remove();
            Procedure procedure = callees.containsKey(id) ? null : procedures.code(id);
            if (procedure != null) {
                callees.put(id, List.copyOf(procedure.callees()));
                pending.addAll(procedure.callees());
            }
        }
    }

    /** The functions of the recursive groups that nothing else calls, at whatever types. */
    private List<Function> uncalled(CheckedProgram program) {
        Map<String, List<String>> byName = new LinkedHashMap<>();
        callees.forEach((caller, own) -> byName.computeIfAbsent(caller.function(), unused -> new ArrayList<>())
                .addAll(own.stream().map(Instance::function).toList()));
        Set<String> called = new HashSet<>();
        List<List<String>> groups = Components.of(byName);
        for (List<String> group : groups) {
            Set<String> members = new HashSet<>(group);
            group.stream()
                    .flatMap(member -> byName.getOrDefault(member, List.of()).stream())
                    .filter(callee -> !members.contains(callee))
                    .forEach(called::add);
        }
        for (List<String> group : groups) {
            if (group.stream().anyMatch(called::contains)) {
                called.addAll(group);
            }
        }
        return program.functions().stream()
                .filter(defined -> !called.contains(defined.name()))
                .flatMap(defined -> Stream.ofNullable(program.function(defined.name())))
                .toList();
    }

    private void search(FaultSearch search, Function root, List<Polyhedron> contexts, boolean handlesIndices) {
        Instance id = Instance.of(root.name());
        if (!search.leadsToFaults(id)) {
            return;
        }
        Signature signature = Objects.requireNonNull(procedures.code(id)).signature();
        FaultSearch.Outcome outcome = search.from(
                id,
                contexts.stream()
                        .map(context -> context.and(signature.argumentDomain()))
                        .toList());
        outcome.hits().stream()
                .filter(hit -> !(handlesIndices && hit.fault() instanceof Fault.BadIndex))
                .forEach(this::report);
        if (!outcome.complete()) {
            findings.putIfAbsent(
                    List.of(Problem.Code.GAVE_UP, root.site()),
                    new Finding(
                            Problem.Code.GAVE_UP,
                            root.site(),
                            "The search for missing cases and bad indices from " + Function.described(root.name())
                                    + " ran out of its work allowance, so a hint may be missing."));
        }
    }

    private void report(FaultSearch.Hit hit) {
        Problem.Code code = hit.fault() instanceof Fault.MissingCase
                ? Problem.Code.INCOMPLETE_MATCH
                : Problem.Code.INDEX_OUT_OF_RANGE;
        FaultSearch.Entry entry = hit.entry();
        Site site = hit.fault().site();
        if (entry != null && site.equals(Site.BUILT_IN)) {
            String given = sizes(entry.arguments());
            String message = Function.described(entry.arguments().procedure().function())
                    + " can be given a list that lacks the element"
                    + (given.isEmpty() ? "." : ". It is called" + given + ".");
            findings.putIfAbsent(List.of(code, entry.site()), new Finding(code, entry.site(), message));
            return;
        }
        Finding known = findings.computeIfAbsent(List.of(code, site), unused -> new Finding(code, site, message(hit)));
        if (entry != null
                && known.related().size() < MOST_CALLS_SHOWN
                && known.related().stream().noneMatch(call -> call.site().equals(entry.site()))) {
            List<Finding.Related> calls = new ArrayList<>(known.related());
            calls.add(new Finding.Related(entry.site(), "reached from this call" + sizes(entry.arguments())));
            findings.put(List.of(code, site), new Finding(code, site, known.message(), calls));
        }
    }

    private String message(FaultSearch.Hit hit) {
        String what = "This index can be out of range";
        if (hit.fault() instanceof Fault.MissingCase missing) {
            Function function = function(hit.arguments().procedure());
            what = (missing.site().equals(function.site())
                            ? "No equation of " + Function.described(function.name())
                            : "No alternative of this `case`")
                    + " matches " + (missing.pattern().isEmpty() ? "certain values" : "`" + missing.pattern() + "`")
                    + ", which can occur";
        }
        return what + sizes(hit.arguments()) + ".";
    }

    /** Such as " with the length of `xs` equal to 0"; empty text if the sizes say nothing. */
    private String sizes(Arguments arguments) {
        Instance id = arguments.procedure();
        List<String> names = function(id).parameterNames();
        return id.part() > 0
                ? ""
                : SizeWords.with(
                        Objects.requireNonNull(procedures.code(id)).signature(),
                        arguments.sizes(),
                        argument -> argument < names.size() ? names.get(argument) : "");
    }

    private Function function(Instance id) {
        return Objects.requireNonNull(procedures.function(id.function()));
    }
}
