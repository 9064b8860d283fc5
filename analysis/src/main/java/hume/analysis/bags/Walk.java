package hume.analysis.bags;

import static hume.analysis.bags.Slot.Quantity.LENGTH;
import static hume.analysis.bags.Slot.Quantity.TOTAL;
import static hume.analysis.bags.Slot.Quantity.WEIGHT;

import hume.analysis.core.Function;
import hume.analysis.core.Operation;
import hume.analysis.core.Term;
import hume.analysis.math.Allowance;
import hume.analysis.math.Constraint;
import hume.analysis.math.Linear;
import hume.analysis.math.Polyhedron;
import hume.analysis.types.Constructor;
import hume.analysis.types.DataType;
import hume.analysis.types.Type;
import java.util.ArrayList;
import java.util.EnumSet;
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
import org.jspecify.annotations.Nullable;

/** Follows every path through one function, given the flows of its callees. Tests are taken to go either way. */
final class Walk {
    private static final int STEPS_PER_TERM = 20;
    /** The variables below this are the slots of the relation being made. */
    static final int FIRST_LOCAL_VARIABLE = 192;

    private static final Set<Operation> LINEAR =
            EnumSet.of(Operation.ADD, Operation.SUBTRACT, Operation.MULTIPLY, Operation.NEGATE);

    private final Question question;
    private final Signature signature;
    private final Map<Question, Optional<Flow>> callees;
    private final boolean sums;
    private final SortedMap<Integer, Polyhedron> cases = new TreeMap<>();
    private int nextVariable = FIRST_LOCAL_VARIABLE;

    private Walk(Question question, Signature signature, Map<Question, Optional<Flow>> callees) {
        this.question = question;
        this.signature = signature;
        this.callees = callees;
        sums = question.weighing() == Weighing.INTEGERS;
    }

    static Flow of(Question question, Function function, Map<Question, Optional<Flow>> callees) {
        return new Walk(question, Signature.of(question, function), callees).through(function);
    }

    private Flow through(Function function) {
        List<Tally> arguments = new ArrayList<>();
        Map<Integer, Tally> locals = new HashMap<>();
        for (Layout parameter : signature.parameters()) {
            int index = arguments.size();
            Tally argument = unknown();
            if (signature.followsMembersOf(parameter)) {
                argument.withMembers((path, next) -> {
                    Tally element = unknown();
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
        List<Linear> amounts = amounts(signature.slots(flowCase), arguments, outcome, path.taken());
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
            cases.merge(flowCase, relation, (known, found) -> joined(question.weighing(), known, found));
        }
    }

    static Polyhedron joined(Weighing weighing, Polyhedron known, Polyhedron found) {
        if (known.contains(found)) {
            return known;
        }
        Polyhedron hull = known.hull(found);
        return weighing == Weighing.INTEGERS ? Polyhedron.of(hull.equalities()) : hull;
    }

    private static List<Linear> amounts(
            List<Slot> slots, List<Tally> arguments, Tally outcome, @Nullable Tally source) {
        return slots.stream()
                .map(slot -> slot.in(
                        switch (slot.root()) {
                            case Slot.RESULT, Slot.MEMBER -> outcome;
                            case Slot.SOURCE -> Objects.requireNonNull(source);
                            default -> arguments.get(slot.root());
                        }))
                .toList();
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
            next.accept(path, unknown());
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
                    (after, fields) -> next.accept(after, built(construct.constructor(), fields)));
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
            next.accept(path, unknown().with(WEIGHT, Linear.constant(literal.value())));
        } else if (sums
                && term instanceof Term.Primitive primitive
                && primitive.type() == Type.Scalar.INT
                && LINEAR.contains(primitive.operation())) {
            evaluateAll(
                    primitive.operands(),
                    List.of(),
                    locals,
                    path,
                    (after, operands) ->
                            next.accept(after, unknown().with(WEIGHT, calculated(primitive.operation(), operands))));
        } else {
            next.accept(path, unknown());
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

    private Linear calculated(Operation operation, List<Tally> operands) {
        Linear left = operands.get(0).get(WEIGHT);
        Linear right = operands.get(operands.size() - 1).get(WEIGHT);
        return switch (operation) {
            case ADD -> left.plus(right);
            case SUBTRACT -> left.minus(right);
            case NEGATE -> left.negate();
            default ->
                left.isConstant()
                        ? right.times(left.constantTerm())
                        : right.isConstant() ? left.times(right.constantTerm()) : variable();
        };
    }

    private Tally built(Constructor constructor, List<Tally> fields) {
        Tally value = Tally.built(constructor, fields, this::variable);
        if (constructor.owner().kind() != DataType.Kind.LIST) {
            return value;
        } else if (fields.isEmpty()) {
            return value.with(TOTAL, Linear.ZERO).with(LENGTH, Linear.ZERO).withMembers((path, next) -> {});
        }
        Tally head = fields.get(0);
        Tally tail = fields.get(1);
        return value.with(TOTAL, head.get(WEIGHT).plus(tail.get(TOTAL)))
                .with(LENGTH, tail.get(LENGTH).plus(1))
                .withMembers((path, next) -> {
                    next.accept(path, head);
                    tail.eachMember(path, next);
                });
    }

    private void enter(
            Term.Branch branch, Tally value, Map<Integer, Tally> locals, Path path, BiConsumer<Path, Tally> next) {
        Constructor constructor = branch.constructors().get(0);
        BiConsumer<Path, List<Tally>> body = (after, fields) -> evaluate(
                branch.body(),
                binding(locals, branch.fields(), fields),
                matching(after, value, constructor, fields),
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

    private Path matching(Path path, Tally value, Constructor constructor, List<Tally> fields) {
        if (constructor.owner().kind() != DataType.Kind.LIST) {
            return path;
        }
        Tally pattern = built(constructor, fields);
        Path matched = path.equating(value.get(TOTAL), pattern.get(TOTAL));
        return sums ? matched.equating(value.get(LENGTH), pattern.get(LENGTH)) : matched;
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
            next.accept(path, unknown());
        } else if (!flow.relation(Flow.WHOLE).isEmpty()) {
            evaluateAll(call.arguments(), List.of(), locals, path, (after, arguments) -> {
                Tally result = unknown();
                if (flow.signature.followsMembersOf(flow.signature.result())) {
                    result.withMembers((later, user) -> membersOfResult(flow, arguments, later, user));
                }
                next.accept(applied(flow, Flow.WHOLE, after, arguments, result, null), result);
            });
        }
    }

    private void membersOfResult(Flow flow, List<Tally> arguments, Path path, BiConsumer<Path, Tally> next) {
        for (int flowCase : flow.cases.tailMap(Flow.UNSOURCED).keySet()) {
            Allowance.charge(STEPS_PER_TERM);
            Tally member = unknown();
            if (flowCase == Flow.UNSOURCED) {
                next.accept(applied(flow, flowCase, path, arguments, member, null), member);
            } else {
                arguments
                        .get(flowCase)
                        .eachMember(
                                path,
                                (after, source) ->
                                        next.accept(applied(flow, flowCase, after, arguments, member, source), member));
            }
        }
    }

    private static Path applied(
            Flow flow, int flowCase, Path path, List<Tally> arguments, Tally outcome, @Nullable Tally source) {
        List<Linear> amounts = amounts(flow.signature.slots(flowCase), arguments, outcome, source);
        return path.and(flow.relation(flowCase).constraints().stream()
                .map(constraint -> constraint.substitute(amounts::get))
                .toList());
    }

    private static Map<Integer, Tally> binding(Map<Integer, Tally> locals, List<Term.Local> names, List<Tally> values) {
        Map<Integer, Tally> extended = new HashMap<>(locals);
        for (int index = 0; index < names.size(); index++) {
            extended.put(names.get(index).id(), values.get(index));
        }
        return extended;
    }

    private Tally unknown() {
        return new Tally(this::variable);
    }

    private Linear variable() {
        return Linear.variable(nextVariable++);
    }
}
