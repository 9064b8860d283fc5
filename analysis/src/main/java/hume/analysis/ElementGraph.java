package hume.analysis;

import hume.analysis.core.Function;
import hume.analysis.core.Terms;
import hume.analysis.elements.ElementInference;
import hume.analysis.elements.ElementSummary;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The functions of one version of a program, for the analysis of elements. */
record ElementGraph(ProcedureGraph functions) implements GroupCache.Graph<String, Function, ElementSummary> {
    @Override
    public @Nullable Function code(String name) {
        return functions.function(name);
    }

    @Override
    public Collection<String> needs(Function function) {
        return Terms.callees(function.body());
    }

    @Override
    public ElementSummary withoutCode(String name) {
        return ElementSummary.UNKNOWN;
    }

    @Override
    public List<ElementSummary> solve(
            List<Function> group, Map<String, ElementSummary> needed, Runnable cancellationCheck) {
        return ElementInference.infer(group, needed, cancellationCheck);
    }
}
