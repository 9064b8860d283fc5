package hume.analysis;

import java.util.Collection;
import hume.analysis.elements.ElementInference;
import hume.analysis.elements.Elements;
import hume.analysis.core.Function;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import hume.analysis.core.Terms;

/** The functions of one version of a program, for the analysis of elements. */
record ElementGraph(ProcedureGraph functions) implements GroupCache.Graph<String, Function, Elements> {
    @Override
    public @Nullable Function code(String name) {
        return functions.function(name);
    }

    @Override
    public Collection<String> needs(Function function) {
        return Terms.callees(function.body());
    }

    @Override
    public Elements withoutCode(String name) {
        return Elements.UNKNOWN;
    }

    @Override
    public List<Elements> solve(List<Function> group, Map<String, Elements> needed, Runnable cancellationCheck) {
        return ElementInference.infer(group, needed, cancellationCheck);
    }
}
