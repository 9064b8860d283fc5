package hume.analysis.sharing;

import java.util.List;

/** Applies a callee's flows, which are in terms of its own types, to the types that it has at one call. */
final class CallTransfer {
    private CallTransfer() {}

    static void apply(Sharing callee, List<Holdings> arguments, Holdings result, Shapes shapes) {
        Shape declaredResult = shapes.of(callee.result());
        for (Sharing.Flow flow : callee.flows()) {
            Holdings argument = arguments.get(flow.argument());
            Shape declared = shapes.of(callee.parameters().get(flow.argument()));
            boolean movesWholeValues = declared.node(flow.from()).isVariable()
                    && declaredResult.node(flow.to()).isVariable();
            List<Shape.Node> sources = instances(flow.from(), declared, argument.shape(), !movesWholeValues);
            List<Shape.Node> targets = instances(flow.to(), declaredResult, result.shape(), !movesWholeValues);
            if (movesWholeValues) {
                // The callee cannot look inside a value of variable type, so each part stays where it was in it.
                for (Shape.Node source : sources) {
                    targets.forEach(target -> result.include(argument, Shape.align(source, target)));
                }
            } else {
                connect(argument, sources, result, targets);
            }
        }
    }

    /** Of a callee that has an error nothing is known but its types. */
    static void applyUnknown(List<Holdings> arguments, Holdings result) {
        for (Holdings argument : arguments) {
            connect(argument, argument.shape().nodes(), result, result.shape().nodes());
        }
    }

    /** The places of the actual type that a place of the declared type becomes. */
    private static List<Shape.Node> instances(Place place, Shape declared, Shape actual, boolean withParts) {
        List<Shape.Pair> pairs = withParts
                ? Shape.align(declared.root(), actual.root())
                : Shape.alignDownToLeft(declared.root(), actual.root());
        Shape.Node node = declared.node(place);
        return pairs.stream()
                .filter(pair -> pair.left().equals(node))
                .map(Shape.Pair::right)
                .toList();
    }

    private static void connect(Holdings from, List<Shape.Node> sources, Holdings to, List<Shape.Node> targets) {
        for (Shape.Node source : sources) {
            for (Shape.Node target : targets) {
                if (source.canShareWith(target)) {
                    to.at(target).or(from.at(source));
                }
            }
        }
    }
}
