package hume.analysis.types;

import hume.analysis.types.ExpressionChecker.Wanted;
import hume.parser.tree.Name;
import hume.parser.tree.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;

/** A constructor or a primitive needs all its operands. Where some are missing, it becomes a lambda that takes them all. */
final class MissingOperands {
    private final Checking checking;

    MissingOperands(Checking checking) {
        this.checking = checking;
    }

    /** The checker is given all the operands, and what is wanted of the result. */
    Typed complete(
            Name name,
            Span whole,
            List<Operand> given,
            int arity,
            Wanted wanted,
            BiFunction<List<Operand>, Wanted, Typed> checker) {
        if (given.size() == arity) {
            return checker.apply(given, wanted);
        }
        List<Slot> parameters = Slot.open(arity);
        Wanted result = Wanted.inner(Slot.open(), "The result of `" + name.text() + "`");
        Slot rest = Slot.function(parameters.subList(given.size(), arity), result.type());
        boolean fits = Slot.unify(rest, wanted.type()) == Slot.Outcome.UNIFIED;
        Typed[] arguments = new Typed[given.size()];
        List<TypedPattern> patterns = new ArrayList<>();
        List<Operand> operands = new ArrayList<>();
        for (int position = 0; position < arity; position++) {
            int index = position;
            Operand written = index < given.size() ? given.get(index) : null;
            Span span = written == null ? whole : written.span();
            Typed.Variable variable = checking.makeUp(parameters.get(index));
            patterns.add(new TypedPattern.Anything(variable));
            operands.add(new Operand(span, written != null && written.isLambda(), operand -> {
                checking.expect(variable.type(), operand.type(), span, operand.role(), "here it would be given");
                if (written != null) {
                    arguments[index] = written.checker().apply(operand);
                }
                return variable;
            }));
        }
        Typed.Clause clause = new Typed.Clause(checking.notes().origin(), patterns, checker.apply(operands, result));
        if (!fits) {
            checking.expect(rest, wanted.type(), whole, wanted.role(), "this is");
        }
        Typed function = new Typed.Lambda(
                parameters, result.type(), List.of(clause), Slot.function(parameters, result.type()), whole);
        return given.isEmpty() ? function : new Typed.Apply(function, List.of(arguments), rest, whole);
    }
}
