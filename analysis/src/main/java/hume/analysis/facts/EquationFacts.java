package hume.analysis.facts;

import hume.analysis.core.Function;
import hume.analysis.math.Polynomial;
import hume.analysis.shapely.SizeEquation;
import hume.analysis.types.Position;
import hume.analysis.types.Type;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Joins a function's exact polynomial sizes to what its linear relation says. */
final class EquationFacts {
    private final Function function;
    private final List<FunctionFacts.Size> sizes;
    private final Set<Integer> determined = new HashSet<>();

    private EquationFacts(Function function, List<FunctionFacts.Size> sizes) {
        this.function = function;
        this.sizes = new ArrayList<>(sizes);
    }

    static FunctionFacts add(FunctionFacts linear, Function function, List<SizeEquation> equations) {
        if (equations.isEmpty() || linear.relation().contains(Fact.never())) {
            return linear;
        }
        EquationFacts joined = new EquationFacts(function, linear.sizes());
        List<Fact> relation = new ArrayList<>();
        equations.forEach(equation -> relation.add(joined.fact(equation)));
        linear.relation().stream().filter(fact -> !joined.supersedes(fact)).forEach(relation::add);
        return new FunctionFacts(
                linear.name(),
                List.copyOf(joined.sizes),
                List.copyOf(relation),
                linear.stack(),
                linear.heap(),
                linear.frees(),
                linear.endless(),
                linear.netHeap(),
                linear.remarks());
    }

    private Fact fact(SizeEquation equation) {
        Polynomial size = equation.size().substitute(index -> {
            SizeEquation.Variable variable = equation.variables().get(index);
            return Polynomial.variable(variableFor(variable.argument(), variable.position()));
        });
        int result = variableFor(FunctionFacts.Size.RESULT, equation.result());
        determined.add(result);
        return new Fact.Comparison(
                Fact.Order.EQUAL, List.of(new Formula.Sum(Polynomial.variable(result)), new Formula.Sum(size)));
    }

    private int variableFor(int argument, Position position) {
        for (int variable = 0; variable < sizes.size(); variable++) {
            if (sizes.get(variable).argument() == argument
                    && sizes.get(variable).position().equals(position)) {
                return variable;
            }
        }
        Type whole = argument == FunctionFacts.Size.RESULT
                ? function.result()
                : function.parameters().get(argument);
        sizes.add(new FunctionFacts.Size(argument, position, position.typeIn(whole)));
        return sizes.size() - 1;
    }

    /** A fact about results that all have equations can tell nothing more of them. */
    private boolean supersedes(Fact fact) {
        List<Integer> results = fact.variables()
                .filter(variable -> sizes.get(variable).argument() == FunctionFacts.Size.RESULT)
                .toList();
        return !results.isEmpty()
                && results.stream()
                        .allMatch(result -> determined.contains(result) || isTotalOfEqualRows(sizes.get(result)));
    }

    private boolean isTotalOfEqualRows(FunctionFacts.Size size) {
        Position each = size.position().replacing(new Position.Total(), new Position.Each());
        return determined.stream()
                .anyMatch(variable -> sizes.get(variable).position().equals(each));
    }
}
