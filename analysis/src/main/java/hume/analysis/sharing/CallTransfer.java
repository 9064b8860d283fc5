package hume.analysis.sharing;

import hume.analysis.math.Allowance;
import java.util.List;

/** Applies a callee's flows, which are in terms of its own types, to the types that it has at one call. */
final class CallTransfer {
    private CallTransfer() {}

    static void apply(Sharing callee, List<Holdings> arguments, Holdings result, PlaceGraphs graphs) {
        for (Sharing.Flow flow : callee.flows()) {
            Holdings argument = arguments.get(flow.argument());
            result.include(argument, routes(callee, flow, argument.graph(), result.graph(), graphs));
        }
    }

    /** The places of the actual argument and result that one flow joins. */
    static List<PlaceGraph.Pair> routes(
            Sharing callee, Sharing.Flow flow, PlaceGraph argument, PlaceGraph result, PlaceGraphs graphs) {
        PlaceGraph declared = graphs.of(callee.parameters().get(flow.argument()));
        PlaceGraph declaredResult = graphs.of(callee.result());
        boolean movesWholeValues = declared.node(flow.from()).isVariable()
                && declaredResult.node(flow.to()).isVariable();
        List<PlaceGraph.Node> sources = instances(flow.from(), declared, argument, !movesWholeValues);
        List<PlaceGraph.Node> targets = instances(flow.to(), declaredResult, result, !movesWholeValues);
        if (!movesWholeValues) {
            return connect(sources, targets);
        }
        // The callee cannot look inside a value of variable type, so each part stays where it was in it.
        return sources.stream()
                .flatMap(source -> targets.stream().flatMap(target -> PlaceGraph.align(source, target).stream()))
                .toList();
    }

    /** Of a callee that has an error nothing is known but its types. */
    static void applyUnknown(List<Holdings> arguments, Holdings result) {
        for (Holdings argument : arguments) {
            result.include(
                    argument, connect(argument.graph().nodes(), result.graph().nodes()));
        }
    }

    /** The places of the actual type that a place of the declared type becomes. */
    static List<PlaceGraph.Node> instances(Place place, PlaceGraph declared, PlaceGraph actual, boolean withParts) {
        List<PlaceGraph.Pair> pairs = withParts
                ? PlaceGraph.align(declared.root(), actual.root())
                : PlaceGraph.alignDownToLeft(declared.root(), actual.root());
        PlaceGraph.Node node = declared.node(place);
        return pairs.stream()
                .filter(pair -> pair.left().equals(node))
                .map(PlaceGraph.Pair::right)
                .toList();
    }

    private static List<PlaceGraph.Pair> connect(List<PlaceGraph.Node> sources, List<PlaceGraph.Node> targets) {
        Allowance.charge((long) sources.size() * targets.size());
        return sources.stream()
                .flatMap(source -> targets.stream()
                        .filter(source::canShareWith)
                        .map(target -> new PlaceGraph.Pair(source, target)))
                .toList();
    }
}
