package hume.analysis.types;

import hume.analysis.names.Symbol;
import hume.analysis.types.Checking.Instance;
import hume.parser.Problem;
import hume.parser.tree.Expr;
import hume.parser.tree.Name;
import hume.parser.tree.Rule;
import hume.parser.tree.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Checks expressions. The type that is wanted is passed inwards, so a clash is reported at the smallest expression that
 * causes it. A variable has one type: only top-level functions are polymorphic.
 */
final class ExpressionChecker {
    /** Where an expression stands, which decides whether it may be a tail call or {@code *}. */
    enum Place {
        INNER,
        RESULT,
        OUTPUT
    }

    /** What the surroundings ask of an expression. */
    record Wanted(Slot type, String role, Place place) {
        static Wanted inner(Slot type, String role) {
            return new Wanted(type, role, Place.INNER);
        }

        static Wanted anything() {
            return inner(Slot.open(), "The value");
        }
    }

    /** A name with its arguments. */
    private record Use(Name name, List<Expr> arguments, Span span, Expr.@Nullable TailCall tail) {}

    private final Checking checking;
    private final Map<String, Instance> inferring;

    /** {@code inferring} has the functions whose types are still being worked out, together with this one. */
    ExpressionChecker(Checking checking, Map<String, Instance> inferring) {
        this.checking = checking;
        this.inferring = inferring;
    }

    Typed check(Expr expression, Wanted wanted) {
        Span span = expression.span();
        if (expression instanceof Expr.Constant constant) {
            checking.expect(Slot.of(constant.value()), wanted.type(), span, wanted.role(), "this is");
            return new Typed.Constant(constant.value(), wanted.type());
        } else if (expression instanceof Expr.Reference
                || expression instanceof Expr.Apply
                || expression instanceof Expr.TailCall) {
            return application(expression, wanted);
        } else if (expression instanceof Expr.Binary binary) {
            Name operator = new Name(binary.operatorSpan(), binary.operator().symbol());
            Use use = new Use(operator, List.of(binary.left(), binary.right()), span, null);
            return global(use, BuiltIns.operator(operator.text()), wanted);
        } else if (expression instanceof Expr.Negate negate) {
            Instance type = numeric(1);
            List<Typed> operand =
                    arguments(List.of(negate.operand()), type, index -> Roles.ofArgument("-", 0, 1), span, wanted);
            return new Typed.Primitive(BuiltIns.NEGATE, operand, wanted.type(), span);
        } else if (expression instanceof Expr.Tuple tuple) {
            return construct(
                    DataType.tuple(tuple.components().size()).constructors().get(0), tuple.components(), span, wanted);
        } else if (expression instanceof Expr.ListOf list) {
            return list(list, wanted);
        } else if (expression instanceof Expr.If choice) {
            return choice(choice, wanted);
        } else if (expression instanceof Expr.Case match) {
            return match(match, wanted);
        } else if (expression instanceof Expr.Let let) {
            return let(let, wanted);
        } else if (expression instanceof Expr.NoValue) {
            if (wanted.place() != Place.OUTPUT) {
                checking.mismatch(span, "`*` means that nothing is written, so it can only be an output of a box.");
            }
            return new Typed.NoValue(wanted.type());
        }
        return skip(List.of(), wanted);
    }

    /** Checks, each on its own, the parts of an expression that has an error. */
    private Typed skip(List<Expr> parts, Wanted wanted) {
        checking.fail();
        parts.forEach(part -> check(part, Wanted.anything()));
        return new Typed.Hole(wanted.type());
    }

    private Typed application(Expr whole, Wanted wanted) {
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
        checking.error(
                Problem.Code.TYPE,
                head.span(),
                "This is not a function, but it is given " + Wording.count(arguments.size(), "argument")
                        + ". Is an operator or a comma missing?");
        arguments.add(0, head);
        return skip(arguments, wanted);
    }

    private Typed named(Use use, Wanted wanted) {
        String name = use.name().text();
        Typed.Variable variable = checking.locals.find(name);
        if (variable != null) {
            checking.mention(use.name().span(), variable.symbol(), List.of(), variable.type());
            if (!use.arguments().isEmpty() || use.tail() != null) {
                checking.error(
                        Problem.Code.TYPE,
                        use.name().span(),
                        "`" + name
                                + "` is a variable, so it cannot be called. In Core Hume only top-level functions can.");
                return skip(use.arguments(), wanted);
            }
            checking.expect(variable.type(), wanted.type(), use.span(), wanted.role(), "`" + name + "` is");
            return variable;
        }
        Meaning meaning = inferring.containsKey(name)
                ? Meaning.ofFunction(null)
                : checking.scope.find(Scope.Namespace.VALUE, name);
        if (meaning == null) {
            checking.unknownName(use.name(), "`" + name + "` is not defined.");
            return skip(use.arguments(), wanted);
        }
        checkTailCall(use, meaning, wanted);
        return global(use, meaning, wanted);
    }

    private void checkTailCall(Use use, Meaning meaning, Wanted wanted) {
        Expr.TailCall tail = use.tail();
        if (tail == null) {
            return;
        }
        Span span = use.name().span().cover(tail.droppedSpan());
        String name = use.name().text();
        if (meaning.kind() != Symbol.Kind.FUNCTION) {
            checking.error(
                    Problem.Code.TYPE,
                    span,
                    "Only a function of the program can be tail-called, and `" + name + "` is not one.");
        } else if (wanted.place() == Place.INNER) {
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
        if (meaning.kind() == Symbol.Kind.PRIMITIVE) {
            checking.mention(use.name().span(), Symbol.global(meaning.kind(), name), type.parameters(), type.result());
        } else {
            checking.notes().uses(meaning.kind(), use.name());
        }
        if (type.parameters().size() != count) {
            String noun = meaning.kind() == Symbol.Kind.CONSTRUCTOR ? "field" : "argument";
            checking.error(
                    Problem.Code.TYPE,
                    use.span(),
                    Wording.wrongCount(name, type.parameters().size(), noun, count));
            return skip(use.arguments(), wanted);
        } else if (meaning.kind() == Symbol.Kind.CONSTRUCTOR) {
            Constructor constructor = meaning.constructor();
            return constructor == null
                    ? skip(use.arguments(), wanted)
                    : construct(constructor, use.arguments(), use.span(), wanted);
        }
        List<Typed> arguments =
                arguments(use.arguments(), type, index -> Roles.ofArgument(name, index, count), use.span(), wanted);
        if (meaning.kind() == Symbol.Kind.PRIMITIVE) {
            return new Typed.Primitive(name, arguments, wanted.type(), use.span());
        }
        return new Typed.Call(name, type.variables(), arguments, wanted.type(), use.span(), use.tail());
    }

    private Instance instantiate(String name, Meaning meaning, int argumentCount) {
        Instance own = inferring.get(name);
        FunctionType type = meaning.type();
        if (own != null) {
            return own;
        } else if (type == null) {
            checking.noteFaultyCallee();
            return Instance.unknown(argumentCount);
        }
        boolean arithmetic = meaning.kind() == Symbol.Kind.PRIMITIVE && BuiltIns.isArithmetic(name);
        return arithmetic ? numeric(type.parameters().size()) : Instance.fresh(type);
    }

    private static Instance numeric(int operands) {
        Slot number = Slot.number();
        return new Instance(List.of(number), Collections.nCopies(operands, number), number);
    }

    private Typed construct(Constructor constructor, List<Expr> fields, Span span, Wanted wanted) {
        List<Slot> variables = Slot.open(constructor.owner().parameterCount());
        Instance type = new Instance(
                variables, Slot.ofAll(constructor.fields(), variables), Slot.of(constructor.owner(), variables));
        return new Typed.Construct(
                constructor,
                arguments(fields, type, index -> Roles.ofField(constructor, index), span, wanted),
                wanted.type());
    }

    /** A result that does not fit is reported after the arguments are checked, when more is known of its type. */
    private List<Typed> arguments(
            List<Expr> arguments, Instance type, IntFunction<String> role, Span span, Wanted wanted) {
        boolean fits = Slot.unify(type.result(), wanted.type()) == Slot.Outcome.UNIFIED;
        List<Typed> checked = new ArrayList<>(arguments.size());
        for (int index = 0; index < arguments.size(); index++) {
            checked.add(
                    check(arguments.get(index), Wanted.inner(type.parameters().get(index), role.apply(index))));
        }
        if (!fits) {
            checking.expect(type.result(), wanted.type(), span, wanted.role(), "this is");
        }
        return checked;
    }

    private Typed list(Expr.ListOf list, Wanted wanted) {
        Slot element = Slot.open();
        Instance type = new Instance(
                List.of(element),
                Collections.nCopies(list.elements().size(), element),
                Slot.of(DataType.LIST, List.of(element)));
        List<Typed> elements = arguments(list.elements(), type, index -> Roles.ELEMENT, list.span(), wanted);
        Typed rest = new Typed.Construct(BuiltIns.NIL, List.of(), wanted.type());
        for (int index = elements.size() - 1; index >= 0; index--) {
            rest = new Typed.Construct(BuiltIns.CONS, List.of(elements.get(index), rest), wanted.type());
        }
        return rest;
    }

    private Typed choice(Expr.If choice, Wanted wanted) {
        Typed condition = check(choice.condition(), Wanted.inner(Slot.of(BuiltIns.BOOL, List.of()), "The condition"));
        List<Typed.Clause> clauses = List.of(
                clause(new TypedPattern.Built(BuiltIns.TRUE, List.of()), check(choice.whenTrue(), wanted)),
                clause(new TypedPattern.Built(BuiltIns.FALSE, List.of()), check(choice.whenFalse(), wanted)));
        return new Typed.Case(choice.frees(), condition, clauses, wanted.type(), choice.span());
    }

    private Typed match(Expr.Case match, Wanted wanted) {
        Wanted examined = Wanted.anything();
        Typed scrutinee = check(match.scrutinee(), examined);
        List<Typed.Clause> clauses = new ArrayList<>();
        for (Rule rule : match.rules()) {
            int outer = checking.locals.mark();
            TypedPattern pattern =
                    new PatternChecker(checking).check(rule.pattern(), examined.type(), "A pattern of this `case`");
            clauses.add(clause(pattern, check(rule.body(), wanted)));
            checking.locals.restore(outer);
        }
        return new Typed.Case(match.frees(), scrutinee, clauses, wanted.type(), match.span());
    }

    private Typed.Clause clause(TypedPattern pattern, Typed body) {
        return new Typed.Clause(checking.notes().origin(), List.of(pattern), body);
    }

    private Typed let(Expr.Let let, Wanted wanted) {
        int outer = checking.locals.mark();
        List<Typed> values = new ArrayList<>();
        List<Typed.Variable> variables = new ArrayList<>();
        for (Expr.Binding binding : let.bindings()) {
            Wanted value = Wanted.inner(Slot.open(), "`" + binding.name().text() + "`");
            values.add(check(binding.value(), value));
            variables.add(checking.bind(binding.name(), value.type()));
        }
        Typed body = check(let.body(), wanted);
        checking.locals.restore(outer);
        for (int index = values.size() - 1; index >= 0; index--) {
            body = new Typed.Let(variables.get(index), values.get(index), body, wanted.type());
        }
        return body;
    }
}
