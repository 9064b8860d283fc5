package hume.analysis.elements;

import hume.analysis.core.Function;
import hume.analysis.core.Term;
import hume.analysis.core.Terms;
import hume.analysis.elements.Knowledge.With;
import hume.analysis.math.Allowance;
import hume.analysis.math.Constraint;
import hume.analysis.math.Linear;
import hume.analysis.math.Polyhedron;
import hume.analysis.math.Rounds;
import hume.analysis.types.Position;
import hume.analysis.types.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the {@link Elements} of a recursive group: from "never returns", each round adds what one more call allows. */
public final class ElementInference {
    private static final long STEPS_PER_FUNCTION = 300_000;
    private static final int ROUNDS_BEFORE_WIDENING = 3;
    private static final int MOST_TEST_CASES = 8;

    private final Function function;
    private final Elements before;
    private final Symbols symbols;
    private final SymbolicRun run;
    private final boolean widens;

    private ElementInference(
            Function function, Elements before, Map<String, ElementSummary> known, List<Type> types, boolean widens) {
        this.function = function;
        this.before = before;
        this.widens = widens;
        symbols = new Symbols(before.subject() + 1);
        run = new SymbolicRun(symbols, known, types);
    }

    /** In the order of the group. Nothing is known of a group that takes too much work. */
    public static List<ElementSummary> infer(
            List<Function> group, Map<String, ElementSummary> callees, Runnable cancellationCheck) {
        return new Allowance(STEPS_PER_FUNCTION * group.size(), cancellationCheck)
                .attempt(() -> solve(group, callees))
                .orElseGet(() -> Collections.nCopies(group.size(), ElementSummary.UNKNOWN));
    }

    private static List<ElementSummary> solve(List<Function> group, Map<String, ElementSummary> callees) {
        boolean compares = callees.values().stream().anyMatch(callee -> callee.onIntegers() != null)
                || group.stream()
                        .flatMap(function -> Terms.all(function.body()).stream())
                        .anyMatch(term -> term instanceof Term.Primitive primitive
                                && primitive.operands().stream()
                                        .anyMatch(operand -> operand.type() instanceof Type.Variable));
        Map<String, ElementSummary> known = new HashMap<>(callees);
        for (Function function : group) {
            known.put(
                    function.name(),
                    new ElementSummary(
                            neverReturning(function),
                            compares && function.typeVariableCount() > 0
                                    ? neverReturning(onIntegers(function))
                                    : null));
        }
        Rounds.untilSettled(group, Function::name, function -> Terms.callees(function.body()), (function, round) -> {
            boolean widens = round >= ROUNDS_BEFORE_WIDENING;
            ElementSummary old = Objects.requireNonNull(known.get(function.name()));
            ElementSummary next = new ElementSummary(
                    new ElementInference(function, old.general(), known, List.of(), widens).next(),
                    old.onIntegers() == null
                            ? null
                            : new ElementInference(
                                            onIntegers(function), old.onIntegers(), known, integers(function), widens)
                                    .next());
            known.put(function.name(), next);
            return !next.equals(old);
        });
        return group.stream()
                .map(function -> Objects.requireNonNull(known.get(function.name())))
                .toList();
    }

    private static List<Type> integers(Function function) {
        return Collections.nCopies(function.typeVariableCount(), Type.Scalar.INT);
    }

    /** Only the signature changes; the run substitutes in the body as it goes. */
    private static Function onIntegers(Function function) {
        List<Type> types = integers(function);
        return new Function(
                function.name(),
                0,
                function.parameters().stream()
                        .map(type -> type.substitute(types))
                        .toList(),
                function.parameterNames(),
                function.result().substitute(types),
                function.body(),
                function.site());
    }

    /** The lengths of lists outside elements are left to the analysis of sizes. */
    private static Elements neverReturning(Function function) {
        Map<Leaf, List<Elements.Case>> results = new LinkedHashMap<>();
        Leaf.of(Leaf.RESULT, function.result()).stream()
                .filter(leaf -> !leaf.isLength() || leaf.position().isInElements())
                .forEach(leaf -> results.put(leaf, List.of()));
        Map<Leaf, List<Polyhedron>> tests = new LinkedHashMap<>();
        Leaf.testedBy(function).forEach(leaf -> tests.put(leaf, List.of()));
        return new Elements(Leaf.sizesOf(function), results, tests);
    }

    private Elements next() {
        List<With<Symbolic>> endings =
                before.results().isEmpty() ? List.of() : endings(null).toList();
        Map<Leaf, List<Elements.Case>> results = new LinkedHashMap<>();
        before.results().forEach((leaf, cases) -> results.put(leaf, grown(leaf, cases, endings)));
        Map<Leaf, List<Polyhedron>> tests = new LinkedHashMap<>();
        before.tests().forEach((leaf, parts) -> tests.put(leaf, grownTest(leaf, parts)));
        return new Elements(before.sizes(), results, tests);
    }

    /** @param marked a leaf at which an argument is taken to have an element whose value is the source variable */
    private Stream<With<Symbolic>> endings(@Nullable Leaf marked) {
        List<Type> parameters = function.parameters();
        return Symbols.<Symbolic>inTurn(
                        parameters.size(),
                        new Knowledge(Polyhedron.ALL, List.of()),
                        (index, known) -> symbols.open(parameters.get(index), argument(index), known))
                .flatMap(arguments -> {
                    Map<Integer, Symbolic> locals = new HashMap<>();
                    arguments.value().forEach(value -> locals.put(locals.size(), value));
                    if (marked == null || !(locals.get(marked.argument()) instanceof Symbolic.Sequence list)) {
                        return run.run(function.body(), locals, arguments.known());
                    }
                    List<Position.Step> steps = marked.position().steps();
                    Symbolic.Mark mark =
                            new Symbolic.Mark(steps.subList(1, steps.size()), Linear.variable(before.source()));
                    locals.put(marked.argument(), new Symbolic.Sequence(list.length(), list.elements(), mark));
                    return arguments
                            .known()
                            .assuming(Constraint.atLeast(list.length(), Linear.constant(1)))
                            .flatMap(known -> run.run(function.body(), locals, known));
                });
    }

    private Symbolic.Reader argument(int index) {
        List<Leaf> leaves = Leaf.of(index, function.parameters().get(index));
        return (steps, known) -> {
            Leaf leaf = leaves.stream()
                    .filter(one -> one.position().steps().equals(steps))
                    .findFirst()
                    .orElse(null);
            int size = leaf == null ? -1 : before.sizes().indexOf(leaf);
            Linear value = size < 0 ? symbols.fresh() : Linear.variable(size);
            return Stream.of((leaf == null || size >= 0 ? known : known.taking(leaf, value)).with(value));
        };
    }

    /** Each way to read the leaf, with its value in the subject variable. */
    private Stream<Knowledge> readings(Leaf leaf, Stream<With<Symbolic>> endings) {
        Linear subject = Linear.variable(before.subject());
        Stream<Knowledge> all = endings.flatMap(
                        ending -> symbols.read(ending.value(), leaf.position().steps(), ending.known()))
                .flatMap(read -> read.known().assuming(Constraint.equal(subject, read.value())));
        return leaf.isTruth()
                ? all.flatMap(known -> Stream.of(0, 1)
                        .flatMap(truth -> known.assuming(Constraint.equal(subject, Linear.constant(truth)))))
                : all;
    }

    private List<Elements.Case> grown(Leaf leaf, List<Elements.Case> old, List<With<Symbolic>> endings) {
        List<Elements.Case> cases = new ArrayList<>(old);
        readings(leaf, endings.stream()).map(known -> caseOf(leaf, known)).forEach(found -> join(cases, found));
        for (int index = 0; widens && index < old.size(); index++) {
            Elements.Case one = old.get(index);
            Polyhedron wider = one.relation().widen(cases.get(index).relation(), List.of());
            cases.set(index, new Elements.Case(one.source(), one.truth(), wider));
        }
        return cases;
    }

    private static void join(List<Elements.Case> cases, Elements.Case found) {
        for (int index = 0; index < cases.size(); index++) {
            Elements.Case one = cases.get(index);
            if (Objects.equals(one.source(), found.source()) && one.truth() == found.truth()) {
                if (!one.relation().contains(found.relation())) {
                    cases.set(
                            index,
                            new Elements.Case(
                                    one.source(), one.truth(), one.relation().hull(found.relation())));
                }
                return;
            }
        }
        cases.add(found);
    }

    /** Any value that the path took is a sound source. One that an equation ties down says most. */
    private Elements.Case caseOf(Leaf leaf, Knowledge known) {
        Linear subject = Linear.variable(before.subject());
        boolean truth = leaf.isTruth() && known.facts().entails(Constraint.equal(subject, Linear.constant(1)));
        Polyhedron alone = known.facts().project(variable -> variable <= before.subject());
        Elements.Case best = new Elements.Case(null, truth, alone);
        for (Knowledge.Taken taken : known.taken()) {
            // Only the very value that is handed on may be the source of a value of a type variable.
            if (leaf.isOpaque()
                    ? !known.facts().entails(Constraint.equal(subject, taken.value()))
                    : taken.from().isOpaque()) {
                continue;
            }
            Polyhedron relation = known.facts()
                    .and(Constraint.equal(Linear.variable(before.source()), taken.value()))
                    .project(variable -> variable <= before.subject());
            boolean relevant = leaf.isTruth()
                    ? !relation.equals(alone)
                    : !relation.equals(alone.and(relation.project(variable -> variable != before.subject())));
            if (relevant
                    && (best.source() == null
                            || relation.equalities().size()
                                    > best.relation().equalities().size())) {
                best = new Elements.Case(taken.from(), truth, relation);
            }
        }
        return best;
    }

    /** "Differs from" is not convex, so the parts stay apart. Without lengths they settle at once or never. */
    private List<Polyhedron> grownTest(Leaf tested, List<Polyhedron> old) {
        List<Polyhedron> parts = new ArrayList<>(old);
        IntPredicate kept = variable ->
                variable < before.source() ? !before.sizes().get(variable).isLength() : variable <= before.subject();
        readings(new Leaf(Leaf.RESULT, Position.WHOLE, function.result()), endings(tested))
                .map(known -> known.facts().project(kept))
                .forEach(found -> {
                    if (parts.stream().noneMatch(part -> part.contains(found))) {
                        parts.removeIf(found::contains);
                        parts.add(found);
                    }
                });
        return parts.size() > MOST_TEST_CASES ? List.of(Polyhedron.ALL) : parts;
    }
}
