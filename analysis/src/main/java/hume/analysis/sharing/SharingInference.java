package hume.analysis.sharing;

import hume.analysis.core.Function;
import hume.analysis.core.Operation;
import hume.analysis.core.Term;
import hume.analysis.core.Terms;
import hume.analysis.math.Allowance;
import hume.analysis.math.Rounds;
import hume.analysis.types.Constructor;
import hume.analysis.types.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Infers what functions share. An instance is one pass over one function's body. */
public final class SharingInference {
    /** The work allowed for each function of a group. */
    private static final long STEPS = 5_000_000;

    /** Where a cell was when the function was entered. */
    private record Origin(int argument, PlaceGraph.Node node) {}

    private final java.util.function.Function<String, ? extends @Nullable Sharing> callees;
    private final PlaceGraphs graphs;
    private final List<Origin> origins = new ArrayList<>();
    private final Map<Integer, Holdings> locals = new HashMap<>();

    private SharingInference(
            java.util.function.Function<String, ? extends @Nullable Sharing> callees, PlaceGraphs graphs) {
        this.callees = callees;
        this.graphs = graphs;
    }

    /**
     * The summary of each function of a group that may call each other, by name. If that takes too much work, any cell
     * may go wherever the types allow.
     *
     * @param callees the summaries of the functions outside the group; null for one that has an error
     */
    public static Map<String, Sharing> infer(
            List<Function> recursiveGroup, java.util.function.Function<String, ? extends @Nullable Sharing> callees) {
        return infer(recursiveGroup, callees, STEPS * recursiveGroup.size());
    }

    static Map<String, Sharing> infer(
            List<Function> group,
            java.util.function.Function<String, ? extends @Nullable Sharing> callees,
            long steps) {
        Map<String, Sharing> summaries = new LinkedHashMap<>();
        group.forEach(function -> summaries.put(function.name(), Sharing.nothing(function)));
        PlaceGraphs graphs = new PlaceGraphs();
        java.util.function.Function<String, @Nullable Sharing> known =
                name -> summaries.containsKey(name) ? summaries.get(name) : callees.apply(name);
        boolean settled = Allowance.attempt(steps, () -> {
                    // Flows are only ever added, and there are finitely many.
                    Rounds.untilSettled(
                            group, Function::name, function -> Terms.callees(function.body()), (function, round) -> {
                                Sharing next = new SharingInference(known, graphs).summarise(function);
                                return !next.equals(summaries.put(function.name(), next));
                            });
                    return true;
                })
                .isPresent();
        if (!settled) {
            group.forEach(function -> summaries.put(function.name(), anything(function, graphs)));
        }
        return Collections.unmodifiableMap(summaries);
    }

    private static Sharing anything(Function function, PlaceGraphs graphs) {
        List<Sharing.Flow> flows = new ArrayList<>();
        for (PlaceGraph.Node target : graphs.of(function.result()).nodes()) {
            for (int argument = 0; argument < function.parameters().size(); argument++) {
                for (PlaceGraph.Node source :
                        graphs.of(function.parameters().get(argument)).nodes()) {
                    if (source.canShareWith(target)) {
                        flows.add(new Sharing.Flow(argument, source.place(), target.place()));
                    }
                }
            }
        }
        return new Sharing(function.parameters(), function.result(), List.copyOf(flows));
    }

    private Sharing summarise(Function function) {
        for (int argument = 0; argument < function.parameters().size(); argument++) {
            Holdings parameter = new Holdings(graphs.of(function.parameters().get(argument)));
            for (PlaceGraph.Node node : parameter.graph().nodes()) {
                parameter.at(node).set(origins.size());
                origins.add(new Origin(argument, node));
            }
            locals.put(argument, parameter);
        }
        Holdings result = new Holdings(graphs.of(function.result()));
        collect(function.body(), result);
        List<Sharing.Flow> flows = new ArrayList<>();
        for (PlaceGraph.Node target : result.graph().nodes()) {
            result.at(target).stream()
                    .mapToObj(origins::get)
                    .filter(origin -> origin.node().canShareWith(target))
                    .forEach(origin -> flows.add(
                            new Sharing.Flow(origin.argument(), origin.node().place(), target.place())));
        }
        return new Sharing(function.parameters(), function.result(), List.copyOf(flows));
    }

    private Holdings evaluate(Term term) {
        Holdings value = new Holdings(graphs.of(term.type()));
        collect(term, value);
        return value;
    }

    /** Adds what the term's value may hold. Literals and most primitives make new cells, and so add nothing. */
    private void collect(Term term, Holdings value) {
        if (term instanceof Term.Local local) {
            value.include(Objects.requireNonNull(locals.get(local.id())));
        } else if (term instanceof Term.Construct construct) {
            for (int field = 0; field < construct.fields().size(); field++) {
                value.includeField(
                        new Place.Step(construct.constructor(), field),
                        evaluate(construct.fields().get(field)));
            }
        } else if (term instanceof Term.Call call) {
            collectCall(call, value);
        } else if (term instanceof Term.Let let) {
            locals.put(let.variable().id(), evaluate(let.value()));
            collect(let.body(), value);
        } else if (term instanceof Term.Match match) {
            collectMatch(match, value);
        } else if (term instanceof Term.Switch choice) {
            choice.alternatives().forEach(alternative -> collect(alternative.body(), value));
            collect(choice.otherwise(), value);
        } else if (term instanceof Term.Field field) {
            Place.Step step = fieldsOf(field.of().type()).get(field.index());
            value.include(evaluate(field.of()).field(step, value.graph()));
        } else if (term instanceof Term.Primitive primitive) {
            collectPrimitive(primitive, value);
        } else if (term instanceof Term.Within within) {
            collect(within.body(), value);
        } else if (term instanceof Term.Foreign || term instanceof Term.Closure || term instanceof Term.Apply) {
            CallTransfer.applyUnknown(List.copyOf(locals.values()), value);
        }
    }

    private void collectPrimitive(Term.Primitive primitive, Holdings value) {
        Operation operation = primitive.operation();
        if (operation != Operation.INDEX && operation != Operation.UPDATE) {
            return;
        }
        Term sequence = primitive.operands().get(0);
        Holdings whole = evaluate(sequence);
        if (operation == Operation.INDEX) {
            fieldsOf(sequence.type()).forEach(step -> value.include(whole.field(step, value.graph())));
        } else {
            Holdings element = evaluate(primitive.operands().get(2));
            for (Place.Step step : fieldsOf(sequence.type())) {
                value.includeField(step, whole.field(step, element.graph()));
                value.includeField(step, element);
            }
        }
    }

    /** The fields of a type with one constructor. A string has none. */
    static List<Place.Step> fieldsOf(Type type) {
        if (!(type instanceof Type.Data data)) {
            return List.of();
        }
        Constructor only = data.definition().constructors().get(0);
        return IntStream.range(0, only.fields().size())
                .mapToObj(index -> new Place.Step(only, index))
                .toList();
    }

    private void collectCall(Term.Call call, Holdings value) {
        List<Holdings> arguments = call.arguments().stream().map(this::evaluate).toList();
        Sharing callee = callees.apply(call.callee());
        if (callee == null) {
            CallTransfer.applyUnknown(arguments, value);
        } else {
            CallTransfer.apply(callee, arguments, value, graphs);
        }
    }

    private void collectMatch(Term.Match match, Holdings value) {
        Holdings scrutinee = evaluate(match.scrutinee());
        for (Term.Branch branch : match.branches()) {
            Constructor constructor = branch.constructors().get(0);
            // In the branch the scrutinee has only this constructor's fields: an empty list holds no elements.
            Holdings narrowed = scrutinee.outermost();
            for (int index = 0; index < branch.fields().size(); index++) {
                Term.Local local = branch.fields().get(index);
                Place.Step step = new Place.Step(constructor, index);
                Holdings field = scrutinee.field(step, graphs.of(local.type()));
                locals.put(local.id(), field);
                narrowed.includeField(step, field);
            }
            if (match.scrutinee() instanceof Term.Local tested) {
                Holdings before = Objects.requireNonNull(locals.put(tested.id(), narrowed));
                collect(branch.body(), value);
                locals.put(tested.id(), before);
            } else {
                collect(branch.body(), value);
            }
        }
    }
}
