package hume.analysis.sharing;

import hume.analysis.core.Function;
import hume.analysis.core.Operation;
import hume.analysis.core.Site;
import hume.analysis.core.Term;
import hume.analysis.core.Terms;
import hume.analysis.math.Allowance;
import hume.analysis.sharing.Freeing.Alias;
import hume.analysis.sharing.Freeing.Condition;
import hume.analysis.sharing.Freeing.Spot;
import hume.analysis.types.Constructor;
import hume.analysis.types.Type;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One pass over a function's body, in the machine's order of evaluation. A value is checked before anything is made
 * from it, so a new parcel never starts with a freed cell. A {@code user} is the term that will take the value being
 * computed, or null if that is the function's caller.
 */
final class FreeingPass {
    /** @param spoiled the parcels that may hold a cell that it freed, and when */
    private record Freed(Hazards.Release release, Map<Integer, Condition> spoiled) {}

    private final Function function;
    private final Freeing.Lookup callees;
    private final PlaceGraphs graphs;

    private final Parcels parcels = new Parcels();
    private final List<Reach> arguments;
    private final Map<Integer, Reach> locals = new HashMap<>();
    /** On some path to the term at hand. */
    private final List<Freed> freed = new ArrayList<>();

    private final Set<Spot> frees = new LinkedHashSet<>();
    private final Set<Hazards.Release> ofArguments = new LinkedHashSet<>();
    private final Map<Alias, Site> needs = new LinkedHashMap<>();
    private final Map<Hazards.Release, Hazards.Use> firstUses = new LinkedHashMap<>();
    private final List<Hazards.BrokenNeed> brokenNeeds = new ArrayList<>();
    private boolean complete = true;

    FreeingPass(Function function, Freeing.Lookup callees, PlaceGraphs graphs) {
        this.function = function;
        this.callees = callees;
        this.graphs = graphs;

        arguments =
                parcels.arguments(function.parameters().stream().map(graphs::of).toList());
        arguments.forEach(argument -> locals.put(locals.size(), argument));
    }

    /** @param earlierNeeds are kept, since one that turns into a fault would otherwise come and go for ever */
    Freeing summarise(Set<Alias> earlierNeeds) {
        Reach result = evaluate(function.body(), null).as(graphs.of(function.result()));
        List<Sharing.Flow> flows = new ArrayList<>();
        Map<Alias, Condition> overlaps = new LinkedHashMap<>();
        for (PlaceGraph.Node target : result.graph().nodes()) {
            Set<Spot> origins = parcels.origins(result.at(target));
            for (int argument = 0; argument < arguments.size(); argument++) {
                for (PlaceGraph.Node source : arguments.get(argument).graph().nodes()) {
                    if (origins.contains(new Spot(argument, source.index())) && source.canAlias(target)) {
                        flows.add(new Sharing.Flow(argument, source.place(), target.place()));
                    }
                }
            }
            for (int earlier = 0; earlier <= target.index(); earlier++) {
                Alias places = new Alias(new Spot(0, earlier), new Spot(0, target.index()));
                Condition condition =
                        parcels.between(List.of(result), List.of(places.first()), List.of(places.second()));
                if (!condition.isNever()) {
                    overlaps.put(places, condition);
                }
            }
        }
        Set<Alias> allNeeds = new TreeSet<>(Alias.ORDER);
        allNeeds.addAll(earlierNeeds);
        allNeeds.addAll(needs.keySet());
        Sharing sharing = new Sharing(function.parameters(), function.result(), List.copyOf(flows));
        return new Freeing(
                sharing, frees, allNeeds, overlaps, !firstUses.isEmpty() || !brokenNeeds.isEmpty(), complete);
    }

    Hazards hazards() {
        return new Hazards(List.copyOf(firstUses.values()), brokenNeeds, List.copyOf(ofArguments), needs);
    }

    private Reach evaluate(Term term, @Nullable Site user) {
        Allowance.charge(1);
        PlaceGraph graph = graphs.of(term.type());
        if (term instanceof Term.Local local) {
            use(valueOf(local).everywhere(), user);
            return valueOf(local);
        } else if (term instanceof Term.Construct construct) {
            return build(graph, construct.constructor(), operands(construct.fields(), user));
        } else if (term instanceof Term.Call call) {
            return call(call, graph);
        } else if (term instanceof Term.Let let) {
            locals.put(let.variable().id(), evaluate(let.value(), user));
            return evaluate(let.body(), user);
        } else if (term instanceof Term.Match match) {
            Reach whole = evaluate(match.scrutinee(), match.site())
                    .as(graphs.of(match.scrutinee().type()));
            List<Supplier<Reach>> branches = new ArrayList<>();
            match.branches().forEach(branch -> branches.add(() -> branch(match, whole, branch, user)));
            return oneOf(graph, branches);
        } else if (term instanceof Term.Switch choice) {
            evaluate(choice.scrutinee(), user);
            List<Supplier<Reach>> branches = new ArrayList<>();
            choice.alternatives().forEach(alternative -> branches.add(() -> evaluate(alternative.body(), user)));
            branches.add(() -> evaluate(choice.otherwise(), user));
            return oneOf(graph, branches);
        } else if (term instanceof Term.Field field) {
            return field(field, user);
        } else if (term instanceof Term.Primitive primitive) {
            return primitive(primitive, graph);
        } else if (term instanceof Term.Within within) {
            return evaluate(within.body(), user);
        } else if (term instanceof Term.Raise raise) {
            operands(Terms.children(raise), raise.site());
        } else if (term instanceof Term.Foreign) {
            return madeOf(graph, arguments, Condition.ALWAYS);
        } else if (term instanceof Term.Closure || term instanceof Term.Apply) {
            return madeOf(graph, operands(Terms.children(term), user), Condition.ALWAYS);
        }
        return new Reach(graph);
    }

    private Reach valueOf(Term.Local local) {
        return Objects.requireNonNull(locals.get(local.id()));
    }

    /** Last to first. Each waits on the stack while those before it are evaluated, and must survive that. */
    private List<Reach> operands(List<Term> terms, @Nullable Site user) {
        List<Reach> values = new ArrayList<>();
        int freedBefore = freed.size();
        for (int index = terms.size() - 1; index >= 0; index--) {
            values.add(evaluate(terms.get(index), user));
        }
        if (freed.size() > freedBefore) {
            values.forEach(value -> use(value.everywhere(), user));
        }
        Collections.reverse(values);
        return values;
    }

    private Reach build(PlaceGraph graph, Constructor constructor, List<Reach> fields) {
        return Reach.of(
                graph,
                new Reach.Parts(
                        List.of(constructor), parcels.fresh(graph.nodes().get(0)), fields));
    }

    /** A value that may have any cell of the sources anywhere, and whose places overlap on that condition. */
    private Reach madeOf(PlaceGraph graph, List<Reach> sources, Condition overlap) {
        BitSet all = new BitSet();
        sources.forEach(source -> all.or(source.everywhere()));
        return parcels.derive(List.of(graph), spot -> all, (one, other) -> overlap)
                .get(0);
    }

    /** What one branch frees does not spoil another, nor the value that another gives. */
    private Reach oneOf(PlaceGraph graph, List<Supplier<Reach>> branches) {
        int before = freed.size();
        List<Freed> inAny = new ArrayList<>();
        List<Reach> values = new ArrayList<>();
        for (Supplier<Reach> branch : branches) {
            values.add(branch.get());
            List<Freed> own = freed.subList(before, freed.size());
            inAny.addAll(own);
            own.clear();
        }
        freed.addAll(inAny);
        return parcels.either(graph, values);
    }

    private Reach branch(Term.Match match, Reach whole, Term.Branch branch, @Nullable Site user) {
        Reach.Parts parts = parcels.split(
                whole,
                branch.constructors(),
                branch.fields().stream().map(field -> graphs.of(field.type())).toList());
        for (int index = 0; index < branch.fields().size(); index++) {
            locals.put(branch.fields().get(index).id(), parts.fields().get(index));
        }
        if (branch.freedWords() > 0) {
            BitSet cell = new BitSet();
            cell.set(parts.cell());
            free(cell, new Hazards.Release(match.site(), null));
        }
        if (!(match.scrutinee() instanceof Term.Local tested)) {
            return evaluate(branch.body(), user);
        }
        // In the branch the variable is known to be these parts, so matching it again finds the same ones.
        locals.put(tested.id(), Reach.of(whole.graph(), parts));
        Reach value = evaluate(branch.body(), user);
        locals.put(tested.id(), whole);
        return value;
    }

    /** Taking one field of a variable does not use the others. */
    private Reach field(Term.Field field, @Nullable Site user) {
        Type type = field.of().type();
        Reach whole = (field.of() instanceof Term.Local local ? valueOf(local) : evaluate(field.of(), user))
                .as(graphs.of(type));
        PlaceGraph.Node root = whole.graph().nodes().get(0);
        use(whole.at(root), user);
        PlaceGraph.Node place = root.field(SharingInference.fieldsOf(type).get(field.index()));
        PlaceGraph.align(place, place).forEach(pair -> use(whole.at(pair.left()), user));
        return fields(whole, (Type.Data) type).get(field.index());
    }

    /** Of a type with one constructor. */
    private List<Reach> fields(Reach whole, Type.Data type) {
        List<Constructor> only = type.definition().constructors();
        List<PlaceGraph> fieldGraphs =
                type.fieldsOf(only.get(0)).stream().map(graphs::of).toList();
        return parcels.split(whole.as(graphs.of(type)), only, fieldGraphs).fields();
    }

    private Reach primitive(Term.Primitive primitive, PlaceGraph graph) {
        List<Reach> operands = operands(primitive.operands(), primitive.site());
        Operation operation = primitive.operation();
        if ((operation != Operation.INDEX && operation != Operation.UPDATE)
                || !(primitive.operands().get(0).type() instanceof Type.Data vector)) {
            return madeOf(graph, List.of(), Condition.NEVER);
        }
        List<Reach> elements = fields(operands.get(0), vector);
        if (operation == Operation.INDEX) {
            return parcels.either(graph, elements);
        }
        Reach added = operands.get(2);
        List<Reach> updated = elements.stream()
                .map(element -> parcels.either(element.graph(), List.of(element, added)))
                .toList();
        return build(graph, vector.definition().constructors().get(0), updated);
    }

    private Reach call(Term.Call call, PlaceGraph graph) {
        List<Reach> values = operands(call.arguments(), call.site());
        Freeing callee = callees.of(call.callee());
        if (callee == null) {
            // It cannot be run, and guessing at it would only add errors to the one that it has.
            return madeOf(graph, List.of(), Condition.NEVER);
        }
        complete &= callee.complete();
        FreeingCall transfer = new FreeingCall(callee, values, parcels, graphs);
        for (Alias need : callee.needs()) {
            Condition broken = transfer.breaks(need);
            if (broken.always()) {
                brokenNeeds.add(new Hazards.BrokenNeed(call, need));
            }
            broken.aliases().forEach(alias -> needs.putIfAbsent(alias, call.site()));
        }
        free(transfer.freed(), new Hazards.Release(call.site(), call.callee()));
        return transfer.result(graph);
    }

    private void free(BitSet cells, Hazards.Release release) {
        if (cells.isEmpty()) {
            return;
        }
        freed.add(new Freed(release, parcels.overlapping(cells)));
        Set<Spot> origins = parcels.origins(cells);
        if (!origins.isEmpty()) {
            frees.addAll(origins);
            ofArguments.add(release);
        }
    }

    private void use(BitSet cells, @Nullable Site user) {
        for (Freed earlier : freed) {
            Allowance.charge(1L + cells.cardinality());
            cells.stream().forEach(parcel -> {
                Condition spoiled = earlier.spoiled().getOrDefault(parcel, Condition.NEVER);
                if (spoiled.always()) {
                    firstUses.putIfAbsent(earlier.release(), new Hazards.Use(user, earlier.release()));
                }
                spoiled.aliases()
                        .forEach(alias ->
                                needs.putIfAbsent(alias, earlier.release().site()));
            });
        }
    }
}
