package hume.analysis.types;

import hume.analysis.types.ExpressionChecker.Wanted;
import hume.parser.tree.Span;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;

/** An argument that is yet to be checked: one that is written, or one that a function value will be given later. */
record Operand(Span span, boolean isLambda, Function<Wanted, Typed> checker) {
    static List<Typed> checkAll(
            Checking checking,
            List<Operand> operands,
            Instance type,
            IntFunction<String> role,
            Span span,
            Wanted wanted) {
        return checkAll(checking, operands, type, role, span, wanted, () -> {});
    }

    /**
     * Checks operands against the parameters of a type. Lambdas come last, so that their variables have the widths of
     * the other operands. A result that does not fit is reported afterwards, when more is known of its type.
     */
    static List<Typed> checkAll(
            Checking checking,
            List<Operand> operands,
            Instance type,
            IntFunction<String> role,
            Span span,
            Wanted wanted,
            Runnable afterEach) {
        boolean fits = Slot.unify(type.result(), wanted.type()) == Slot.Outcome.UNIFIED;
        Typed[] checked = new Typed[operands.size()];
        for (boolean lambdas : new boolean[] {false, true}) {
            for (int index = 0; index < checked.length; index++) {
                Operand operand = operands.get(index);
                if (operand.isLambda() == lambdas) {
                    checked[index] = operand.checker()
                            .apply(Wanted.inner(type.parameters().get(index), role.apply(index)));
                    afterEach.run();
                }
            }
        }
        if (!fits) {
            checking.expect(type.result(), wanted.type(), span, wanted.role(), "this is");
        }
        return Arrays.asList(checked);
    }
}
