package hume.analysis.facts;

import hume.analysis.core.Function;
import hume.analysis.elements.Elements;
import hume.analysis.elements.Leaf;
import hume.analysis.math.Constraint;
import hume.analysis.math.Linear;
import hume.analysis.math.Polyhedron;
import hume.analysis.math.Rational;
import hume.analysis.math.Unions;
import hume.analysis.types.DataType;
import hume.analysis.types.Position;
import hume.analysis.types.Type;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Picks from what is known of a function's elements the few facts that tell a reader something. */
public final class ElementFacts {
    private static final int MOST_LIMITS = 2;

    private final Function function;
    private final Elements elements;
    private final ElementWords words;
    private FunctionFacts facts;

    private ElementFacts(FunctionFacts facts, Function function, Elements elements) {
        this.facts = facts;
        this.function = function;
        this.elements = elements;
        words = new ElementWords(function, elements);
    }

    /** Whether the function's type leaves room for such facts. */
    public static boolean couldSayMore(Function function) {
        return !Leaf.testedBy(function).isEmpty()
                || (!function.parameters().isEmpty()
                        && Leaf.of(Leaf.RESULT, function.result()).stream().anyMatch(ElementFacts::isWorthTelling));
    }

    public static FunctionFacts add(FunctionFacts known, Function function, Elements elements) {
        if (known.relation().contains(Fact.never())) {
            return known;
        }
        ElementFacts adding = new ElementFacts(known, function, elements);
        elements.results().forEach((leaf, cases) -> {
            if (isWorthTelling(leaf) && !cases.isEmpty() && !hasEquation(known, leaf) && adding.isVisible(leaf)) {
                adding.describeElements(leaf, cases);
            } else if (leaf.isTruth() && leaf.position().equals(Position.WHOLE)) {
                adding.describeAnswer(cases, true);
                adding.describeAnswer(cases, false);
            }
        });
        return adding.facts;
    }

    private static boolean isWorthTelling(Leaf leaf) {
        return leaf.position().isInElements() && (leaf.type() == Type.Scalar.INT || leaf.isLength());
    }

    private static boolean hasEquation(FunctionFacts known, Leaf leaf) {
        return known.relation().stream()
                .flatMap(Fact::variables)
                .map(known.sizes()::get)
                .anyMatch(size(leaf)::equals);
    }

    /** What a function value holds has no position that a reader could follow. */
    private boolean isVisible(Leaf leaf) {
        Type type = leaf.argument() == Leaf.RESULT
                ? function.result()
                : function.parameters().get(leaf.argument());
        for (Position.Step step : leaf.position().steps()) {
            if (type.is(DataType.Kind.CLOSURE)) {
                return false;
            }
            type = new Position(List.of(step)).typeIn(type);
        }
        return true;
    }

    private void describeElements(Leaf leaf, List<Elements.Case> cases) {
        Polyhedron all = Unions.hull(cases.stream().map(Elements.Case::relation).toList());
        List<Constraint> limits = limits(all.project(variable -> variable != elements.source()), elements.subject());
        limits.removeIf(limit ->
                leaf.isLength() && limit.equals(Constraint.atLeast(Linear.variable(elements.subject()), Linear.ZERO)));
        if (!limits.isEmpty()) {
            // The sized type shows an exact length.
            boolean inType = leaf.isLength() && limits.get(0).isEquality();
            state(
                    leaf,
                    leaf,
                    Comparisons.of(limits),
                    inType ? null : words.claim("every", leaf, limits, elements.subject(), null));
        }
        Leaf source = commonSource(cases);
        Constraint copy = Constraint.equal(Linear.variable(elements.subject()), Linear.variable(elements.source()));
        for (Constraint link : limits(all, elements.subject())) {
            // That elements are merely handed on is for the relations between bags to say.
            if (source != null
                    && link.isEquality()
                    && link.variables().contains(elements.source())
                    && !all.entails(copy)) {
                state(
                        some(source),
                        leaf,
                        Comparisons.of(List.of(link)),
                        words.claim("every", leaf, List.of(link), elements.subject(), source));
            }
        }
    }

    private void describeAnswer(List<Elements.Case> all, boolean truth) {
        List<Elements.Case> cases =
                all.stream().filter(one -> one.truth() == truth).toList();
        Leaf source = commonSource(cases);
        if (source != null) {
            describeTest(
                    truth,
                    "some",
                    source,
                    cases.stream().map(Elements.Case::relation).toList());
        }
        Constraint answered = Constraint.equal(Linear.variable(elements.subject()), Linear.constant(truth ? 1 : 0));
        elements.tests()
                .forEach((leaf, parts) -> describeTest(
                        truth, "every", leaf, Unions.intersect(parts, List.of(Polyhedron.ALL.and(answered)))));
    }

    private void describeTest(boolean truth, String quantifier, Leaf leaf, List<Polyhedron> parts) {
        if (parts.isEmpty() || leaf.type() != Type.Scalar.INT || !isVisible(leaf)) {
            return;
        }
        Leaf source = quantifier.equals("some") ? some(leaf) : leaf;
        Leaf answer = new Leaf(Leaf.RESULT, Position.WHOLE, function.result());
        Fact otherAnswer = comparison(Fact.Order.EQUAL, elements.subject(), Linear.constant(truth ? 0 : 1));
        String condition = "if the result is " + (truth ? "True, " : "False, ");
        Polyhedron hull = Unions.hull(parts);
        List<Constraint> limits = limits(hull, elements.source());
        if (!limits.isEmpty()) {
            state(
                    source,
                    answer,
                    Comparisons.of(limits).stream()
                            .<Fact>map(fact -> new Fact.Or(List.of(otherAnswer, fact)))
                            .toList(),
                    condition + words.claim(quantifier, leaf, limits, elements.source(), null));
        }
        // A value that all the parts avoid lies just past the edge of one of them.
        parts.stream()
                .flatMap(part -> limits(part, elements.source()).stream())
                .map(edge -> Constraint.equal(edge.form().plus(1), Linear.ZERO))
                .distinct()
                .filter(gap -> !hull.and(gap).isEmpty()
                        && parts.stream().allMatch(part -> part.and(gap).isEmpty()))
                .limit(MOST_LIMITS)
                .map(gap -> ElementWords.solved(gap, elements.source()))
                .forEach(avoided -> state(
                        source,
                        answer,
                        List.of(new Fact.Or(
                                List.of(otherAnswer, comparison(Fact.Order.DIFFERENT, elements.source(), avoided)))),
                        condition + words.difference(quantifier, leaf, avoided)));
    }

    private @Nullable Leaf commonSource(List<Elements.Case> cases) {
        Leaf first = cases.isEmpty() ? null : cases.get(0).source();
        return first != null && isVisible(first) && cases.stream().allMatch(one -> first.equals(one.source()))
                ? first
                : null;
    }

    /** The plainest limits on a variable, in terms of those before it: an equation, or a few from below and above. */
    private List<Constraint> limits(Polyhedron relation, int variable) {
        List<Constraint> all = relation
                .project(other -> other <= variable
                        && (other >= elements.source()
                                || isShown(elements.sizes().get(other))))
                .tightened()
                .constraints()
                .stream()
                .filter(limit -> limit.form().coefficient(variable).abs().equals(Rational.ONE))
                .sorted(Comparator.comparingInt(limit -> limit.variables().size()))
                .toList();
        List<Constraint> plainest = new ArrayList<>();
        for (int sign : new int[] {1, -1}) {
            List<Constraint> side = all.stream()
                    .filter(limit -> limit.form().coefficient(variable).signum() == sign)
                    .toList();
            // Beside a plain limit, a steep one is only the line that joins two special cases.
            List<Constraint> plain =
                    side.stream().filter(ElementFacts::hasUnitWeights).toList();
            (plain.isEmpty() ? side.stream().limit(1) : plain.stream().limit(MOST_LIMITS)).forEach(plainest::add);
        }
        return plainest;
    }

    private static boolean hasUnitWeights(Constraint limit) {
        return limit.variables().stream()
                .allMatch(variable -> limit.form().coefficient(variable).abs().equals(Rational.ONE));
    }

    private boolean isShown(Leaf size) {
        return isVisible(size) && !size.isTruth();
    }

    private void state(Leaf source, Leaf subject, List<Fact> more, @Nullable String remark) {
        List<FunctionFacts.Size> variables = Stream.concat(elements.sizes().stream(), Stream.of(source, subject))
                .map(leaf -> size(isVisible(leaf) ? leaf : subject))
                .toList();
        facts = facts.with(variables, more, Stream.ofNullable(remark).toList());
    }

    private static Fact comparison(Fact.Order order, int variable, Linear other) {
        return new Fact.Comparison(
                order, List.of(Comparisons.formula(Linear.variable(variable)), Comparisons.formula(other)));
    }

    private static Leaf some(Leaf leaf) {
        List<Position.Step> steps = leaf.position().steps().stream()
                .map(step -> step instanceof Position.Each ? new Position.Some() : step)
                .toList();
        return new Leaf(leaf.argument(), new Position(steps), leaf.type());
    }

    private static FunctionFacts.Size size(Leaf leaf) {
        int argument = leaf.argument() == Leaf.RESULT ? FunctionFacts.Size.RESULT : leaf.argument();
        return new FunctionFacts.Size(argument, leaf.position(), leaf.type());
    }
}
