package hume.analysis.wires;

import hume.analysis.core.Function;
import hume.analysis.core.Network;
import hume.analysis.cost.Attainment;
import hume.analysis.cost.Piece;
import hume.analysis.cost.Reason;
import hume.analysis.cost.Resource;
import hume.analysis.cost.Summary;
import hume.analysis.facts.Explanation;
import hume.analysis.math.Allowance;
import hume.analysis.math.Constraint;
import hume.analysis.math.Linear;
import hume.analysis.math.Polyhedron;
import hume.analysis.math.Rational;
import hume.analysis.math.Unions;
import hume.analysis.paths.Instance;
import hume.analysis.paths.Procedure;
import hume.analysis.paths.Signature;
import hume.analysis.paths.Slot;
import hume.analysis.size.SizeWords;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Explains the figure of a wire, by finding the rule, sizes, path and calls that attain it. */
public final class Explainer {
    private static final int DEEPEST_CALL = 2;
    private static final int MOST_BRANCHES = 6;
    private static final long STEPS = 30_000_000;

    /** One expression that writes to the wire, and the sizes that it can be given. */
    private record Source(String name, Output output, List<Polyhedron> contexts, Output.Cost spent) {}

    private final Circuit circuit;
    private final List<List<Ranges>> outputs;

    Explainer(Circuit circuit, List<List<Ranges>> outputs) {
        this.circuit = circuit;
        this.outputs = outputs;
    }

    /**
     * Nothing if the figure is 0 or not finite.
     *
     * @param rule the index of the one rule to look at, or nothing for all rules and initial values
     */
    public Optional<Explanation> explain(
            Network.End wire, OptionalInt rule, boolean heap, Library library, Runnable cancellationCheck) {
        return new Allowance(STEPS, cancellationCheck)
                .attempt(() -> dearest(sources(wire, rule, library), heap, library))
                .flatMap(found -> found);
    }

    private List<Source> sources(Network.End wire, OptionalInt only, Library library) {
        List<Ranges> inputs = RangeSolver.inputsOf(wire.box(), circuit, outputs);
        List<Source> sources = new ArrayList<>();
        List<Writer> rules = circuit.rules().get(wire.box());
        for (int index = 0; index < rules.size(); index++) {
            Output output = rules.get(index).outputs().get(wire.port());
            if (only.orElse(index) == index) {
                sources.add(new Source(
                        rules.get(index).name(),
                        output,
                        rules.get(index).countedContexts(inputs, wire.port()),
                        rules.get(index).spent(inputs, wire.port())));
            }
        }
        for (Network.Initial initial : circuit.network().initials()) {
            Function value = initial.value();
            if (only.isEmpty()
                    && value != null
                    && wire.equals(
                            circuit.feed(initial.input().box(), initial.input().port())
                                    .source())) {
                sources.add(new Source(
                        "the initial value", Output.of(value, library), List.of(Polyhedron.ALL), Output.Cost.ZERO));
            }
        }
        return sources;
    }

    private static Optional<Explanation> dearest(List<Source> sources, boolean heap, Library library) {
        Source dearest = null;
        Polyhedron worst = Polyhedron.ALL;
        Rational most = Rational.ZERO;
        for (Source source : sources) {
            Summary narrow = source.output.runs().within(source.contexts);
            for (Polyhedron sizes : source.output.runs().returning(source.contexts)) {
                Output.Cost cost =
                        source.output.endless(List.of(sizes)).orElseGet(() -> source.output.costAt(sizes, narrow));
                if (!((heap
                                ? cost.heap().plus(source.spent.heap())
                                : cost.stack().max(source.spent.stack()))
                        instanceof Figure.Finite figure)) {
                    return Optional.empty();
                } else if (figure.words().compareTo(most) > 0) {
                    dearest = source;
                    worst = sizes;
                    most = figure.words();
                }
            }
        }
        return dearest == null ? Optional.empty() : Optional.of(explain(dearest, worst, most, heap, library));
    }

    private static Explanation explain(Source source, Polyhedron sizes, Rational words, boolean heap, Library library) {
        Output output = source.output;
        Function function = output.function();
        Rational copied = heap && output.copied(sizes) instanceof Figure.Finite figure ? figure.words() : Rational.ZERO;
        Resource resource = !heap ? Resource.STACK : copied.isZero() ? Resource.PEAK_HEAP : Resource.NET_HEAP;
        Polyhedron reached = Figure.whereGreatest(
                output.runs().within(source.contexts).costs().of(resource), sizes);
        for (List<Piece> shared : copied.isZero() ? List.<List<Piece>>of() : output.sharedInputs()) {
            reached = Figure.whereGreatest(shared, reached);
        }
        Signature signature = output.signature();
        List<Rational> arguments = Unions.smallPoint(
                reached, IntStream.range(0, signature.argumentCount()).boxed().toList());
        List<Explanation.Item> items = new ArrayList<>();
        if (!isReached(source, sizes, arguments, heap)) {
            // No sizes are better than false ones.
            return new Explanation(words, source.name, function.site(), items);
        }
        if ((heap ? source.spent.heap() : source.spent.stack()) instanceof Figure.Finite spent
                && !spent.words().isZero()) {
            items.add(new Explanation.Item(0, spent.words(), "the work of the rule that raised the exception", null));
            if (!heap && spent.words().equals(words)) {
                return new Explanation(words, source.name, function.site(), items);
            }
            items.removeIf(item -> !heap);
        }
        if (!heap && !function.parameters().isEmpty()) {
            items.add(new Explanation.Item(
                    0, Rational.of(function.parameters().size()), "the variables of the rule", null));
        }
        addPath(Instance.of(function.name()), arguments, resource, 0, library, items);
        if (!copied.isZero()) {
            items.add(
                    new Explanation.Item(0, copied, "the copy of input cells that the output keeps", function.site()));
        }
        List<String> facts = new ArrayList<>();
        for (int variable = 0; variable < arguments.size(); variable++) {
            Slot slot = signature.slots().get(variable);
            boolean matters = mentions(output.summary().costs().of(resource), variable)
                    || output.sharedInputs().stream().anyMatch(mentioning(variable));
            if (signature.isVisible(variable) && matters) {
                String name = function.parameterNames().get(signature.owners().get(variable));
                facts.add(
                        SizeWords.subject(slot, "`" + name + slot.position() + "`") + " at " + arguments.get(variable));
            }
        }
        return new Explanation(
                words,
                source.name + (facts.isEmpty() ? "" : ", with " + String.join(" and ", facts)),
                function.site(),
                items);
    }

    /** Whether the bound at those very arguments is as high as anywhere. Only for a linear one are they sure to be right. */
    private static boolean isReached(Source source, Polyhedron sizes, List<Rational> arguments, boolean heap) {
        Summary narrow = source.output.runs().within(source.contexts);
        if ((heap ? narrow.costs().peakHeap() : narrow.costs().stack())
                .stream().flatMap(piece -> piece.limits().stream()).allMatch(limit -> limit.degree() <= 1)) {
            return true;
        }
        Polyhedron point = sizes.and(IntStream.range(0, arguments.size())
                .mapToObj(variable ->
                        Constraint.equal(Linear.variable(variable), Linear.constant(arguments.get(variable))))
                .toList());
        Output.Cost there = source.output.costAt(point, narrow);
        Output.Cost anywhere = source.output.costAt(sizes, narrow);
        return heap ? there.heap().equals(anywhere.heap()) : there.stack().equals(anywhere.stack());
    }

    private static Predicate<List<Piece>> mentioning(int variable) {
        return pieces -> mentions(pieces, variable);
    }

    private static boolean mentions(List<Piece> pieces, int variable) {
        return pieces.stream()
                .flatMap(piece -> piece.limits().stream())
                .anyMatch(limit -> limit.variables().contains(variable));
    }

    private static void addPath(
            Instance id,
            List<Rational> sizes,
            Resource resource,
            int depth,
            Library library,
            List<Explanation.Item> items) {
        Procedure procedure = library.procedure(id);
        Attainment path = Attainment.of(
                procedure, sizes.subList(0, procedure.signature().argumentCount()), resource, library::summary);
        if (path == null || (depth > 0 && path.calls().isEmpty())) {
            return;
        }
        if (!path.own().isZero()) {
            items.add(new Explanation.Item(depth, path.own(), ownUse(resource, path), null));
        }
        for (Attainment.Call call : path.calls()) {
            Instance callee = call.step().callee();
            if (callee.part() > 0) {
                addPath(callee, call.sizes(), call.resource(), depth, library, items);
            } else if (!call.words().isZero()) {
                Procedure called = library.procedure(callee);
                items.add(new Explanation.Item(
                        depth,
                        call.words(),
                        "the call of " + Reason.name(callee) + onSizes(called, call, library),
                        call.step().site()));
                if (depth < DEEPEST_CALL
                        && !callee.function().startsWith(Function.BUILT_IN)
                        && !callee.function().equals(id.function())) {
                    addPath(callee, call.sizes(), call.resource(), depth + 1, library, items);
                }
            }
        }
    }

    private static String ownUse(Resource resource, Attainment path) {
        String what = resource == Resource.STACK
                ? (path.calls().isEmpty() ? "values on the stack" : "values under the call")
                : "cells built here";
        List<String> branches = path.branches().stream()
                .limit(MOST_BRANCHES)
                .map(pattern -> "`" + pattern + "`")
                .toList();
        return branches.isEmpty()
                ? what
                : what + ", after matching " + String.join(", ", branches)
                        + (path.branches().size() > MOST_BRANCHES ? " and more" : "");
    }

    private static String onSizes(Procedure callee, Attainment.Call call, Library library) {
        List<String> sizes = IntStream.range(0, callee.signature().argumentCount())
                .filter(variable ->
                        mentions(library.summary(callee.id()).costs().of(call.resource()), variable))
                .mapToObj(variable -> call.sizes().get(variable).toString())
                .toList();
        return sizes.isEmpty() ? "" : (sizes.size() == 1 ? " on size " : " on sizes ") + String.join(" and ", sizes);
    }
}
