package hume.analysis.types;

import hume.analysis.names.FreeNames;
import hume.analysis.types.ExpressionChecker.Wanted;
import hume.parser.Problem;
import hume.parser.tree.Expr;
import hume.parser.tree.Literal;
import hume.parser.tree.Name;
import java.util.List;
import java.util.OptionalLong;

/** Checks {@code raise} and {@code within}. */
final class ExceptionChecker {

    private final Checking checking;
    private final ExpressionChecker expressions;

    ExceptionChecker(Checking checking, ExpressionChecker expressions) {
        this.checking = checking;
        this.expressions = expressions;
    }

    Typed raise(Expr.Raise raise, Wanted wanted) {
        Name name = raise.exception();
        List<Expr> written = raise.payload().stream().toList();
        if (checking.scope.find(Scope.Namespace.EXCEPTION, name.text()) == null
                && (checking.locals.find("raise") != null
                        || checking.scope.find(Scope.Namespace.VALUE, "raise") != null)) {
            return expressions.check(FreeNames.asCall(raise), wanted);
        }
        FunctionType type = checking.exception(name);
        if (type == null) {
            return expressions.skip(written, wanted);
        }
        List<Slot> carried = Instance.fresh(type).parameters();
        boolean givesUnit = raise.payload().orElse(null) instanceof Expr.Tuple tuple
                && tuple.components().isEmpty();
        if (carried.size() != written.size() && !givesUnit) {
            checking.error(
                    Problem.Code.TYPE,
                    raise.span(),
                    Wording.wrongCount(name.text(), carried.size(), "value", written.size()));
            return expressions.skip(written, wanted);
        }
        Typed payload = carried.isEmpty()
                ? null
                : expressions.check(written.get(0), Wanted.inner(carried.get(0), "The value of `" + name.text() + "`"));
        return new Typed.Raise(BuiltIns.exceptionName(name.text()), payload, wanted.type(), raise.span());
    }

    Typed within(Expr.Within within, Wanted wanted) {
        Typed body = expressions.check(within.body(), Wanted.inner(wanted.type(), wanted.role()));
        OptionalLong heap =
                words(within.limit().amount(), within.limit().stack().isEmpty());
        OptionalLong stack =
                within.limit().stack().map(amount -> words(amount, false)).orElse(OptionalLong.empty());
        Name name = within.exception().orElse(null);
        FunctionType type = name == null ? null : checking.exception(name);
        if (name != null && type != null && !type.parameters().isEmpty()) {
            checking.error(
                    Problem.Code.TYPE,
                    name.span(),
                    "`" + name.text() + "` carries a value, and a limit has none to give it.");
        }
        String exception = name == null ? null : BuiltIns.exceptionName(name.text());
        return heap.isEmpty() ? body : new Typed.Within(body, heap, stack, exception, wanted.type(), within.span());
    }

    /** Empty for a time, and if there is an error. */
    private OptionalLong words(Expr amount, boolean mayBeTime) {
        int problems = checking.notes().problems().size();
        boolean isVariable = expressions.check(amount, Wanted.anything()) instanceof Typed.Variable;
        Literal value = isVariable ? null : Constants.valueOf(amount, checking.scope);
        if (value instanceof Literal.SizeValue size) {
            return OptionalLong.of(size.words());
        } else if (checking.notes().problems().size() > problems || Constants.isFaulty(amount, checking.scope)) {
            checking.fail();
        } else if (!(mayBeTime && value instanceof Literal.TimeValue)) {
            checking.error(
                    Problem.Code.TYPE,
                    amount.span(),
                    "This limit should be a size such as `2KB`" + (mayBeTime ? " or a time such as `5ms`" : "")
                            + ", or a constant that is one.");
        }
        return OptionalLong.empty();
    }
}
