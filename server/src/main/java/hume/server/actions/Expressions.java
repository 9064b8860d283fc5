package hume.server.actions;

import hume.parser.tree.Declaration;
import hume.parser.tree.Expr;
import hume.parser.tree.Rule;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Walks over the expressions of a declaration. */
final class Expressions {
    private Expressions() {}

    /** The right sides of an equation or of a box's rules and handlers. */
    static Stream<Expr> bodies(Declaration declaration) {
        if (declaration instanceof Declaration.Template template) {
            return bodies(template.box());
        } else if (declaration instanceof Declaration.Box box) {
            return Stream.concat(box.rules().stream(), box.handlers().stream()).map(Rule::body);
        }
        return declaration instanceof Declaration.Equation equation ? Stream.of(equation.body()) : Stream.empty();
    }

    /** The expression and all those inside it, outermost first. */
    static List<Expr> all(Expr root) {
        List<Expr> all = new ArrayList<>(List.of(root));
        for (int next = 0; next < all.size(); next++) {
            all.addAll(operands(all.get(next)));
            all.addAll(branches(all.get(next)));
        }
        return all;
    }

    /** The expressions after which nothing is left to do. */
    static Stream<Expr> inTailPosition(Expr root) {
        List<Expr> branches = branches(root);
        return branches.isEmpty() ? Stream.of(root) : branches.stream().flatMap(Expressions::inTailPosition);
    }

    /** The parts whose value may be that of the whole. */
    private static List<Expr> branches(Expr expression) {
        if (expression instanceof Expr.If choice) {
            return List.of(choice.whenTrue(), choice.whenFalse());
        } else if (expression instanceof Expr.Case choice) {
            return choice.rules().stream().map(Rule::body).toList();
        }
        return expression instanceof Expr.Let let ? List.of(let.body()) : List.of();
    }

    private static List<Expr> operands(Expr expression) {
        if (expression instanceof Expr.Apply apply) {
            return Stream.concat(Stream.of(apply.function()), apply.arguments().stream())
                    .toList();
        } else if (expression instanceof Expr.TailCall call) {
            return call.arguments();
        } else if (expression instanceof Expr.Binary binary) {
            return List.of(binary.left(), binary.right());
        } else if (expression instanceof Expr.Negate negate) {
            return List.of(negate.operand());
        } else if (expression instanceof Expr.Tuple tuple) {
            return tuple.components();
        } else if (expression instanceof Expr.ListOf list) {
            return list.elements();
        } else if (expression instanceof Expr.If choice) {
            return List.of(choice.condition());
        } else if (expression instanceof Expr.Case choice) {
            return List.of(choice.scrutinee());
        } else if (expression instanceof Expr.Let let) {
            return let.bindings().stream().map(Expr.Binding::value).toList();
        } else if (expression instanceof Expr.Lambda lambda) {
            return List.of(lambda.body());
        } else if (expression instanceof Expr.VectorOf vector) {
            return vector.elements();
        } else if (expression instanceof Expr.Complement complement) {
            return List.of(complement.operand());
        } else if (expression instanceof Expr.Convert convert) {
            return List.of(convert.operand());
        } else if (expression instanceof Expr.Annotated annotated) {
            return List.of(annotated.operand());
        } else if (expression instanceof Expr.Raise raise) {
            return raise.payload().stream().toList();
        }
        return expression instanceof Expr.Within within ? List.of(within.body()) : List.of();
    }
}
