package hume.analysis.facts;

import hume.analysis.cost.Summary;
import hume.analysis.math.Allowance;
import hume.analysis.paths.Instance;
import hume.analysis.paths.Signature;
import hume.analysis.paths.Slot;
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
        Bound tooIntricate = new Bound.Unknown("it has too many cases to be written as one formula");
        return new FunctionFacts(
                name,
                sizes,
                within(allowances.get(), () -> RelationFacts.of(signature, summary.relation()), List.of()),
                within(
                        allowances.get(),
                        () -> BoundFormulas.of(id, signature, summary.costs().stack()),
                        tooIntricate),
                within(
                        allowances.get(),
                        () -> BoundFormulas.of(id, signature, summary.costs().peakHeap()),
                        tooIntricate),
                summary.costs().frees());
    }

    private static <T> T within(Allowance allowance, Supplier<T> work, T otherwise) {
        try {
            return allowance.run(work);
        } catch (Allowance.Exhausted exhausted) {
            return otherwise;
        }
    }
}
