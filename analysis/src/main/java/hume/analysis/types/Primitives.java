package hume.analysis.types;

import hume.analysis.names.FreeNames;
import hume.analysis.names.Symbol;
import hume.analysis.types.ExpressionChecker.Wanted;
import hume.parser.tree.Expr;
import hume.parser.tree.Literal;
import hume.parser.tree.Name;
import hume.parser.tree.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntFunction;

/** Checks a primitive that has all its operands. */
final class Primitives {
    private static final int UNDECLARED_WIDTH = 32;

    private final Checking checking;

    Primitives(Checking checking) {
        this.checking = checking;
    }

    Typed check(Name primitive, List<Operand> operands, Instance type, Span span, Wanted wanted) {
        String name = primitive.text();
        if (BuiltIns.ON_BITS.contains(name)) {
            return onBits(primitive, operands, type, span, wanted);
        }
        mention(primitive, type);
        IntFunction<String> role = index -> Roles.ofArgument(name, index, operands.size());
        if (Sequences.NAMES.contains(name)) {
            return new Sequences(checking, name, operands, type, span, wanted).check();
        }
        List<Typed> checked = Operand.checkAll(checking, operands, type, role, span, wanted);
        if (BuiltIns.COMPARISONS.contains(name)) {
            checking.forbidFunctions(type.parameters().get(0), operands.get(0).span(), "it cannot be compared");
        }
        return switch (name) {
            case "&&" -> choice(checked.get(0), checked.get(1), truth(BuiltIns.FALSE), span);
            case "||" -> choice(checked.get(0), truth(BuiltIns.TRUE), checked.get(1), span);
            case "not" -> choice(checked.get(0), truth(BuiltIns.FALSE), truth(BuiltIns.TRUE), span);
            default -> new Typed.Primitive(name, checked, wanted.type(), span);
        };
    }

    /** The length that is given to {@code vecmake} or {@code vecdef}. Empty if there is an error. */
    OptionalInt length(Expr written, Operand operand) {
        int problems = checking.notes().problems().size();
        Typed checked = operand.checker().apply(Wanted.inner(Slot.of(Type.Scalar.INT), "The length of the vector"));
        if (checked instanceof Typed.Hole || checking.notes().problems().size() > problems) {
            return OptionalInt.empty();
        } else if (FreeNames.of(written).stream().anyMatch(name -> checking.locals.find(name) != null)) {
            Constants.reportNotConstant(written.span(), checking.notes());
            return OptionalInt.empty();
        }
        return Constants.vectorLength(1, written, checking.scope, checking.notes());
    }

    private void mention(Name primitive, Instance type) {
        checking.mention(
                primitive.span(),
                Symbol.global(Symbol.Kind.PRIMITIVE, primitive.text()),
                type.parameters(),
                type.result());
    }

    /** The first operand is checked on its own, because its width counts and not that of the place where the result goes. */
    private Typed onBits(Name primitive, List<Operand> operands, Instance general, Span span, Wanted wanted) {
        String name = primitive.text();
        Slot bits = Slot.open();
        Slot integer = Slot.of(Type.Scalar.INT);
        String role = Roles.ofArgument(name, 0, operands.size());
        List<Typed> checked = new ArrayList<>();
        checked.add(operands.get(0).checker().apply(Wanted.inner(bits, role)));
        checking.expect(bits, integer, operands.get(0).span(), role, "this is");
        Slot word = bits.root().scalar() == Type.Scalar.INT ? bits.root() : integer;
        List<Slot> parameters = new ArrayList<>(List.of(word));
        if (operands.size() > 1) {
            parameters.add(integer);
            checked.add(operands.get(1).checker().apply(Wanted.inner(integer, Roles.ofArgument(name, 1, 2))));
        }
        Slot result = name.equals("bittest") ? general.result() : word;
        mention(primitive, new Instance(List.of(), parameters, result));
        checking.expect(result, wanted.type(), span, wanted.role(), "this is");
        Widths.Width declared = word.width();
        long width = declared == null ? UNDECLARED_WIDTH : Math.max(1, Math.min(Long.SIZE, declared.size()));
        checked.add(new Typed.Constant(new Literal.IntValue(width), integer));
        return new Typed.Primitive(name, checked, result, span);
    }

    private static Typed truth(Constructor value) {
        return new Typed.Construct(value, List.of(), Slot.of(BuiltIns.BOOL));
    }

    private Typed choice(Typed condition, Typed whenTrue, Typed whenFalse, Span span) {
        List<Typed.Clause> clauses = List.of(clause(BuiltIns.TRUE, whenTrue), clause(BuiltIns.FALSE, whenFalse));
        return new Typed.Case(false, condition, clauses, Slot.of(BuiltIns.BOOL), span);
    }

    private Typed.Clause clause(Constructor value, Typed body) {
        return new Typed.Clause(checking.notes().origin(), List.of(new TypedPattern.Built(value, List.of())), body);
    }
}
