package hume.analysis.facts;

import hume.analysis.core.Function;
import hume.analysis.elements.Elements;
import hume.analysis.elements.Leaf;
import hume.analysis.math.Constraint;
import hume.analysis.math.Linear;
import hume.analysis.math.Rational;
import hume.analysis.types.Position;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Says facts about elements in plain words. */
record ElementWords(Function function, Elements elements) {
    private static final List<String> ORDINALS = List.of("first", "second", "third", "fourth", "fifth", "sixth");

    /** Such as "every element of the first result is below a". The limits have the variable with weight 1 or -1. */
    String claim(String quantifier, Leaf leaf, List<Constraint> limits, int variable, @Nullable Leaf source) {
        return limits.stream()
                .map(limit -> limit(limit, variable, source))
                .collect(Collectors.joining(" and ", name(quantifier, leaf) + " is ", ""));
    }

    String difference(String quantifier, Leaf leaf, Linear avoided) {
        return name(quantifier, leaf) + " differs from " + sum(avoided, null);
    }

    /** The value of the variable at the edge of the constraint. */
    static Linear solved(Constraint constraint, int variable) {
        Linear form = constraint.form();
        return Linear.variable(variable).minus(form.times(Rational.ONE.dividedBy(form.coefficient(variable))));
    }

    private String limit(Constraint limit, int variable, @Nullable Leaf source) {
        Linear edge = solved(limit, variable);
        if (limit.isEquality()) {
            return (edge.variables().contains(elements.source()) ? "" : "equal to ") + sum(edge, source);
        }
        int side = limit.form().coefficient(variable).signum();
        if (!edge.isConstant() && edge.constantTerm().equals(Rational.of(side))) {
            return (side > 0 ? "above " : "below ") + sum(edge.plus(-side), source);
        }
        return (side > 0 ? "at least " : "at most ") + sum(edge, source);
    }

    private String sum(Linear form, @Nullable Leaf source) {
        StringBuilder text = new StringBuilder();
        List<Integer> variables = new ArrayList<>(form.variables());
        variables.sort(
                Comparator.comparing(variable -> form.coefficient(variable).signum() < 0));
        for (int variable : variables) {
            Rational weight = form.coefficient(variable);
            Leaf leaf = variable == elements.source()
                    ? Objects.requireNonNull(source)
                    : elements.sizes().get(variable);
            text.append(sign(weight, text.isEmpty()))
                    .append(weight.abs().equals(Rational.ONE) ? "" : weight.abs() + " times ")
                    .append(name("some", leaf));
        }
        Rational constant = form.constantTerm();
        if (text.isEmpty() || !constant.isZero()) {
            text.append(sign(constant, text.isEmpty())).append(constant.abs());
        }
        return text.toString();
    }

    private static String sign(Rational number, boolean leading) {
        if (number.signum() < 0) {
            return leading ? "−" : " minus ";
        }
        return leading ? "" : " plus ";
    }

    private String name(String quantifier, Leaf leaf) {
        String place = root(leaf.argument());
        for (Position.Step step : leaf.position().steps()) {
            if (!(step instanceof Position.Component component)) {
                place = quantifier + " element of " + place;
            } else if (place.equals(root(Leaf.RESULT)) && component.index() < ORDINALS.size()) {
                place = "the " + ORDINALS.get(component.index()) + " result";
            } else {
                place = "component " + (component.index() + 1) + " of " + place;
            }
        }
        return leaf.isLength() ? "the length of " + place : place;
    }

    private String root(int argument) {
        if (argument == Leaf.RESULT) {
            return "the result";
        }
        String name = function.parameterNames().get(argument);
        return name.isEmpty() ? "argument " + (argument + 1) : name;
    }
}
