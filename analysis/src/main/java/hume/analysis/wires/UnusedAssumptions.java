package hume.analysis.wires;

import hume.analysis.core.Box;
import hume.analysis.core.Network;
import hume.analysis.facts.Finding;
import hume.analysis.paths.Shapes;
import hume.analysis.types.Position;
import hume.parser.Problem;
import java.util.List;

/** Finds the assumptions about sizes that the engines do not track. */
final class UnusedAssumptions {
    private UnusedAssumptions() {}

    /** The wires are analysed with detailed shapes too wherever those can help, so a size that only they have counts. */
    static List<Finding> in(Network network, Shapes shapes) {
        Shapes detailed = new Shapes(true);
        return network.assumptions().stream()
                .filter(assumption ->
                        !isTracked(assumption, network, shapes) && !isTracked(assumption, network, detailed))
                .map(assumption -> new Finding(
                        Problem.Code.GAVE_UP,
                        assumption.site(),
                        "This assumption is not used: the analysis does not track `" + name(assumption, network)
                                + "`."))
                .toList();
    }

    private static boolean isTracked(Network.Assumption assumption, Network network, Shapes shapes) {
        List<Position> wanted = ElementRanges.tracked(assumption.position());
        return shapes.of(port(assumption.input(), network).type()).slots().stream()
                .anyMatch(slot -> wanted.contains(slot.position()));
    }

    private static String name(Network.Assumption assumption, Network network) {
        Network.End input = assumption.input();
        return network.boxes().get(input.box()).name() + "."
                + port(input, network).name() + assumption.position();
    }

    private static Box.Port port(Network.End input, Network network) {
        return network.boxes().get(input.box()).inputs().get(input.port());
    }
}
