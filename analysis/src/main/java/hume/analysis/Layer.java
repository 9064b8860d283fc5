package hume.analysis;

import hume.analysis.core.Function;
import hume.analysis.core.Program;
import hume.analysis.core.Term;
import hume.analysis.core.Terms;
import hume.analysis.cost.Summary;
import hume.analysis.facts.Descriptions;
import hume.analysis.facts.FunctionFacts;
import hume.analysis.math.Allowance;
import hume.analysis.paths.Instance;
import hume.analysis.paths.Procedure;
import hume.analysis.paths.Shapes;
import hume.analysis.paths.Signature;
import hume.analysis.shapely.SizeEquation;
import hume.analysis.sharing.Sharing;
import hume.analysis.wires.Library;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Predicate;

/** The summaries of one version of a program, with one choice of which sizes to track. */
final class Layer {
    /** What the layers of the same kind share from one version to the next. */
    static final class Memory {
        private static final Comparator<Instance> ORDER = Comparator.comparing(Instance::function)
                .thenComparingInt(Instance::part)
                .thenComparing(instance -> instance.typeArguments().toString() + instance.raising());

        private final Map<Instance, ProcedureGraph.Unit> units = new ConcurrentHashMap<>();
        private final GroupCache<Instance, Procedure, Summary> summaries = new GroupCache<>(ORDER);
        private final Map<String, Described> descriptions = new ConcurrentHashMap<>();

        List<String> names() {
            return units.keySet().stream().map(Instance::function).toList();
        }

        /** An instance at particular types can hold on to definitions that have been edited away, so none is kept. */
        void sweep(Set<String> live) {
            Predicate<Instance> keep = instance -> live.contains(instance.function())
                    && instance.typeArguments().isEmpty()
                    && instance.raising() == null;
            units.keySet().removeIf(keep.negate());
            summaries.forgetUnless(keep);
            descriptions.keySet().retainAll(live);
        }
    }

    /** A function's facts; it is open if they leave a size of its result that might be a polynomial. */
    record Described(Function function, Summary summary, FunctionFacts facts, boolean open) {}

    /** The work allowed for putting one function's results into words. */
    private static final long WORDING_STEPS = 10_000_000;

    private final Program program;
    private final Memory memory;
    private final Shapes shapes;
    private final ProcedureGraph procedures;
    private final GroupCache<Instance, Procedure, Summary>.View summaries;

    Layer(
            Program program,
            Shapes shapes,
            Memory memory,
            BiFunction<String, Runnable, List<SizeEquation>> equations,
            Failures failures) {
        this.program = program;
        this.memory = memory;
        this.shapes = shapes;
        procedures = new ProcedureGraph(program, shapes, memory.units, equations, failures);
        summaries = memory.summaries.new View(procedures, failures);
    }

    ProcedureGraph procedures() {
        return procedures;
    }

    Signature signature(Function function) {
        return Signature.of(function.parameters(), function.result(), shapes);
    }

    Described describe(Function function, Runnable cancellationCheck) {
        Summary summary = summaries.get(Instance.of(function.name()), cancellationCheck);
        Described known = memory.descriptions.get(function.name());
        if (known == null
                || !known.summary().equals(summary)
                || !known.function().equals(function)) {
            Signature signature = signature(function);
            FunctionFacts facts = Descriptions.of(
                    function.name(), signature, summary, () -> new Allowance(WORDING_STEPS, cancellationCheck));
            known = new Described(function, summary, facts, ShapelyGraph.couldSayMore(function, signature, summary));
            memory.descriptions.put(function.name(), known);
        }
        return known;
    }

    Library library(java.util.function.Function<Function, Sharing> sharing, Runnable cancellationCheck) {
        return new Library() {
            @Override
            public Shapes shapes() {
                return shapes;
            }

            @Override
            public boolean unboxesEnumerations() {
                return program.unboxesEnumerations();
            }

            @Override
            public Summary summary(Function function) {
                procedures.add(function);
                return summary(Instance.of(function.name()));
            }

            @Override
            public Summary summary(List<Procedure> group) {
                group.forEach(procedures::add);
                return summary(group.get(0).id());
            }

            @Override
            public Summary summary(Instance id) {
                return summaries.get(id, cancellationCheck);
            }

            @Override
            public Procedure procedure(Instance id) {
                return Objects.requireNonNull(procedures.code(id));
            }

            @Override
            public boolean mentionsSilence(Function function) {
                Set<String> seen = new HashSet<>();
                Deque<Function> pending = new ArrayDeque<>(List.of(function));
                while (!pending.isEmpty()) {
                    for (Term term : Terms.all(pending.pop().body())) {
                        if (term instanceof Term.NoValue) {
                            return true;
                        } else if (term instanceof Term.Call call && seen.add(call.callee())) {
                            Optional.ofNullable(program.function(call.callee())).ifPresent(pending::add);
                        }
                    }
                }
                return false;
            }

            @Override
            public Sharing sharing(Function function) {
                return sharing.apply(function);
            }
        };
    }
}
