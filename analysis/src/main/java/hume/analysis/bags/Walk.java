package hume.analysis.bags;

import static hume.analysis.bags.FlowSlot.Quantity.WEIGHT;

import hume.analysis.core.Function;
import hume.analysis.core.Term;
import hume.analysis.math.Allowance;
import hume.analysis.math.Constraint;
import hume.analysis.math.Linear;
import hume.analysis.math.Polyhedron;
import hume.analysis.types.Constructor;
import hume.analysis.types.DataType;
import hume.analysis.types.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiConsumer;

/** Follows every path through one function, given the flows of its callees. Tests are taken to go either way. */
final class Walk {
    static final int STEPS_PER_TERM = 20;
    /** The variables below this are the slots of the relation being made. */
    static final int FIRST_LOCAL_VARIABLE = 192;

    private final Question question;
    private final FlowSignature signature;
    private final Map<Question, Optional<Flow>> callees;
    private final boolean sums;
    private final SortedMap<Integer, Polyhedron> cases = new TreeMap<>();
    private final Tallies tallies = new Tallies(FIRST_LOCAL_VARIABLE);

    private Walk(Question question, FlowSignature signature, Map<Question, Optional<Flow>> callees) {
        this.question = question;
        this.signature = signature;
        this.callees = callees;
        sums = question.weighing() == Weighing.INTEGERS;
    }

    static Flow of(Question question, Function function, Map<Question, Optional<Flow>> callees) {
        return new Walk(question, FlowSignature.of(question, function), callees).through(function);
    }

    private Flow through(Function function) {
        List<Tally> arguments = new ArrayList<>();
        Map<Integer, Tally> locals = new HashMap<>();
        for (Nesting parameter : signature.parameters()) {
            int index = arguments.size();
            Tally argument = tallies.unknown();
            if (signature.followsMembersOf(parameter)) {
                argument.withMembers((path, next) -> {
                    Tally element = tallies.unknown();
                    next.accept(path.taking(index, element), element);
                });
            }
            arguments.add(argument);
            locals.put(index, argument);
        }
        evaluate(function.body(), locals, Path.START, (path, result) -> {
            finish(Flow.WHOLE, path, arguments, result);
            if (signature.followsMembersOf(signature.result())) {
                result.eachMember(path, (further, member) -> finish(further.source(), further, arguments, member));
            }
        });
        return new Flow(signature, cases);
    }

    private void finish(int flowCase, Path path, List<Tally> arguments, Tally outcome) {
        List<Linear> amounts = signature.amounts(flowCase, arguments, outcome, path.taken());
        List<Constraint> constraints = new ArrayList<>(path.constraints());
        for (int slot = 0; slot < amounts.size(); slot++) {
            constraints.add(Constraint.equal(Linear.variable(slot), amounts.get(slot)));
        }
        if (!sums) {
            Set<Integer> mentioned = new TreeSet<>();
            constraints.forEach(constraint -> mentioned.addAll(constraint.variables()));
            mentioned.forEach(variable -> constraints.add(Constraint.atLeast(Linear.variable(variable), Linear.ZERO)));
        }
        Polyhedron relation = Polyhedron.of(constraints).project(variable -> variable < FIRST_LOCAL_VARIABLE);
        if (!relation.isEmpty()) {
            cases.merge(
                    flowCase, relation, (known, found) -> question.weighing().joined(known, found));
        }
    }

    /** Goes on once for each way in which the term may give a value. */
    private void evaluate(Term term, Map<Integer, Tally> locals, Path path, BiConsumer<Path, Tally> next) {
        Allowance.charge(STEPS_PER_TERM);
        if (term instanceof Term.Fail || term instanceof Term.Raise) {
            return;
        }
        if (term instanceof Term.Local local) {
            next.accept(path, Objects.requireNonNull(locals.get(local.id())));
        } else if (term instanceof Term.Field field) {
            Constructor only =
                    ((Type.Data) field.of().type()).definition().constructors().get(0);
            evaluate(field.of(), locals, path, (after, whole) -> next.accept(after, whole.field(only, field.index())));
        } else if (Question.isTruthValue(term.type())) {
            next.accept(path, tallies.unknown());
        } else if (term instanceof Term.Let let) {
            evaluate(
                    let.value(),
                    locals,
                    path,
                    (after, value) -> evaluate(
                            let.body(), binding(locals, List.of(let.variable()), List.of(value)), after, next));
        } else if (term instanceof Term.Within within) {
            evaluate(within.body(), locals, path, next);
        } else if (term instanceof Term.Construct construct) {
            evaluateAll(
                    construct.fields(),
                    List.of(),
                    locals,
                    path,
                    (after, fields) -> next.accept(after, tallies.built(construct.constructor(), fields)));
        } else if (term instanceof Term.Match match) {
            evaluate(
                    match.scrutinee(),
                    locals,
                    path,
                    (after, value) -> match.branches().forEach(branch -> enter(branch, value, locals, after, next)));
        } else if (term instanceof Term.Switch choice) {
            evaluate(choice.scrutinee(), locals, path, (after, value) -> choose(choice, value, locals, after, next));
        } else if (term instanceof Term.Call call) {
            call(call, locals, path, next);
        } else if (sums && term instanceof Term.IntLiteral literal) {
            next.accept(path, tallies.unknown().with(WEIGHT, Linear.constant(literal.value())));
        } else if (sums
                && term instanceof Term.Primitive primitive
                && primitive.type() == Type.Scalar.INT
                && Tallies.LINEAR.contains(primitive.operation())) {
            evaluateAll(
                    primitive.operands(),
                    List.of(),
                    locals,
                    path,
                    (after, operands) -> next.accept(
                            after,
                            tallies.unknown().with(WEIGHT, tallies.calculated(primitive.operation(), operands))));
        } else {
            next.accept(path, tallies.unknown());
        }
    }

    private void evaluateAll(
            List<Term> terms,
            List<Tally> done,
            Map<Integer, Tally> locals,
            Path path,
            BiConsumer<Path, List<Tally>> next) {
        if (done.size() == terms.size()) {
            next.accept(path, done);
            return;
        }
        evaluate(terms.get(done.size()), locals, path, (after, value) -> {
            List<Tally> more = new ArrayList<>(done);
            more.add(value);
            evaluateAll(terms, more, locals, after, next);
        });
    }

    private void enter(
            Term.Branch branch, Tally value, Map<Integer, Tally> locals, Path path, BiConsumer<Path, Tally> next) {
        Constructor constructor = branch.constructors().get(0);
        BiConsumer<Path, List<Tally>> body = (after, fields) -> evaluate(
                branch.body(),
                binding(locals, branch.fields(), fields),
                tallies.matching(after, value, constructor, fields, sums),
                next);
        if (constructor.owner().kind() == DataType.Kind.LIST && !branch.fields().isEmpty()) {
            value.head(
                    constructor, path, (after, head) -> body.accept(after, List.of(head, value.field(constructor, 1))));
            return;
        }
        List<Tally> fields = new ArrayList<>();
        for (int index = 0; index < branch.fields().size(); index++) {
            fields.add(value.field(constructor, index));
        }
        body.accept(path, fields);
    }

    private void choose(
            Term.Switch choice, Tally value, Map<Integer, Tally> locals, Path path, BiConsumer<Path, Tally> next) {
        for (Term.Alternative alternative : choice.alternatives()) {
            Path chosen = sums && alternative.literal() instanceof Term.IntLiteral literal
                    ? path.equating(value.get(WEIGHT), Linear.constant(literal.value()))
                    : path;
            evaluate(alternative.body(), locals, chosen, next);
        }
        evaluate(choice.otherwise(), locals, path, next);
    }

    private void call(Term.Call call, Map<Integer, Tally> locals, Path path, BiConsumer<Path, Tally> next) {
        Question asked = question.raisedBy(call);
        Flow flow = asked == null
                ? null
                : callees.getOrDefault(asked, Optional.empty()).orElse(null);
        if (flow == null) {
            next.accept(path, tallies.unknown());
        } else if (!flow.relation(Flow.WHOLE).isEmpty()) {
            evaluateAll(call.arguments(), List.of(), locals, path, (after, arguments) -> {
                Tally result = tallies.unknown();
                if (flow.signature.followsMembersOf(flow.signature.result())) {
                    result.withMembers((later, user) -> flow.eachMember(arguments, later, tallies, user));
                }
                next.accept(flow.applied(Flow.WHOLE, after, arguments, result, null), result);
            });
        }
    }

    private static Map<Integer, Tally> binding(Map<Integer, Tally> locals, List<Term.Local> names, List<Tally> values) {
        Map<Integer, Tally> extended = new HashMap<>(locals);
        for (int index = 0; index < names.size(); index++) {
            extended.put(names.get(index).id(), values.get(index));
        }
        return extended;
    }
}
