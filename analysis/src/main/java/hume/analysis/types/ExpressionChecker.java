package hume.analysis.types;

import hume.parser.tree.Expr;
import hume.parser.tree.Literal;
import hume.parser.tree.Name;
import hume.parser.tree.Rule;
import hume.parser.tree.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Checks expressions. The type that is wanted is passed inwards, so a clash is reported at the smallest expression that
 * causes it. A variable has one type: only named functions are polymorphic.
 */
final class ExpressionChecker {
    /** Where an expression stands, which decides whether it may be a tail call. */
    enum Place {
        INNER,
        RESULT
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

    private final Checking checking;
    private final LocalFunctions functions;
    private final Applications applications;
    private final ExceptionChecker exceptions;

    /** {@code inferring} has the functions whose types are still being worked out, together with this one. */
    ExpressionChecker(Checking checking, Map<String, Instance> inferring) {
        this.checking = checking;
        this.functions = new LocalFunctions(checking, this);
        this.applications = new Applications(checking, this, functions, inferring);
        this.exceptions = new ExceptionChecker(checking, this);
    }

    Typed check(Expr expression, Wanted wanted) {
        Span span = expression.span();
        if (expression instanceof Expr.Constant constant) {
            checking.expect(Slot.of(constant.value()), wanted.type(), span, wanted.role(), "this is");
            return new Typed.Constant(plain(constant.value()), wanted.type());
        } else if (expression instanceof Expr.Reference
                || expression instanceof Expr.Apply
                || expression instanceof Expr.TailCall) {
            return applications.check(expression, wanted);
        } else if (expression instanceof Expr.Binary binary) {
            Name operator = new Name(binary.operatorSpan(), binary.operator().symbol());
            return applications.operator(operator, List.of(binary.left(), binary.right()), span, wanted);
        } else if (expression instanceof Expr.Negate negate) {
            Slot number = Slot.number();
            List<Typed> operand = Operand.checkAll(
                    checking,
                    operands(List.of(negate.operand())),
                    new Instance(List.of(), List.of(number), number),
                    index -> Roles.ofArgument("-", 0, 1),
                    span,
                    wanted);
            return new Typed.Primitive(BuiltIns.NEGATE, operand, wanted.type(), span);
        } else if (expression instanceof Expr.Complement complement) {
            Name operator = new Name(new Span(span.start(), span.start() + 1), "~");
            return applications.operator(operator, List.of(complement.operand()), span, wanted);
        } else if (expression instanceof Expr.Tuple tuple) {
            return product(DataType.tuple(tuple.components().size()), tuple.components(), span, wanted);
        } else if (expression instanceof Expr.VectorOf vector) {
            return product(DataType.vector(vector.elements().size()), vector.elements(), span, wanted);
        } else if (expression instanceof Expr.ListOf list) {
            return list(list, wanted);
        } else if (expression instanceof Expr.If choice) {
            return choice(choice, wanted);
        } else if (expression instanceof Expr.Case match) {
            return match(match, wanted);
        } else if (expression instanceof Expr.Let let) {
            return functions.let(let, wanted);
        } else if (expression instanceof Expr.Lambda lambda) {
            return functions.lambda(lambda, wanted);
        } else if (expression instanceof Expr.Annotated annotated) {
            return annotated(annotated, wanted);
        } else if (expression instanceof Expr.Convert conversion) {
            return conversion(conversion, wanted);
        } else if (expression instanceof Expr.Raise raise) {
            return exceptions.raise(raise, wanted);
        } else if (expression instanceof Expr.Within within) {
            return exceptions.within(within, wanted);
        } else if (expression instanceof Expr.NoValue) {
            return new Typed.NoValue(wanted.type());
        }
        return skip(List.of(), wanted);
    }

    /** As a value, a time is its nanoseconds and a size is its bytes. */
    static Literal plain(Literal literal) {
        if (literal instanceof Literal.TimeValue time) {
            return new Literal.IntValue(time.nanoseconds());
        }
        return literal instanceof Literal.SizeValue size ? new Literal.IntValue(size.bytes()) : literal;
    }

    /** Checks, each on its own, the parts of an expression that has an error. */
    Typed skip(List<Expr> parts, Wanted wanted) {
        checking.fail();
        parts.forEach(part -> check(part, Wanted.anything()));
        return new Typed.Hole(wanted.type());
    }

    List<Operand> operands(List<Expr> written) {
        return written.stream()
                .map(each -> new Operand(each.span(), each instanceof Expr.Lambda, wanted -> check(each, wanted)))
                .toList();
    }

    private Typed product(DataType type, List<Expr> fields, Span span, Wanted wanted) {
        return applications.construct(type.constructors().get(0), operands(fields), span, wanted);
    }

    private Typed annotated(Expr.Annotated annotated, Wanted wanted) {
        Slot stated = checking.written(annotated.type(), new HashMap<>(), Slot::open);
        if (stated == null) {
            return skip(List.of(annotated.operand()), wanted);
        }
        checking.expect(stated, wanted.type(), annotated.span(), wanted.role(), "this is");
        return check(annotated.operand(), new Wanted(stated, "The expression before `::`", wanted.place()));
    }

    private Typed conversion(Expr.Convert conversion, Wanted wanted) {
        Slot target = checking.written(conversion.type(), new HashMap<>(), Slot::open);
        if (target == null) {
            return skip(List.of(conversion.operand()), wanted);
        }
        Wanted source = Wanted.anything();
        Typed operand = check(conversion.operand(), source);
        Span span = conversion.operand().span();
        if (target.root().scalar() == Type.Scalar.STRING) {
            checking.forbidFunctions(source.type(), span, "it cannot be made a string");
        } else if (isConvertible(target.root())) {
            checking.postpone(forced -> convertFrom(source.type().root(), target, span, forced));
        } else {
            checking.expect(
                    source.type(),
                    target,
                    span,
                    "`as` gives only strings, numbers, characters and truth values, so its operand here",
                    "this is");
        }
        checking.expect(target, wanted.type(), conversion.span(), wanted.role(), "this is");
        return new Typed.Primitive("as", List.of(operand), wanted.type(), conversion.span());
    }

    private boolean convertFrom(Slot source, Slot target, Span span, boolean forced) {
        if (source.isUnknown()) {
            return forced && Slot.unify(source, Slot.number()) == Slot.Outcome.UNIFIED;
        } else if (!isConvertible(source)) {
            checking.mismatch(
                    span,
                    "Only a number, a character or a truth value can be made " + checking.describe(target)
                            + ", but this is " + checking.describe(source) + ".");
        }
        return true;
    }

    private static boolean isConvertible(Slot root) {
        return root.isOpenNumber()
                || root.is(DataType.Kind.BOOL)
                || (root.scalar() != null && root.scalar() != Type.Scalar.STRING);
    }

    private Typed list(Expr.ListOf list, Wanted wanted) {
        Slot element = Slot.open();
        Instance type = new Instance(
                List.of(element),
                Collections.nCopies(list.elements().size(), element),
                Slot.of(DataType.LIST, List.of(element)));
        List<Typed> elements = Operand.checkAll(
                checking, operands(list.elements()), type, index -> Roles.ELEMENT, list.span(), wanted);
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
}
