package hume.analysis.wires;

import hume.analysis.core.Function;
import hume.analysis.core.Term;
import hume.analysis.core.Terms;
import hume.analysis.cost.Piece;
import hume.analysis.cost.Reason;
import hume.analysis.cost.Summary;
import hume.analysis.facts.NetworkFacts;
import hume.analysis.math.Constraint;
import hume.analysis.math.Linear;
import hume.analysis.math.Polyhedron;
import hume.analysis.math.Rational;
import hume.analysis.math.Unions;
import hume.analysis.paths.Shape;
import hume.analysis.paths.Signature;
import hume.analysis.sharing.Place;
import hume.analysis.sharing.Sharing;
import hume.analysis.size.SizeWords;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * An expression whose value goes onto a wire: one output of a rule, or an initial value. Its function takes the
 * variables of the rule, and a <em>context</em> is a polyhedron over their sizes.
 *
 * @param writingRuns those whose value is not {@code *}
 *
 * @param sharedVariables those whose cells the value may keep
 * @param sharedInputs for each of them, a bound on the words of those cells
 * @param sharedResult a second bound on the same words, from the sizes of the value
 */
record Output(
        Function function,
        Signature signature,
        Narrowing runs,
        Narrowing writingRuns,
        List<Integer> sharedVariables,
        List<List<Piece>> sharedInputs,
        List<Piece> sharedResult) {
    record Cost(Figure stack, Figure heap) {
        static final Cost ZERO = new Cost(Figure.zero(), Figure.zero());

        static Cost unknown(Reason reason) {
            return new Cost(new Figure.Unknown(reason), new Figure.Unknown(reason));
        }

        Cost max(Cost other) {
            return new Cost(stack.max(other.stack), heap.max(other.heap));
        }

        Cost min(Cost other) {
            return new Cost(stack.min(other.stack), heap.min(other.heap));
        }

        Figure worst() {
            return heap.max(stack);
        }

        NetworkFacts.Cost bounds(String whyGrowing) {
            return new NetworkFacts.Cost(stack.bound(whyGrowing), heap.bound(whyGrowing));
        }

        boolean isFinite() {
            return stack instanceof Figure.Finite && heap instanceof Figure.Finite;
        }
    }

    static Output of(Function function, Library library) {
        Signature signature = Signature.of(function.parameters(), function.result(), library.shapes());
        SortedMap<Integer, Set<Place>> sources = new TreeMap<>();
        Set<Place> targets = new HashSet<>();
        for (Sharing.Flow flow : library.sharing(function).flows()) {
            sources.computeIfAbsent(flow.argument(), unused -> new HashSet<>()).add(flow.from());
            targets.add(flow.to());
        }
        List<List<Piece>> inputs = new ArrayList<>();
        sources.forEach((argument, places) -> inputs.add(shifted(
                CellCount.of(function.parameters().get(argument), places, library),
                signature.owners().indexOf(argument))));
        List<Piece> result = targets.isEmpty()
                ? List.of()
                : shifted(CellCount.of(function.result(), targets, library), signature.argumentCount());
        Narrowing runs = new Narrowing(function, library);
        Function writing = writing(function);
        return new Output(
                function,
                signature,
                runs,
                writing.equals(function) ? runs : new Narrowing(writing, library),
                List.copyOf(sources.keySet()),
                inputs,
                result);
    }

    Summary summary() {
        return runs.general();
    }

    /** The size relation of the runs whose value is not {@code *}. */
    List<Polyhedron> written() {
        return writingRuns.general().relation();
    }

    private static Function writing(Function function) {
        Term body = Terms.withoutSilence(function.body(), function.site());
        return body.equals(function.body()) ? function : function.variant("writing", body);
    }

    private static List<Piece> shifted(List<Piece> pieces, int first) {
        return pieces.stream()
                .map(piece -> piece.renamed(variable -> Linear.variable(first + variable)))
                .toList();
    }

    /** The values written, a few at a time. */
    List<Ranges> values(List<Polyhedron> contexts, Shape shape) {
        return writingRuns.returning(contexts).stream()
                .map(this::underCeilings)
                .filter(sizes -> !sizes.isEmpty())
                .map(sizes -> Ranges.of(shape, sizes, signature.argumentCount()))
                .toList();
    }

    private Polyhedron underCeilings(Polyhedron sizes) {
        List<Constraint> limits = new ArrayList<>();
        summary().curved().ceilings().forEach((result, pieces) -> {
            if (Figure.greatest(pieces, sizes) instanceof Figure.Finite most) {
                limits.add(Constraint.atMost(Linear.variable(result), Linear.constant(most.words())));
            }
        });
        return sizes.and(limits);
    }

    Cost cost(List<Polyhedron> contexts) {
        return endless(contexts).orElseGet(() -> {
            Summary narrow = runs.within(contexts);
            return narrow.equals(summary())
                    ? costOf(narrow, contexts, !sharedInputs.isEmpty())
                    : runs.returning(contexts).stream()
                            .map(sizes -> costAt(sizes, narrow))
                            .reduce(Cost.ZERO, Cost::max);
        });
    }

    /** Why there is no bound, if a run from those contexts may go on for ever. */
    Optional<Cost> endless(List<Polyhedron> contexts) {
        return summary().outcomes().endless().stream()
                .filter(endless -> !Unions.intersect(contexts, endless.from()).isEmpty())
                .findFirst()
                .map(endless -> Cost.unknown(
                        Reason.because("it may call " + SizeWords.describe(endless.loop()) + ", which never returns")));
    }

    /** The cost of the runs that return with those sizes, which a narrowed summary must hold for. */
    Cost costAt(Polyhedron sizes, Summary narrow) {
        Cost general = costOf(summary(), List.of(sizes), !sharedInputs.isEmpty());
        return narrow.equals(summary())
                ? general
                : general.min(costOf(narrow, List.of(sizes), !sharedInputs.isEmpty()));
    }

    /** The cost of some of its runs. */
    Cost costOf(Summary some, List<Polyhedron> contexts, boolean copies) {
        Figure variables = new Figure.Finite(Rational.of(function.parameters().size()));
        Cost cost = Cost.ZERO;
        for (Polyhedron reached : Unions.intersect(contexts, some.relation())) {
            Polyhedron sizes = some.equals(summary()) ? underCeilings(reached) : reached;
            Figure heap = greatest(some.costs().peakHeap(), sizes);
            if (copies) {
                heap = heap.max(greatest(some.costs().netHeap(), sizes).plus(copied(sizes)));
            }
            cost = cost.max(new Cost(variables.plus(greatest(some.costs().stack(), sizes)), heap));
        }
        return cost;
    }

    /** The words of the inputs' cells that the value keeps, which are copied into the wire's region. */
    Figure copied(Polyhedron sizes) {
        Figure fromInputs = Figure.zero();
        for (List<Piece> input : sharedInputs) {
            fromInputs = fromInputs.plus(greatest(input, sizes));
        }
        Figure words = fromInputs.min(greatest(sharedResult, sizes));
        if (words instanceof Figure.Unknown unknown && !unknown.reason().followsFromError()) {
            return new Figure.Unknown(
                    Reason.because(
                            "the output keeps cells of an input, which must be copied, and no tracked size limits their number"));
        }
        return words;
    }

    private static Figure greatest(List<Piece> pieces, Polyhedron sizes) {
        return Objects.requireNonNullElse(Figure.greatest(pieces, sizes), Figure.zero());
    }
}
