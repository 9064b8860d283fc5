package hume.analysis;

import hume.analysis.core.Function;
import hume.analysis.sharing.Sharing;
import hume.analysis.sharing.SharingInference;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The functions of one version of a program, for the analysis of sharing. One with an error has no result. */
final class SharingGraph extends FunctionGraph<Optional<Sharing>> {

    SharingGraph(ProcedureGraph functions) {
        super(functions);
    }

    @Override
    public Optional<Sharing> withoutCode(String name) {
        return Optional.empty();
    }

    @Override
    public List<Optional<Sharing>> solve(
            List<Function> group, Map<String, Optional<Sharing>> needed, Runnable cancellationCheck) {
        Map<String, Sharing> solved = SharingInference.infer(
                group, name -> needed.getOrDefault(name, Optional.empty()).orElse(null));
        return group.stream()
                .map(function -> Optional.ofNullable(solved.get(function.name())))
                .toList();
    }
}
