package hume.analysis.names;

import hume.parser.tree.Declaration;
import hume.parser.tree.Expr;
import hume.parser.tree.Name;
import hume.parser.tree.Pattern;
import hume.parser.tree.Rule;
import hume.parser.tree.Span;
import hume.parser.tree.TypeExpr;
import java.util.ArrayList;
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

    public static List<String> of(Expr expression) {
        FreeNames names = new FreeNames();
        names.visit(expression);
        return List.copyOf(names.found);
    }

    /**
     * The bindings of a {@code let} in the steps by which they come into scope: a value on its own, and adjacent
     * equations of functions together, so that they can call each other.
     */
    public static List<List<Expr.Binding>> runsOf(Expr.Let let) {
        List<List<Expr.Binding>> runs = new ArrayList<>();
        boolean afterFunction = false;
        for (Expr.Binding binding : let.bindings()) {
            boolean isFunction = !binding.parameters().isEmpty();
            if (!isFunction || !afterFunction) {
                runs.add(new ArrayList<>());
            }
            runs.get(runs.size() - 1).add(binding);
            afterFunction = isFunction;
        }
        return runs;
    }

    /** What the same text means in a program that has its own function named {@code raise}. */
    public static Expr asCall(Expr.Raise raise) {
        int start = raise.span().start();
        Name function = new Name(new Span(start, start + "raise".length()), "raise");
        List<Expr> arguments = new ArrayList<>(List.of(new Expr.Reference(raise.exception())));
        raise.payload().ifPresent(arguments::add);
        return new Expr.Apply(raise.span(), new Expr.Reference(function), arguments);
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
                visitUnder(List.of(rule.pattern()), rule.body());
            }
        } else if (expression instanceof Expr.Let let) {
            visitLet(let);
        } else if (expression instanceof Expr.Lambda lambda) {
            visitUnder(lambda.parameters(), lambda.body());
        } else if (expression instanceof Expr.VectorOf vector) {
            vector.elements().forEach(this::visit);
        } else if (expression instanceof Expr.Complement complement) {
            visit(complement.operand());
        } else if (expression instanceof Expr.Convert conversion) {
            visit(conversion.operand());
        } else if (expression instanceof Expr.Annotated annotated) {
            visit(annotated.operand());
        } else if (expression instanceof Expr.Raise raise) {
            visit(asCall(raise));
        } else if (expression instanceof Expr.Within within) {
            visit(within.body());
            visit(within.limit().amount());
            within.limit().stack().ifPresent(this::visit);
        }
    }

    private void visitUnder(List<Pattern> patterns, Expr body) {
        int outer = bound.mark();
        patterns.forEach(this::bind);
        visit(body);
        bound.restore(outer);
    }

    private void visitLet(Expr.Let let) {
        int outer = bound.mark();
        for (List<Expr.Binding> run : runsOf(let)) {
            boolean isValue = run.get(0).parameters().isEmpty();
            if (isValue) {
                visit(run.get(0).value());
            }
            run.forEach(binding -> bound.bind(binding.name().text(), binding.name()));
            if (!isValue) {
                run.forEach(binding -> visitUnder(binding.parameters(), binding.value()));
            }
        }
        visit(let.body());
        bound.restore(outer);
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
        } else if (pattern instanceof Pattern.VectorOf vector) {
            vector.elements().forEach(this::bind);
        } else if (pattern instanceof Pattern.Alias alias) {
            bound.bind(alias.name().text(), alias.name());
            bind(alias.pattern());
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
        } else if (type instanceof TypeExpr.Vector vector) {
            visitType(vector.element());
        } else if (type instanceof TypeExpr.Sized sized) {
            visitType(sized.type());
        } else if (type instanceof TypeExpr.Function function) {
            function.parameters().forEach(this::visitType);
            visitType(function.result());
        }
    }
}
