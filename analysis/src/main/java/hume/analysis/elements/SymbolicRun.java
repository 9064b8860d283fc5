package hume.analysis.elements;

import hume.analysis.core.Term;
import hume.analysis.elements.Knowledge.With;
import hume.analysis.math.Allowance;
import hume.analysis.math.Constraint;
import hume.analysis.math.Linear;
import hume.analysis.types.Constructor;
import hume.analysis.types.DataType;
import hume.analysis.types.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * Follows every path through a term that gives a value.
 *
 * @param types what stands for the type variables, if anything
 */
record SymbolicRun(Symbols symbols, Map<String, ElementSummary> callees, List<Type> types) {
    /** More literals than this would split the last alternative of a switch into too many paths. */
    private static final int MOST_EXCLUDED = 2;

    Stream<With<Symbolic>> run(Term term, Map<Integer, Symbolic> locals, Knowledge known) {
        Allowance.charge(Symbols.STEP);
        if (term instanceof Term.Local local) {
            return Stream.of(known.with(Objects.requireNonNull(locals.get(local.id()))));
        } else if (term instanceof Term.IntLiteral literal) {
            return Stream.of(known.with(new Symbolic.Scalar(Linear.constant(literal.value()))));
        } else if (term instanceof Term.Construct construct) {
            Constructor constructor = construct.constructor();
            return Leaf.isNumber(term.type())
                    ? Stream.of(known.with(new Symbolic.Scalar(Linear.constant(constructor.index()))))
                    : runAll(construct.fields(), locals, known)
                            .map(fields -> fields.known().with(new Symbolic.Built(constructor, fields.value())));
        } else if (term instanceof Term.Primitive primitive) {
            return runAll(primitive.operands(), locals, known)
                    .flatMap(operands -> new SymbolicPrimitives(symbols, types)
                            .apply(primitive, operands.value(), operands.known()));
        } else if (term instanceof Term.Call call) {
            Elements callee = callees.getOrDefault(call.callee(), ElementSummary.UNKNOWN)
                    .at(call.typeArguments().stream().map(this::actual).toList());
            return runAll(call.arguments(), locals, known)
                    .flatMap(arguments -> symbols.open(
                            actual(call.type()),
                            new CallResult(callee, arguments.value(), symbols),
                            arguments.known()));
        } else if (term instanceof Term.Let let) {
            return run(let.value(), locals, known)
                    .flatMap(value -> run(
                            let.body(), bind(locals, List.of(let.variable()), List.of(value.value())), value.known()));
        } else if (term instanceof Term.Match match) {
            return run(match.scrutinee(), locals, known)
                    .flatMap(value -> match.branches().stream().flatMap(branch -> enter(branch, value, locals)));
        } else if (term instanceof Term.Switch choice) {
            return run(choice.scrutinee(), locals, known).flatMap(value -> choose(choice, value, locals));
        } else if (term instanceof Term.Field field) {
            return run(field.of(), locals, known)
                    .flatMap(whole -> field(whole.value(), field.index(), actual(field.type()), whole.known()));
        } else if (term instanceof Term.Within within) {
            return run(within.body(), locals, known);
        } else if (term instanceof Term.Raise || term instanceof Term.Fail) {
            return Stream.empty();
        }
        return symbols.open(actual(term.type()), symbols.anything(), known);
    }

    private Type actual(Type type) {
        return type.substitute(types);
    }

    private Stream<With<List<Symbolic>>> runAll(List<Term> terms, Map<Integer, Symbolic> locals, Knowledge known) {
        return Symbols.inTurn(terms.size(), known, (index, now) -> run(terms.get(index), locals, now));
    }

    private Stream<With<Symbolic>> field(Symbolic whole, int index, Type type, Knowledge known) {
        if (whole instanceof Symbolic.Built built) {
            return Stream.of(known.with(built.fields().get(index)));
        }
        return symbols.open(
                type, whole instanceof Symbolic.Sequence vector ? vector.elements() : symbols.anything(), known);
    }

    private Stream<With<Symbolic>> enter(Term.Branch branch, With<Symbolic> matched, Map<Integer, Symbolic> locals) {
        return fields(branch, matched.value(), matched.known())
                .flatMap(fields -> run(branch.body(), bind(locals, branch.fields(), fields.value()), fields.known()));
    }

    /** Nothing if the value cannot take the branch. */
    private Stream<With<List<Symbolic>>> fields(Term.Branch branch, Symbolic value, Knowledge known) {
        List<Term.Local> fields = branch.fields();
        Constructor first = branch.constructors().get(0);
        if (value instanceof Symbolic.Built built) {
            return branch.constructors().stream()
                            .anyMatch(one -> one.index() == built.constructor().index())
                    ? Stream.of(known.with(built.fields()))
                    : Stream.empty();
        } else if (value instanceof Symbolic.Scalar truth) {
            return branch.constructors().stream()
                    .flatMap(one -> known.assuming(Constraint.equal(truth.value(), Linear.constant(one.index()))))
                    .map(now -> now.with(List.of()));
        } else if (value instanceof Symbolic.Sequence list && first.owner().kind() == DataType.Kind.LIST) {
            return fields.isEmpty()
                    ? known.assuming(Constraint.equal(list.length(), Linear.ZERO))
                            .map(now -> now.with(List.of()))
                    : symbols.open(
                                    actual(fields.get(0).type()),
                                    symbols.reader(list).under(Leaf.EACH),
                                    known)
                            .flatMap(head -> withTail(list, head));
        }
        return Symbols.inTurn(
                fields.size(),
                known,
                (index, now) -> field(value, index, actual(fields.get(index).type()), now));
    }

    /** A marked element is either the head or in the tail. */
    private Stream<With<List<Symbolic>>> withTail(Symbolic.Sequence list, With<Symbolic> head) {
        Linear length = list.length().plus(-1);
        List<Symbolic> plain = List.of(head.value(), new Symbolic.Sequence(length, list.elements(), null));
        Symbolic.Mark mark = list.marked();
        if (mark == null) {
            return head.known()
                    .assuming(Constraint.atLeast(length, Linear.ZERO))
                    .map(now -> now.with(plain));
        }
        return Stream.concat(
                symbols.read(head.value(), mark.steps(), head.known())
                        .flatMap(own -> own.known().assuming(Constraint.equal(own.value(), mark.value())))
                        .map(now -> now.with(plain)),
                head.known()
                        .assuming(Constraint.atLeast(length, Linear.constant(1)))
                        .map(now ->
                                now.with(List.of(head.value(), new Symbolic.Sequence(length, list.elements(), mark)))));
    }

    private Stream<With<Symbolic>> choose(Term.Switch choice, With<Symbolic> tested, Map<Integer, Symbolic> locals) {
        List<With<Symbolic>> results = new ArrayList<>();
        List<Knowledge> otherwise = List.of(tested.known());
        for (Term.Alternative alternative : choice.alternatives()) {
            Constraint hit = Constraint.TRUE;
            if (tested.value() instanceof Symbolic.Scalar number
                    && alternative.literal() instanceof Term.IntLiteral literal) {
                hit = Constraint.equal(number.value(), Linear.constant(literal.value()));
                List<Constraint> misses =
                        choice.alternatives().size() <= MOST_EXCLUDED ? hit.negations() : List.of(Constraint.TRUE);
                otherwise = otherwise.stream()
                        .flatMap(now -> misses.stream().flatMap(now::assuming))
                        .toList();
            }
            tested.known()
                    .assuming(hit)
                    .flatMap(now -> run(alternative.body(), locals, now))
                    .forEach(results::add);
        }
        return Stream.concat(results.stream(), otherwise.stream().flatMap(now -> run(choice.otherwise(), locals, now)));
    }

    private static Map<Integer, Symbolic> bind(
            Map<Integer, Symbolic> locals, List<Term.Local> names, List<Symbolic> values) {
        Allowance.charge(locals.size());
        Map<Integer, Symbolic> more = new HashMap<>(locals);
        for (int index = 0; index < names.size(); index++) {
            more.put(names.get(index).id(), values.get(index));
        }
        return more;
    }
}
