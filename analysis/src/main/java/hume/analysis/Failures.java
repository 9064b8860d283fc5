package hume.analysis;

import hume.analysis.containment.Containment;
import hume.analysis.core.Function;
import hume.analysis.core.Site;
import hume.analysis.facts.Finding;
import hume.parser.Problem;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** The internal failures in the analysis of one version of a file. Each leaves a result that claims nothing. */
final class Failures {
    /** Stands in place of a function's name for work on the whole program. No function is called this. */
    static final String WHOLE_PROGRAM = "";

    private final Map<String, String> clauses = new ConcurrentHashMap<>();

    <T> T contain(String function, Supplier<T> work, Containment.Fallback<T> fallback) {
        return Containment.attempt(
                () -> function.equals(WHOLE_PROGRAM) ? "this file" : Function.described(function), work, clause -> {
                    clauses.putIfAbsent(function, clause);
                    return fallback.instead(clause);
                });
    }

    /** Those so far, each at its function if the file has that, and otherwise at the top. */
    List<Finding> findings(List<Function> written) {
        Map<String, Site> sites = new HashMap<>();
        written.forEach(function -> sites.put(function.name(), function.site()));
        List<Finding> findings = new ArrayList<>();
        new TreeMap<>(clauses)
                .forEach((function, clause) -> findings.add(new Finding(
                        Problem.Code.INTERNAL_ERROR,
                        sites.getOrDefault(function, Site.nowhere()),
                        Containment.admission(clause))));
        return findings;
    }
}
