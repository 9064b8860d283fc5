package hume.analysis.bags;

import hume.analysis.core.Function;
import hume.analysis.facts.Fact;
import hume.analysis.facts.Formula;
import hume.analysis.facts.FunctionFacts;
import hume.analysis.facts.FunctionFacts.Size;
import hume.analysis.math.Allowance;
import hume.analysis.math.Constraint;
import hume.analysis.math.Linear;
import hume.analysis.math.Polyhedron;
import hume.analysis.math.Polynomial;
import hume.analysis.math.Rational;
import hume.analysis.types.Position;
import hume.analysis.types.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Turns the flows of a function into facts about bags and sums, and a few remarks. */
public final class BagFacts {
    /** Finds a flow, if it can. */
    public interface Flows {
        Optional<Flow> of(Question question);
    }

    private static final long WORDING_STEPS = 1_000_000;
    private static final int MOST_REMARKS = 2;

    private final Function function;
    private final List<Size> variables = new ArrayList<>();
    private final List<Fact> facts = new ArrayList<>();
    private final List<String> remarks = new ArrayList<>();

    private BagFacts(Function function) {
        this.function = function;
    }

    /** The known facts with these added. A function whose type leaves no room for any is not analysed. */
    public static FunctionFacts addedTo(
            FunctionFacts known, Function function, Flows flows, Runnable cancellationCheck) {
        return new Allowance(WORDING_STEPS, cancellationCheck)
                .attempt(() -> addedTo(known, function, flows))
                .orElse(known);
    }

    private static FunctionFacts addedTo(FunctionFacts known, Function function, Flows flows) {
        Question bags = Question.about(function.name(), Weighing.ANY);
        Question sums = Question.about(function.name(), Weighing.INTEGERS);
        FlowSignature signature = FlowSignature.of(bags, function);
        BagFacts found = new BagFacts(function);
        Optional<Flow> moves = signature.result().holdsList() ? flows.of(bags) : Optional.empty();
        moves.ifPresent(found::addBags);
        if (found.couldHaveSums(FlowSignature.of(sums, function).slots(Flow.WHOLE))) {
            flows.of(sums).ifPresent(flow -> found.addSums(flow, moves));
        }
        return found.facts.isEmpty() && found.remarks.isEmpty()
                ? known
                : known.with(
                        found.variables,
                        found.facts,
                        found.remarks.stream().limit(MOST_REMARKS).toList());
    }

    private void addBags(Flow flow) {
        addBags(flow.relation(Flow.WHOLE), flow.signature.slots(Flow.WHOLE));
        if (flow.signature.followsMembersOf(flow.signature.result())) {
            List<FlowSlot> slots = flow.signature.slots(Flow.UNSOURCED);
            addBags(
                    flow.cases.tailMap(Flow.UNSOURCED).values().stream()
                            .map(relation -> relation.project(variable -> variable < slots.size()))
                            .reduce(Polyhedron.EMPTY, Polyhedron::hull),
                    slots);
        }
    }

    private void addBags(Polyhedron relation, List<FlowSlot> slots) {
        if (relation.isEmpty()) {
            return;
        }
        for (Balance balance : Balance.in(relation, slots, Balance::isList)) {
            facts.add(new Fact.Comparison(
                    balance.exact() ? Fact.Order.EQUAL : Fact.Order.AT_MOST,
                    List.of(union(balance.left()), union(balance.right()))));
        }
        // Words can also speak of an argument that is a single element, as formulas cannot.
        Balance.in(relation, slots, slot -> Balance.isList(slot) || slot.root() >= 0)
                .forEach(balance -> balance.inWords(function).ifPresent(remarks::add));
    }

    private Formula union(List<FlowSlot> bags) {
        return new Formula.Sum(Polynomial.of(bags.stream()
                .map(slot -> variable(slot, slot.position().then(new Position.Bag())))
                .reduce(Linear.ZERO, Linear::plus)));
    }

    /** Only a function that is given a list of integers has sums worth stating. */
    private boolean couldHaveSums(List<FlowSlot> slots) {
        return slots.stream().anyMatch(slot -> slot.root() >= 0 && isSum(slot))
                && slots.stream().anyMatch(slot -> slot.root() == FlowSlot.RESULT && (isSum(slot) || isInteger(slot)));
    }

    /** Adds the equalities that follow neither from the bags nor from what holds without any sum. */
    private void addSums(Flow flow, Optional<Flow> moves) {
        List<FlowSlot> slots = flow.signature.slots(Flow.WHOLE);
        Polyhedron relation = flow.relation(Flow.WHOLE).project(variable -> {
            FlowSlot slot = slots.get(variable);
            return isSum(slot) || isInteger(slot) || slot.quantity() == FlowSlot.Quantity.LENGTH;
        });
        Polyhedron said = relation.project(variable -> !isSum(slots.get(variable)));
        if (moves.isPresent()) {
            List<FlowSlot> bagSlots = moves.get().signature.slots(Flow.WHOLE);
            Polyhedron shared =
                    moves.get().relation(Flow.WHOLE).project(variable -> slots.contains(bagSlots.get(variable)));
            said = said.and(shared.equalities().stream()
                    .map(equality ->
                            equality.substitute(variable -> Linear.variable(slots.indexOf(bagSlots.get(variable)))))
                    .toList());
        }
        for (Constraint equality : relation.equalities()) {
            Linear form = equality.form();
            int defined = form.variables().get(form.variables().size() - 1);
            if (slots.get(defined).root() == FlowSlot.RESULT && !said.entails(equality)) {
                Linear subject = Linear.variable(defined);
                Linear value = subject.minus(form.times(Rational.ONE.dividedBy(form.coefficient(defined))));
                facts.add(new Fact.Comparison(Fact.Order.EQUAL, List.of(sum(subject, slots), sum(value, slots))));
            }
        }
    }

    private Formula sum(Linear form, List<FlowSlot> slots) {
        return new Formula.Sum(Polynomial.of(form.substitute(index -> {
            FlowSlot slot = slots.get(index);
            return variable(slot, isSum(slot) ? slot.position().then(new Position.Total()) : slot.position());
        })));
    }

    private boolean isSum(FlowSlot slot) {
        return Balance.isList(slot) && typeAt(slot, slot.position().then(new Position.Total())) == Type.Scalar.INT;
    }

    private boolean isInteger(FlowSlot slot) {
        return typeAt(slot, slot.position()) == Type.Scalar.INT;
    }

    private Type typeAt(FlowSlot slot, Position position) {
        return position.typeIn(
                slot.root() < 0 ? function.result() : function.parameters().get(slot.root()));
    }

    private Linear variable(FlowSlot slot, Position position) {
        Size size = new Size(slot.root() < 0 ? Size.RESULT : slot.root(), position, typeAt(slot, position));
        if (!variables.contains(size)) {
            variables.add(size);
        }
        return Linear.variable(variables.indexOf(size));
    }
}
