package hume.analysis.wires;

import hume.analysis.core.Function;
import hume.analysis.facts.Finding;
import hume.analysis.math.Polyhedron;
import hume.analysis.math.Unions;
import hume.parser.Problem;
import java.util.List;
import java.util.stream.Collectors;

/** What the sizes that reach a rule show about its outputs, apart from their cost. */
final class RuleFindings {
    private RuleFindings() {}

    static List<Finding> of(Output output, List<Polyhedron> contexts, String wire) {
        List<Polyhedron> returning = Unions.intersect(contexts, output.summary().relation());
        Function function = output.function();
        if (returning.isEmpty()
                && !contexts.isEmpty()
                && !output.summary().outcomes().raises()
                && !output.summary().relation().isEmpty()) {
            return List.of(new Finding(
                    Problem.Code.NEVER_RETURNS,
                    function.site(),
                    "This output never returns for the sizes that can reach its rule."));
        }
        Figure copied = returning.stream().map(output::copied).reduce(Figure.zero(), Figure::max);
        if (copied.equals(Figure.zero())
                || (copied instanceof Figure.Unknown unknown && unknown.reason().followsFromError())) {
            return List.of();
        }
        String variables = output.sharedVariables().stream()
                .map(variable -> "`" + function.parameterNames().get(variable) + "`")
                .collect(Collectors.joining(" and "));
        String amount = copied instanceof Figure.Finite figure
                ? " That takes up to " + figure.words() + " of its words of heap."
                : "";
        return List.of(new Finding(
                Problem.Code.SHARED_INPUT,
                function.site(),
                "This output keeps cells of " + variables + ", so they are copied into the region of `" + wire + "`."
                        + amount));
    }
}
