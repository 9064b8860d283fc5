package hume.analysis.lowering;

import hume.analysis.names.Symbol;
import hume.analysis.types.Typed;
import hume.analysis.types.TypedPattern;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the variables that a function uses but does not bind. No two variables have the same symbol. */
final class FreeVariables {
    private final Map<Symbol, Typed.Variable> used = new LinkedHashMap<>();
    private final Set<Symbol> bound = new HashSet<>();

    private FreeVariables() {}

    /** In the order of their first use, with the names of local functions among them. */
    static List<Typed.Variable> of(Typed.Lambda lambda) {
        FreeVariables found = new FreeVariables();
        found.visit(lambda);
        found.used.keySet().removeAll(found.bound);
        return List.copyOf(found.used.values());
    }

    private void visit(Typed expression) {
        if (expression instanceof Typed.Variable variable) {
            used.putIfAbsent(variable.symbol(), variable);
        } else if (expression instanceof Typed.Construct construct) {
            construct.fields().forEach(this::visit);
        } else if (expression instanceof Typed.Primitive primitive) {
            primitive.operands().forEach(this::visit);
        } else if (expression instanceof Typed.Call call) {
            call.arguments().forEach(this::visit);
        } else if (expression instanceof Typed.Partial partial) {
            partial.arguments().forEach(this::visit);
        } else if (expression instanceof Typed.Apply apply) {
            visit(apply.function());
            apply.arguments().forEach(this::visit);
        } else if (expression instanceof Typed.Lambda lambda) {
            lambda.clauses().forEach(this::visitClause);
        } else if (expression instanceof Typed.LetFunctions let) {
            for (Typed.LocalFunction function : let.functions()) {
                bound.add(function.name().symbol());
                visit(function.definition());
            }
            visit(let.body());
        } else if (expression instanceof Typed.Raise raise) {
            Stream.ofNullable(raise.payload()).forEach(this::visit);
        } else if (expression instanceof Typed.Within within) {
            visit(within.body());
        } else if (expression instanceof Typed.Let let) {
            bound.add(let.variable().symbol());
            visit(let.value());
            visit(let.body());
        } else if (expression instanceof Typed.Case match) {
            visit(match.scrutinee());
            match.clauses().forEach(this::visitClause);
        }
    }

    private void visitClause(Typed.Clause clause) {
        clause.patterns().forEach(this::bind);
        visit(clause.body());
    }

    private void bind(TypedPattern pattern) {
        Stream.ofNullable(DecisionTree.wholeValue(pattern)).forEach(variable -> bound.add(variable.symbol()));
        if (pattern instanceof TypedPattern.Named named) {
            bind(named.pattern());
        } else if (pattern instanceof TypedPattern.Built built) {
            built.fields().forEach(this::bind);
        }
    }
}
