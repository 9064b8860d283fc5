package hume.analysis.types;

import hume.analysis.names.Symbol;
import hume.analysis.types.ExpressionChecker.Wanted;
import hume.parser.Problem;
import hume.parser.tree.Expr;
import hume.parser.tree.Name;
import hume.parser.tree.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** Checks names and what they are applied to: all their arguments, fewer, or more. */
final class Applications {
    /** A name with its arguments. */
    private record Use(Name name, List<Expr> arguments, Span span, Expr.@Nullable TailCall tail) {
        Use limitedTo(int count) {
            Span shorter = count == 0
                    ? name.span()
                    : name.span().cover(arguments.get(count - 1).span());
            return new Use(name, arguments.subList(0, count), shorter, null);
        }
    }

    private final Checking checking;
    private final ExpressionChecker expressions;
    private final LocalFunctions functions;
    private final Primitives primitives;
    private final MissingOperands missing;
    private final Map<String, Instance> inferring;

    Applications(
            Checking checking,
            ExpressionChecker expressions,
            LocalFunctions functions,
            Map<String, Instance> inferring) {
        this.checking = checking;
        this.expressions = expressions;
        this.functions = functions;
        this.primitives = new Primitives(checking);
        this.missing = new MissingOperands(checking);
        this.inferring = inferring;
    }

    Typed check(Expr whole, Wanted wanted) {
        List<Expr> arguments = new ArrayList<>();
        Expr head = whole;
        while (head instanceof Expr.Apply apply) {
            arguments.addAll(0, apply.arguments());
            head = apply.function();
        }
        if (head instanceof Expr.Reference reference) {
            return named(new Use(reference.name(), arguments, whole.span(), null), wanted);
        } else if (head instanceof Expr.TailCall call) {
            arguments.addAll(0, call.arguments());
            return named(new Use(call.function(), arguments, whole.span(), call), wanted);
        }
        return apply(expressions.check(head, Wanted.anything()), head.span(), null, arguments, whole.span(), wanted);
    }

    Typed operator(Name operator, List<Expr> operands, Span span, Wanted wanted) {
        return global(new Use(operator, operands, span, null), BuiltIns.operator(operator.text()), wanted);
    }

    Typed construct(Constructor constructor, List<Operand> fields, Span span, Wanted wanted) {
        List<Typed> checked = Operand.checkAll(
                checking,
                fields,
                Instance.fresh(constructor),
                index -> Roles.ofField(constructor, index),
                span,
                wanted);
        return new Typed.Construct(constructor, checked, wanted.type());
    }

    private Typed named(Use use, Wanted wanted) {
        String name = use.name().text();
        Typed.Variable declared = checking.locals.find(name);
        if (declared != null) {
            Typed.Variable variable = functions.instanceOf(declared);
            checking.mention(use.name().span(), declared.symbol(), List.of(), variable.type());
            checkTailCall(use, Symbol.Kind.VARIABLE, 0, wanted);
            if (!use.arguments().isEmpty()) {
                return apply(variable, use.name().span(), name, use.arguments(), use.span(), wanted);
            }
            checking.expect(variable.type(), wanted.type(), use.span(), wanted.role(), "`" + name + "` is");
            return variable;
        }
        Meaning meaning = inferring.containsKey(name)
                ? Meaning.ofFunction(null)
                : checking.scope.find(Scope.Namespace.VALUE, name);
        if (meaning == null) {
            boolean isException = checking.scope.find(Scope.Namespace.EXCEPTION, name) != null;
            checking.unknownName(
                    use.name(),
                    "`" + name
                            + (isException
                                    ? "` is an exception, not a value: write `raise` before it."
                                    : "` is not defined."));
            return expressions.skip(use.arguments(), wanted);
        }
        return global(use, meaning, wanted);
    }

    private void checkTailCall(Use use, Symbol.Kind kind, int arity, Wanted wanted) {
        Expr.TailCall tail = use.tail();
        if (tail == null) {
            return;
        }
        Span span = use.name().span().cover(tail.droppedSpan());
        String name = use.name().text();
        if (kind != Symbol.Kind.FUNCTION) {
            checking.error(
                    Problem.Code.TYPE,
                    span,
                    "Only a top-level function of the program can be tail-called, and `" + name + "` is not one.");
        } else if (use.arguments().size() != arity) {
            checking.mismatch(
                    use.span(),
                    Wording.wrongCount(name, arity, "argument", use.arguments().size()));
        } else if (wanted.place() == ExpressionChecker.Place.INNER) {
            checking.error(
                    Problem.Code.TYPE,
                    span,
                    "This call of `" + name
                            + "` is not in tail position: there is more to do when it returns. Remove `^"
                            + tail.dropped() + "`.");
        }
    }

    private Typed global(Use use, Meaning meaning, Wanted wanted) {
        String name = use.name().text();
        int count = use.arguments().size();
        Instance type = instantiate(name, meaning, count);
        int arity = type.parameters().size();
        if (meaning.kind() != Symbol.Kind.PRIMITIVE) {
            checking.uses(meaning.kind(), use.name());
        }
        checkTailCall(use, meaning.kind(), arity, wanted);
        boolean tooMany = count > arity && !mayBeFunction(type.result());
        if (tooMany || (count < arity && !mayBeFunction(wanted.type()))) {
            String noun = meaning.kind() == Symbol.Kind.CONSTRUCTOR ? "field" : "argument";
            checking.error(Problem.Code.TYPE, use.span(), Wording.wrongCount(name, arity, noun, count));
            return expressions.skip(use.arguments(), wanted);
        } else if (count <= arity) {
            return call(use, meaning, type, wanted);
        }
        Use first = use.limitedTo(arity);
        Typed function = call(first, meaning, type, Wanted.anything());
        return apply(function, first.span(), null, use.arguments().subList(arity, count), use.span(), wanted);
    }

    private static boolean mayBeFunction(Slot type) {
        return type.root().isUnknown() || type.root().isFunction();
    }

    private Instance instantiate(String name, Meaning meaning, int argumentCount) {
        Instance own = meaning.kind() == Symbol.Kind.FUNCTION ? inferring.get(name) : null;
        FunctionType type = meaning.type();
        if (own != null) {
            return own;
        } else if (type == null) {
            checking.noteFaultyCallee();
            return Instance.unknown(argumentCount);
        }
        boolean arithmetic = meaning.kind() == Symbol.Kind.PRIMITIVE && BuiltIns.isArithmetic(name);
        return arithmetic ? Instance.of(type, List.of(Slot.number())) : Instance.fresh(type);
    }

    /** The use has no more arguments than the type has parameters. */
    private Typed call(Use use, Meaning meaning, Instance type, Wanted wanted) {
        String name = use.name().text();
        int arity = type.parameters().size();
        List<Operand> operands = expressions.operands(use.arguments());
        if (meaning.kind() == Symbol.Kind.CONSTRUCTOR) {
            Constructor constructor = meaning.constructor();
            return constructor == null
                    ? expressions.skip(use.arguments(), wanted)
                    : missing.complete(
                            use.name(),
                            use.span(),
                            operands,
                            arity,
                            wanted,
                            (all, result) -> construct(constructor, all, use.span(), result));
        } else if (meaning.kind() == Symbol.Kind.PRIMITIVE) {
            return primitive(use, operands, type, wanted);
        }
        Instance rest = new Instance(
                type.variables(),
                type.parameters(),
                Slot.function(type.parameters().subList(operands.size(), arity), type.result()));
        List<Typed> arguments = Operand.checkAll(
                checking, operands, rest, index -> Roles.ofArgument(name, index, arity), use.span(), wanted);
        return operands.size() < arity
                ? new Typed.Partial(name, type.variables(), arguments, wanted.type(), use.span())
                : new Typed.Call(name, type.variables(), arguments, wanted.type(), use.span(), use.tail());
    }

    private Typed primitive(Use use, List<Operand> operands, Instance type, Wanted wanted) {
        String name = use.name().text();
        int arity = type.parameters().size();
        if (!name.equals("vecmake") && !name.equals("vecdef")) {
            return missing.complete(
                    use.name(),
                    use.span(),
                    operands,
                    arity,
                    wanted,
                    (all, result) -> primitives.check(use.name(), all, type, use.span(), result));
        }
        OptionalInt length = OptionalInt.empty();
        if (operands.isEmpty()) {
            checking.error(
                    Problem.Code.TYPE, use.span(), "`" + name + "` must be followed by the length of the vector.");
        } else {
            length = primitives.length(use.arguments().get(0), operands.get(0));
        }
        if (length.isEmpty()) {
            return expressions.skip(use.arguments().stream().skip(1).toList(), wanted);
        }
        Slot vector = Slot.vector(length.getAsInt(), type.variables().get(0));
        checking.mention(use.name().span(), Symbol.global(Symbol.Kind.PRIMITIVE, name), type.parameters(), vector);
        Instance rest = new Instance(List.of(), type.parameters().subList(1, arity), vector);
        return missing.complete(
                use.name(),
                use.span(),
                operands.subList(1, operands.size()),
                arity - 1,
                wanted,
                (all, result) -> new Typed.Primitive(
                        name,
                        Operand.checkAll(
                                checking, all, rest, index -> Roles.ofArgument(name, 1, arity), use.span(), result),
                        result.type(),
                        use.span()));
    }

    /** Gives arguments to a function value, which has a name if it is a variable. */
    private Typed apply(
            Typed function, Span head, @Nullable String name, List<Expr> arguments, Span span, Wanted wanted) {
        List<Slot> parameters = new ArrayList<>();
        Slot result = function.type();
        while (parameters.size() < arguments.size()) {
            Slot parameter = Slot.open();
            Slot rest = Slot.open();
            if (Slot.unify(Slot.function(List.of(parameter), rest), result) != Slot.Outcome.UNIFIED) {
                String subject = name == null ? "This" : "`" + name + "`";
                String takes = parameters.isEmpty()
                        ? " is not a function but " + checking.describe(result)
                                + ", so it cannot be called. Is an operator or a comma missing?"
                        : " takes " + Wording.count(parameters.size(), "argument") + ", but is given "
                                + arguments.size() + " here.";
                checking.mismatch(head, subject + takes);
                return expressions.skip(arguments, wanted);
            }
            parameters.add(parameter);
            result = rest;
        }
        List<Typed> checked = Operand.checkAll(
                checking,
                expressions.operands(arguments),
                new Instance(List.of(), parameters, result),
                index -> name == null ? "This argument" : Roles.ofArgument(name, index, arguments.size()),
                span,
                wanted);
        return new Typed.Apply(function, checked, wanted.type(), span);
    }
}
