package hume.analysis;

import hume.analysis.core.Function;
import hume.analysis.core.Terms;
import hume.analysis.elements.ElementInference;
import hume.analysis.elements.ElementSummary;
import hume.analysis.sharing.Freeing;
import hume.analysis.sharing.FreeingInference;
import hume.analysis.sharing.Sharing;
import hume.analysis.sharing.SharingInference;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The core functions of one version of a program and their calls, for an engine that summarises each.
 *
 * @param unknown the result for a function with an error
 */
record FunctionGraph<R>(ProcedureGraph functions, R unknown, Engine<R> engine)
        implements GroupCache.Graph<String, Function, R> {
    interface Engine<R> {
        List<R> solve(List<Function> group, Map<String, R> needed, Runnable cancellationCheck);
    }

    static FunctionGraph<ElementSummary> ofElements(ProcedureGraph functions) {
        return new FunctionGraph<>(functions, ElementSummary.UNKNOWN, ElementInference::infer);
    }

    static FunctionGraph<Optional<Sharing>> ofSharing(ProcedureGraph functions) {
        return new FunctionGraph<Optional<Sharing>>(
                functions,
                Optional.empty(),
                (group, needed, check) -> inOrder(group, SharingInference.infer(group, name -> known(needed, name))));
    }

    static FunctionGraph<Optional<Freeing>> ofFreeing(ProcedureGraph functions) {
        return new FunctionGraph<Optional<Freeing>>(
                functions,
                Optional.empty(),
                (group, needed, check) ->
                        inOrder(group, FreeingInference.infer(group, name -> known(needed, name), check)));
    }

    private static <S> @Nullable S known(Map<String, Optional<S>> needed, String name) {
        return needed.getOrDefault(name, Optional.empty()).orElse(null);
    }

    private static <S> List<Optional<S>> inOrder(List<Function> group, Map<String, S> solved) {
        return group.stream()
                .map(function -> Optional.ofNullable(solved.get(function.name())))
                .toList();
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
    public R withoutCode(String name) {
        return unknown;
    }

    @Override
    public String functionOf(String name) {
        return name;
    }

    @Override
    public List<R> solve(List<Function> group, Map<String, R> needed, Runnable cancellationCheck) {
        return engine.solve(group, needed, cancellationCheck);
    }
}
