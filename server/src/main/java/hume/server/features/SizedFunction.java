package hume.server.features;

import hume.analysis.core.DefinedFunction;
import hume.analysis.facts.Fact;
import hume.analysis.facts.Formula;
import hume.analysis.facts.FunctionFacts;
import hume.analysis.math.Polynomial;
import hume.analysis.types.Position;
import hume.analysis.types.Type;
import hume.analysis.types.TypePrinter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A function's facts as a textbook would set them out. A result whose size is given by an equation has it written in
 * the type, and that equation is not repeated.
 */
public final class SizedFunction {
    private final DefinedFunction function;
    private final FunctionFacts facts;
    private final List<Fact> remaining = new ArrayList<>();
    private final Map<Integer, Formula> inType = new TreeMap<>();
    private final SizeNames names;
    private final Notation notation;

    public SizedFunction(Query query, DefinedFunction function) {
        this(query, function, function.name());
    }

    /** With the facts of one specialised copy of the function. */
    public SizedFunction(Query query, DefinedFunction function, String copy) {
        this.function = function;
        this.facts = query.function(copy);
        for (Fact fact : facts.relation()) {
            if (!isSaidInWords(fact) && !moveIntoType(fact) && !isQuibble(fact)) {
                remaining.add(fact);
            }
        }
        Stream<Integer> used = Stream.concat(
                inType.values().stream().flatMap(Mentions::in),
                Mentions.in(
                        Stream.concat(
                                        remaining.stream(),
                                        facts.endless().stream().map(FunctionFacts.Endless::when))
                                .toList(),
                        facts.stack(),
                        facts.heap()));
        this.names = SizeNames.of(query, function, facts, used);
        this.notation = Notation.forPeople(names::name);
    }

    /** The remarks cover bags and quantifiers, except for the exact length of elements, which the type shows. */
    private boolean isSaidInWords(Fact fact) {
        boolean equation = fact instanceof Fact.Comparison comparison && comparison.order() == Fact.Order.EQUAL;
        return Mentions.in(fact)
                .map(facts.sizes()::get)
                .anyMatch(size -> size.position().steps().contains(new Position.Bag())
                        || size.position().steps().contains(new Position.Some())
                        || (size.position().isInElements() && (size.type() == Type.Scalar.INT || !equation)));
    }

    /** Alternatives such as "n = 0 and r = 0, or n >= 1" only set a special case apart. Truth values excepted, they are left to the JSON. */
    private boolean isQuibble(Fact fact) {
        return fact instanceof Fact.Or cases
                && !onlyArguments(fact)
                && cases.parts().stream().anyMatch(this::onlyArguments)
                && Mentions.in(fact)
                        .noneMatch(variable ->
                                Places.isBool(facts.sizes().get(variable).type()));
    }

    private boolean moveIntoType(Fact fact) {
        if (!(fact instanceof Fact.Comparison equation
                && equation.order() == Fact.Order.EQUAL
                && equation.terms().size() == 2)) {
            return false;
        }
        int result = Mentions.in(equation.terms().get(0)).findFirst().orElse(-1);
        Formula size = equation.terms().get(1);
        boolean movable = result >= 0
                && equation.terms().get(0).equals(new Formula.Sum(Polynomial.variable(result)))
                && isResult(result)
                && Places.showsInType(facts.sizes().get(result).position())
                && Mentions.in(size).noneMatch(this::isResult)
                && facts.relation().stream()
                                .filter(other -> !isSaidInWords(other))
                                .flatMap(Mentions::in)
                                .filter(used -> used == result)
                                .count()
                        == 1;
        if (movable) {
            inType.put(result, size);
        }
        return movable;
    }

    private boolean isResult(int variable) {
        return facts.sizes().get(variable).argument() == FunctionFacts.Size.RESULT;
    }

    public FunctionFacts facts() {
        return facts;
    }

    /** Such as {@code {[a]^n, [a]^m} -> [a]^(n + m)}; nothing if an error hides the type. */
    public Optional<String> type() {
        return Optional.ofNullable(function.type()).map(type -> TypePrinter.print(type, this::superscript));
    }

    public String signature() {
        return function.name() + type().map(type -> " :: " + type).orElse("");
    }

    private @Nullable String superscript(int parameter, Position position) {
        int argument = parameter == TypePrinter.RESULT ? FunctionFacts.Size.RESULT : parameter;
        for (int variable = 0; variable < facts.sizes().size(); variable++) {
            FunctionFacts.Size size = facts.sizes().get(variable);
            if (size.argument() == argument && size.position().equals(position)) {
                Formula formula = inType.get(variable);
                if (formula != null) {
                    return notation.formula(formula);
                }
                return names.variables().contains(variable) ? names.name(variable) : null;
            }
        }
        return null;
    }

    /** What the type does not already say, a line for each fact and for each alternative. */
    public List<String> relation() {
        List<String> lines = new ArrayList<>();
        List<Fact> demands = remaining.stream()
                .filter(fact -> onlyArguments(fact) && !fact.equals(Fact.never()))
                .toList();
        if (!demands.isEmpty()) {
            lines.add("returns only if " + notation.fact(new Fact.And(demands)));
        }
        for (Fact fact : remaining) {
            if (demands.contains(fact)) {
                continue;
            }
            if (fact.equals(Fact.never())) {
                lines.add("never returns");
            } else if (fact instanceof Fact.Or cases && cases.parts().size() > 1) {
                for (int index = 0; index < cases.parts().size(); index++) {
                    lines.add((index == 0 ? "either " : "    or ")
                            + notation.fact(conditionsFirst(cases.parts().get(index))));
                }
            } else {
                lines.add(notation.fact(fact));
            }
        }
        lines.addAll(facts.remarks());
        for (FunctionFacts.Endless endless : facts.endless()) {
            String when = notation.fact(endless.when());
            String what = endless.function().equals(function.name())
                    ? "runs for ever"
                    : "may run for ever in " + endless.function();
            boolean certain = facts.endless().contains(new FunctionFacts.Endless(function.name(), endless.when()));
            if (!certain || endless.function().equals(function.name())) {
                lines.add(when.equals("true") ? what : what + " if " + when);
            }
        }
        return lines;
    }

    /** An alternative reads as a case when what it asks of the arguments comes before what it says of the result. */
    private Fact conditionsFirst(Fact alternative) {
        return alternative instanceof Fact.And and
                ? new Fact.And(and.parts().stream()
                        .sorted(Comparator.comparing(part -> !onlyArguments(part)))
                        .toList())
                : alternative;
    }

    private boolean onlyArguments(Fact fact) {
        return Mentions.in(fact).noneMatch(this::isResult);
    }

    /** A line for each variable that the type cannot show. */
    public List<String> legend() {
        List<String> lines = new ArrayList<>();
        for (int variable : names.variables()) {
            FunctionFacts.Size size = facts.sizes().get(variable);
            if (!Places.showsInType(size.position())) {
                String root = isResult(variable) ? "the result" : "argument " + (size.argument() + 1);
                lines.add(names.name(variable) + " is " + Places.describe(size.position(), size.type(), root));
            }
        }
        return lines;
    }

    public boolean measuresTruth() {
        return Stream.concat(names.variables().stream(), inType.keySet().stream())
                .anyMatch(variable -> Places.isBool(facts.sizes().get(variable).type()));
    }

    public boolean boundsUseSizes() {
        return Mentions.in(List.of(), facts.stack(), facts.heap()).findAny().isPresent();
    }

    public Costs costs() {
        return new Costs(facts.stack(), facts.heap(), notation);
    }
}
