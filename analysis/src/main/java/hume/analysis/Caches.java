package hume.analysis;

import hume.analysis.elements.Elements;
import hume.analysis.core.CheckedProgram;
import hume.analysis.core.Function;
import hume.analysis.cost.Summary;
import hume.analysis.facts.FunctionFacts;
import hume.analysis.paths.Instance;
import hume.analysis.paths.Procedure;
import hume.analysis.shapely.ProvedSizes;
import hume.analysis.shapely.ShapelyInference;
import hume.analysis.sharing.Freeing;
import hume.analysis.sharing.Sharing;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;

/** What the snapshots of one file share. Each entry is checked against the version that wants to use it. */
final class Caches {
    /** @param open whether polynomials could say more than these linear facts */
    record Described(Function function, Summary summary, FunctionFacts facts, boolean open) {}

    private static final Comparator<Instance> INSTANCE_ORDER = Comparator.comparing(Instance::function)
            .thenComparingInt(Instance::part)
            .thenComparing(instance -> instance.typeArguments().toString() + instance.raising());

    final Map<Instance, ProcedureGraph.Unit> units = new ConcurrentHashMap<>();
    final GroupCache<Instance, Procedure, Summary> summaries = new GroupCache<>(INSTANCE_ORDER);
    final GroupCache<String, Function, Elements> elements = new GroupCache<>(String::compareTo);
    final GroupCache<String, Function, Optional<Sharing>> sharing = new GroupCache<>(String::compareTo);
    final GroupCache<String, ShapelyInference.Subject, ProvedSizes> polynomials = new GroupCache<>(String::compareTo);
    /** Like {@link #polynomials}, but with the help of summaries, which themselves may ask for those. */
    final GroupCache<String, ShapelyInference.Subject, ProvedSizes> claims = new GroupCache<>(String::compareTo);

    final GroupCache<String, Function, Optional<Freeing>> freeing = new GroupCache<>(String::compareTo);
    final Map<Instance, FaultSearch.Known> passages = new ConcurrentHashMap<>();
    final Map<String, Described> descriptions = new ConcurrentHashMap<>();

    void sweep(CheckedProgram program) {
        Set<String> live = new HashSet<>();
        program.functions().forEach(function -> live.add(function.name()));
        units.keySet().stream()
                .map(Instance::function)
                .filter(name -> program.function(name) != null)
                .forEach(live::add);
        program.network().functions().forEach(function -> live.add(function.name()));
        // An instance at particular types can hold on to definitions that have been edited away, so none is kept.
        Predicate<Instance> keep = instance ->
                live.contains(instance.function()) && instance.typeArguments().isEmpty() && instance.raising() == null;
        units.keySet().removeIf(keep.negate());
        summaries.forgetUnless(keep);
        elements.forgetUnless(live::contains);
        sharing.forgetUnless(live::contains);
        freeing.forgetUnless(live::contains);
        polynomials.forgetUnless(live::contains);
        claims.forgetUnless(live::contains);
        descriptions.keySet().retainAll(live);
    }
}
