package hume.analysis;

import hume.analysis.core.Function;
import hume.analysis.elements.ElementInference;
import hume.analysis.elements.ElementSummary;
import java.util.List;
import java.util.Map;

/** The functions of one version of a program, for the analysis of elements. */
final class ElementGraph extends FunctionGraph<ElementSummary> {
    ElementGraph(ProcedureGraph functions) {
        super(functions);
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
