package hume.analysis;

import hume.analysis.core.Function;
import hume.analysis.core.Terms;
import hume.analysis.sharing.Freeing;
import hume.analysis.sharing.FreeingInference;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The functions of one version of a program, for the analysis of freeing. One with an error has no result. */
final class FreeingGraph implements GroupCache.Graph<String, Function, Optional<Freeing>> {
    private final ProcedureGraph functions;

    FreeingGraph(ProcedureGraph functions) {
        this.functions = functions;
    }

    @Override
    public @Nullable Function code(String name) {
        return functions.function(name);
    }

    @Override
    public Collection<String> needs(Function function) {
        return Terms.callees(function.body());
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
