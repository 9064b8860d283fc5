package hume.analysis;

import hume.analysis.core.Network;
import hume.analysis.facts.Bound;
import hume.analysis.facts.FunctionFacts;
import hume.analysis.paths.Signature;
import hume.analysis.types.Position;
import hume.analysis.wires.WireAnalysis;
import hume.parser.Problem;
import java.util.Comparator;
import java.util.OptionalLong;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Decides when the dearer analysis, which also tracks elements and enumerations, is worth running and using. */
final class Detail {
    private Detail() {}

    static boolean couldHelp(FunctionFacts plain, boolean gaveUp, Supplier<Signature> detailed) {
        if (gaveUp && plain.stack() instanceof Bound.Unknown && plain.heap() instanceof Bound.Unknown) {
            return false; // More sizes would only take more work.
        }
        boolean missing = plain.stack() instanceof Bound.Unknown || plain.heap() instanceof Bound.Unknown;
        boolean usesTotals = plain.stack() instanceof Bound.AtMost stack
                && stack.words()
                        .polynomials()
                        .flatMap(sum -> sum.variables().stream())
                        .anyMatch(
                                variable -> isTotal(plain.sizes().get(variable).position()));
        long arguments = plain.sizes().stream()
                .filter(size -> size.argument() != FunctionFacts.Size.RESULT
                        && !size.position().isInElements())
                .count();
        return (missing || usesTotals) && detailed.get().argumentCount() > arguments;
    }

    static boolean couldHelp(Network network, WireAnalysis.Result plain) {
        return network.assumptions().stream()
                        .anyMatch(assumption -> assumption.position().isInElements()
                                || assumption.position().isExtreme()
                                || isTotal(assumption.position()))
                || plain.facts().wires().stream()
                        .flatMap(wire -> wire.sizes().stream())
                        .anyMatch(range -> isTotal(range.position()))
                || Stream.concat(plain.findings().stream(), plain.doubtful().stream())
                        .anyMatch(finding -> finding.code() == Problem.Code.UNBOUNDED_WIRE);
    }

    /** More sizes mean more cases to merge, so the detailed result is not always the better one. */
    static boolean isBetter(WireAnalysis.Result detailed, WireAnalysis.Result plain) {
        Comparator<WireAnalysis.Result> worse = Comparator.<WireAnalysis.Result>comparingLong(
                        result -> figures(result).filter(OptionalLong::isEmpty).count())
                .thenComparingDouble(result -> figures(result)
                        .mapToDouble(words -> (double) words.orElse(0))
                        .sum());
        int order = worse.compare(detailed, plain);
        // A missing bound is easier to explain with fewer sizes.
        return order < 0 || (order == 0 && figures(plain).allMatch(OptionalLong::isPresent));
    }

    private static Stream<OptionalLong> figures(WireAnalysis.Result result) {
        return result.facts().wires().stream()
                .flatMap(wire -> Stream.of(
                        wire.cost().stack().constant(), wire.cost().heap().constant()));
    }

    private static boolean isTotal(Position position) {
        return position.steps().contains(new Position.Total());
    }
}
