package hume.analysis.sharing;

import java.util.List;

/** Applies a callee's flows, which are in terms of its own types, to the types that it has at one call. */
final class CallTransfer {
    private CallTransfer() {}

    static void apply(Sharing callee, List<Holdings> arguments, Holdings result, Shapes shapes) {
        for (Sharing.Flow flow : callee.flows()) {
            Holdings argument = arguments.get(flow.argument());
            result.include(argument, routes(callee, flow, argument.shape(), result.shape(), shapes));
        }
    }

    /** The places of the actual argument and result that one flow joins. */
    static List<Shape.Pair> routes(Sharing callee, Sharing.Flow flow, Shape argument, Shape result, Shapes shapes) {
        Shape declared = shapes.of(callee.parameters().get(flow.argument()));
        Shape declaredResult = shapes.of(callee.result());
        boolean movesWholeValues = declared.node(flow.from()).isVariable()
                && declaredResult.node(flow.to()).isVariable();
        List<Shape.Node> sources = instances(flow.from(), declared, argument, !movesWholeValues);
        List<Shape.Node> targets = instances(flow.to(), declaredResult, result, !movesWholeValues);
        if (!movesWholeValues) {
            return connect(sources, targets);
        }
        // The callee cannot look inside a value of variable type, so each part stays where it was in it.
        return sources.stream()
                .flatMap(source -> targets.stream().flatMap(target -> Shape.align(source, target).stream()))
                .toList();
    }

    /** Of a callee that has an error nothing is known but its types. */
    static void applyUnknown(List<Holdings> arguments, Holdings result) {
        for (Holdings argument : arguments) {
            result.include(
                    argument, connect(argument.shape().nodes(), result.shape().nodes()));
        }
    }

    /** The places of the actual type that a place of the declared type becomes. */
    static List<Shape.Node> instances(Place place, Shape declared, Shape actual, boolean withParts) {
        List<Shape.Pair> pairs = withParts
                ? Shape.align(declared.root(), actual.root())
                : Shape.alignDownToLeft(declared.root(), actual.root());
        Shape.Node node = declared.node(place);
        return pairs.stream()
                .filter(pair -> pair.left().equals(node))
                .map(Shape.Pair::right)
                .toList();
    }

    private static List<Shape.Pair> connect(List<Shape.Node> sources, List<Shape.Node> targets) {
        return sources.stream()
                .flatMap(source ->
                        targets.stream().filter(source::canShareWith).map(target -> new Shape.Pair(source, target)))
                .toList();
    }
}
