package hume.analysis.types;

import hume.analysis.types.ExpressionChecker.Place;
import hume.analysis.types.ExpressionChecker.Wanted;
import hume.parser.tree.Expr;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An expression that stands alone: an initial value, or one to evaluate.
 *
 * @param function named after the owner of the notes, and without parameters; null if there is an error
 */
public record TypedValue(@Nullable TypedFunction function, Notes notes) {
    /**
     * Checks an expression.
     *
     * @param expected null if any type will do
     * @param role what a message calls the value
     */
    public static TypedValue check(Expr value, @Nullable Type expected, String role, Notes notes, Scope scope) {
        Checking checking = new Checking(scope, notes);
        Slot type = expected == null ? Slot.open() : Slot.of(expected, List.of());
        TypedFunction function = null;
        try {
            Typed body = new ExpressionChecker(checking, Map.of()).check(value, new Wanted(type, role, Place.RESULT));
            checking.forbidFunctions(type, value.span(), "it has no value to show");
            checking.settle();
            if (!checking.hasFailed()) {
                Generalisation types = checking.newGeneralisation();
                types.close();
                List<Typed.Clause> clauses = List.of(new Typed.Clause(notes.origin(), List.of(), body));
                function = new TypedFunction(
                        notes.origin().owner(),
                        types.functionType(List.of(), type),
                        clauses,
                        value.span(),
                        types,
                        value.span().length());
            }
        } catch (LimitExceeded limit) {
            limit.reportIn(notes, value.span());
        }
        checking.finishMentions();
        return new TypedValue(function, notes);
    }
}
