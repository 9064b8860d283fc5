package hume.analysis;

import hume.analysis.core.CheckedProgram;
import hume.analysis.core.Function;
import hume.analysis.core.Site;
import hume.analysis.core.Term;
import hume.analysis.core.Terms;
import hume.analysis.facts.Finding;
import hume.analysis.sharing.Freeing;
import hume.analysis.sharing.FreeingInference;
import hume.analysis.sharing.Hazards;
import hume.parser.Problem;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** The {@code use-after-free} errors of a program. Summaries hold no positions, so faulty functions are read again. */
final class FreeingFindings {
    private final CheckedProgram program;
    private final ProcedureGraph functions;
    private final Freeing.Lookup summaries;
    private final Runnable cancellationCheck;
    /** One for each site: copies of a function, and the outputs of one expression, repeat each other. */
    private final Map<Site, Finding> findings = new LinkedHashMap<>();

    FreeingFindings(
            CheckedProgram program, ProcedureGraph functions, Freeing.Lookup summaries, Runnable cancellationCheck) {
        this.program = program;
        this.functions = functions;
        this.summaries = summaries;
        this.cancellationCheck = cancellationCheck;
    }

    List<Finding> all() {
        List<Function> roots = new ArrayList<>(program.network().functions());
        Set<String> inBoxes = roots.stream().map(Function::name).collect(Collectors.toSet());
        roots.addAll(program.network().surroundings().expressions());
        roots.forEach(functions::add);
        program.functions()
                .forEach(defined ->
                        Optional.ofNullable(program.function(defined.name())).ifPresent(roots::add));
        for (Function function : thoseThatFree(roots)) {
            Freeing summary = Objects.requireNonNull(summaries.of(function.name()));
            if (!summary.complete()) {
                findings.putIfAbsent(
                        function.site(),
                        new Finding(
                                Problem.Code.GAVE_UP,
                                function.site(),
                                "The check for uses of freed cells ran out of its work allowance here, or in a function called from here. The bounds hold only if no freed cell is used."));
            }
            if (summary.faulty()) {
                Hazards hazards = hazards(function);
                hazards.uses().forEach(use -> reportUse(function, use));
                hazards.brokenNeeds().forEach(this::reportCall);
            }
            if (inBoxes.contains(function.name()) && !summary.frees().isEmpty()) {
                hazards(function).ofArguments().forEach(release -> reportInput(function, release));
            }
        }
        return List.copyOf(findings.values());
    }

    /** Of the roots and all that they call, those that free a cell or call one that does. No other can be at fault. */
    private List<Function> thoseThatFree(List<Function> roots) {
        List<Function> reached = new ArrayList<>(roots);
        Set<String> seen = roots.stream().map(Function::name).collect(Collectors.toCollection(HashSet::new));
        Map<String, List<String>> callers = new HashMap<>();
        Set<String> freeing = new LinkedHashSet<>();
        for (int next = 0; next < reached.size(); next++) {
            String name = reached.get(next).name();
            for (Term term : Terms.all(reached.get(next).body())) {
                if (term instanceof Term.Call call) {
                    callers.computeIfAbsent(call.callee(), unused -> new ArrayList<>())
                            .add(name);
                    if (seen.add(call.callee())) {
                        Optional.ofNullable(functions.function(call.callee())).ifPresent(reached::add);
                    }
                } else if (term instanceof Term.Match match
                        && match.branches().stream().anyMatch(branch -> branch.freedWords() > 0)) {
                    freeing.add(name);
                }
            }
        }
        List<String> pending = new ArrayList<>(freeing);
        for (int next = 0; next < pending.size(); next++) {
            for (String caller : callers.getOrDefault(pending.get(next), List.of())) {
                if (freeing.add(caller)) {
                    pending.add(caller);
                }
            }
        }
        return reached.stream()
                .filter(function -> freeing.contains(function.name()))
                .toList();
    }

    private Hazards hazards(Function function) {
        return FreeingInference.hazards(function, summaries, cancellationCheck);
    }

    private void reportUse(Function function, Hazards.Use use) {
        Site site = use.site();
        String user = site == null ? "The result of " + Function.described(function.name()) + " may hold" : "This uses";
        report(
                site == null ? function.site() : site,
                user + " a cell that " + freer(use.release()) + " may have freed. Match with plain `case` or `if`"
                        + " where the value is still needed, or free a copy.",
                use.release().site(),
                "The cell is freed here.");
    }

    private void reportCall(Hazards.BrokenNeed broken) {
        Function callee =
                Objects.requireNonNull(functions.function(broken.call().callee()));
        int first = broken.need().first().argument() + 1;
        int second = broken.need().second().argument() + 1;
        String need = first == second
                ? "argument " + first + " must not hold the same cell twice, but here it may."
                : "arguments " + first + " and " + second + " must not share cells, but here they may.";
        report(
                broken.call().site(),
                "A freed cell may be used in this call: " + Function.described(callee.name())
                        + " frees cells that it is given, so " + need,
                hazards(callee).needs().getOrDefault(broken.need(), callee.site()),
                "The cell is freed here.");
    }

    private void reportInput(Function output, Hazards.Release release) {
        report(
                release.site(),
                "Here " + freer(release) + " may free a cell that the box was given. An input belongs to the wire"
                        + " that brought it, so match it with plain `case` or `if`, or free a copy.",
                output.site(),
                "This output is computed from the box's input.");
    }

    private static String freer(Hazards.Release release) {
        String callee = release.callee();
        return callee == null ? "`case!` or `if!`" : Function.described(callee);
    }

    private void report(Site site, String message, Site other, String label) {
        findings.putIfAbsent(
                site,
                new Finding(Problem.Code.USE_AFTER_FREE, site, message, List.of(new Finding.Related(other, label))));
    }
}
