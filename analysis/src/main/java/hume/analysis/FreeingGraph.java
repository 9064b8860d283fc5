package hume.analysis;

import hume.analysis.core.Function;
import hume.analysis.sharing.Freeing;
import hume.analysis.sharing.FreeingInference;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The functions of one version of a program, for the analysis of freeing. One with an error has no result. */
final class FreeingGraph extends FunctionGraph<Optional<Freeing>> {

    FreeingGraph(ProcedureGraph functions) {
        super(functions);
    }

    @Override
    public Optional<Freeing> withoutCode(String name) {
        return Optional.empty();
    }

    @Override
    public List<Optional<Freeing>> solve(
            List<Function> group, Map<String, Optional<Freeing>> needed, Runnable cancellationCheck) {
        Map<String, Freeing> solved = FreeingInference.infer(
                group, name -> needed.getOrDefault(name, Optional.empty()).orElse(null), cancellationCheck);
        return group.stream()
                .map(function -> Optional.ofNullable(solved.get(function.name())))
                .toList();
    }
}
