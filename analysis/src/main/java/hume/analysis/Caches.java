package hume.analysis;

import hume.analysis.bags.Flow;
import hume.analysis.bags.FlowInference;
import hume.analysis.bags.Question;
import hume.analysis.core.CheckedProgram;
import hume.analysis.core.Function;
import hume.analysis.elements.ElementSummary;
import hume.analysis.shapely.ProvedSizes;
import hume.analysis.shapely.ShapelyInference;
import hume.analysis.sharing.Freeing;
import hume.analysis.sharing.Sharing;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;

/** What the snapshots of one file share. Each entry is checked against the version that wants to use it. */
final class Caches {
    final GroupCache<String, Function, ElementSummary> elements = new GroupCache<>(String::compareTo);
    final Layer.Memory plain = new Layer.Memory();
    final Layer.Memory detailed = new Layer.Memory();
    final GroupCache<String, Function, Optional<Sharing>> sharing = new GroupCache<>(String::compareTo);
    final GroupCache<String, ShapelyInference.Subject, ProvedSizes> polynomials = new GroupCache<>(String::compareTo);
    /** Like {@link #polynomials}, but with the help of summaries, which themselves may ask for those. */
    final GroupCache<String, ShapelyInference.Subject, ProvedSizes> claims = new GroupCache<>(String::compareTo);

    final GroupCache<String, Function, Optional<Freeing>> freeing = new GroupCache<>(String::compareTo);
    final FaultSearch.Memory faults = new FaultSearch.Memory();
    final GroupCache<Question, FlowInference.Subject, Optional<Flow>> flows =
            new GroupCache<>(Comparator.comparing(Question::toString));

    void sweep(CheckedProgram program) {
        Set<String> live = new HashSet<>();
        program.functions().forEach(function -> live.add(function.name()));
        plain.names().stream().filter(name -> program.function(name) != null).forEach(live::add);
        program.network().functions().forEach(function -> live.add(function.name()));
        elements.forgetUnless(live::contains);
        plain.sweep(live);
        detailed.sweep(live);
        sharing.forgetUnless(live::contains);
        freeing.forgetUnless(live::contains);
        flows.forgetUnless(question -> live.contains(question.function()));
        polynomials.forgetUnless(live::contains);
        claims.forgetUnless(live::contains);
    }
}
