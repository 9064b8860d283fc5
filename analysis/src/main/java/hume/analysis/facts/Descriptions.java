package hume.analysis.facts;

import hume.analysis.core.Function;
import hume.analysis.cost.Costs;
import hume.analysis.cost.Piece;
import hume.analysis.cost.Summary;
import hume.analysis.math.Allowance;
import hume.analysis.math.Polyhedron;
import hume.analysis.paths.Instance;
import hume.analysis.paths.Signature;
import hume.analysis.paths.Slot;
import hume.analysis.shapely.SizeEquation;
import hume.analysis.size.Outcomes;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Turns the summary of a function, which is made for its callers, into facts for people. */
public final class Descriptions {
    private Descriptions() {}

    public static FunctionFacts of(String name, Signature signature, Summary summary, Supplier<Allowance> allowances) {
        List<FunctionFacts.Size> sizes = new ArrayList<>();
        for (Slot slot : signature.slots()) {
            int owner = sizes.size() < signature.argumentCount()
                    ? signature.owners().get(sizes.size())
                    : FunctionFacts.Size.RESULT;
            sizes.add(new FunctionFacts.Size(owner, slot.position(), slot.type()));
        }
        Instance id = Instance.of(name);
        Costs costs = summary.costs();
        Bound heap = bound(id, signature, costs.peakHeap(), allowances.get());
        return new FunctionFacts(
                name,
                sizes,
                allowances
                        .get()
                        .attempt(() -> RelationFacts.of(signature, summary.relation()))
                        .orElse(List.of()),
                bound(id, signature, costs.stack(), allowances.get()),
                heap,
                costs.frees(),
                allowances.get().attempt(() -> endless(id, signature, summary)).orElse(List.of()),
                costs.frees() ? bound(id, signature, costs.netHeap(), allowances.get()) : heap,
                List.of());
    }

    private static Bound bound(Instance id, Signature signature, List<Piece> pieces, Allowance allowance) {
        return allowance
                .attempt(() -> BoundFormulas.of(id, signature, pieces))
                .orElse(new Bound.Unknown("it has too many cases to be written as one formula"));
    }

    /** The same facts with exact sizes added, in place of the linear facts that those make idle. */
    public static FunctionFacts withEquations(FunctionFacts linear, Function function, List<SizeEquation> equations) {
        return EquationFacts.add(linear, function, equations);
    }

    private static List<FunctionFacts.Endless> endless(Instance id, Signature signature, Summary summary) {
        List<FunctionFacts.Endless> all = new ArrayList<>();
        for (Outcomes.Endless endless : summary.outcomes().endless()) {
            Outcomes.Loop loop = endless.loop();
            List<Polyhedron> when = loop.procedure().equals(id) ? List.of(loop.arguments()) : endless.from();
            all.add(new FunctionFacts.Endless(
                    Function.shown(loop.procedure().function()),
                    new Fact.Or(when.stream()
                            .map(sizes -> RelationFacts.describe(signature, sizes))
                            .toList())));
        }
        return all;
    }
}
