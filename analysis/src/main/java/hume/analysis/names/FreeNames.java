package hume.analysis.names;

import hume.parser.tree.Declaration;
import hume.parser.tree.Expr;
import hume.parser.tree.Name;
import hume.parser.tree.Pattern;
import hume.parser.tree.Rule;
import hume.parser.tree.TypeExpr;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Finds the top-level names that a declaration needs: values for an equation, types for a type declaration. */
public final class FreeNames {
    private final Set<String> found = new LinkedHashSet<>();
    private final Locals<Name> bound = new Locals<>();

    private FreeNames() {}

    public static List<String> of(Declaration tree) {
        FreeNames names = new FreeNames();
        if (tree instanceof Declaration.Equation equation) {
            equation.parameters().forEach(names::bind);
            names.visit(equation.body());
        } else if (tree instanceof Declaration.Data data) {
            data.constructors().forEach(constructor -> constructor.fields().forEach(names::visitType));
        } else if (tree instanceof Declaration.TypeSynonym synonym) {
            names.visitType(synonym.type());
        }
        return List.copyOf(names.found);
    }

    /** Whether a name that nothing declares is a variable, in a pattern or a type, rather than a mistake. */
    public static boolean mayBeVariable(String name) {
        return !Character.isUpperCase(name.codePointAt(0));
    }

    private void visit(Expr expression) {
        if (expression instanceof Expr.Reference reference) {
            use(reference.name());
        } else if (expression instanceof Expr.Apply apply) {
            visit(apply.function());
            apply.arguments().forEach(this::visit);
        } else if (expression instanceof Expr.TailCall call) {
            use(call.function());
            call.arguments().forEach(this::visit);
        } else if (expression instanceof Expr.Binary binary) {
            visit(binary.left());
            visit(binary.right());
        } else if (expression instanceof Expr.Negate negate) {
            visit(negate.operand());
        } else if (expression instanceof Expr.Tuple tuple) {
            tuple.components().forEach(this::visit);
        } else if (expression instanceof Expr.ListOf list) {
            list.elements().forEach(this::visit);
        } else if (expression instanceof Expr.If choice) {
            visit(choice.condition());
            visit(choice.whenTrue());
            visit(choice.whenFalse());
        } else if (expression instanceof Expr.Case match) {
            visit(match.scrutinee());
            for (Rule rule : match.rules()) {
                int outer = bound.mark();
                bind(rule.pattern());
                visit(rule.body());
                bound.restore(outer);
            }
        } else if (expression instanceof Expr.Let let) {
            int outer = bound.mark();
            for (Expr.Binding binding : let.bindings()) {
                visit(binding.value());
                bound.bind(binding.name().text(), binding.name());
            }
            visit(let.body());
            bound.restore(outer);
        }
    }

    private void use(Name name) {
        if (bound.find(name.text()) == null) {
            found.add(name.text());
        }
    }

    private void bind(Pattern pattern) {
        if (pattern instanceof Pattern.Named named) {
            if (named.fields().isEmpty() && mayBeVariable(named.name().text())) {
                bound.bind(named.name().text(), named.name());
            }
            named.fields().forEach(this::bind);
        } else if (pattern instanceof Pattern.Tuple tuple) {
            tuple.components().forEach(this::bind);
        } else if (pattern instanceof Pattern.ListOf list) {
            list.elements().forEach(this::bind);
        } else if (pattern instanceof Pattern.Cons cons) {
            bind(cons.head());
            bind(cons.tail());
        }
    }

    private void visitType(TypeExpr type) {
        if (type instanceof TypeExpr.Named named) {
            use(named.name());
            named.arguments().forEach(this::visitType);
        } else if (type instanceof TypeExpr.ListOf list) {
            visitType(list.element());
        } else if (type instanceof TypeExpr.Tuple tuple) {
            tuple.components().forEach(this::visitType);
        } else if (type instanceof TypeExpr.Sized sized) {
            visitType(sized.type());
        } else if (type instanceof TypeExpr.Function function) {
            function.parameters().forEach(this::visitType);
            visitType(function.result());
        }
    }
}
