package hume.analysis.wires;

import hume.analysis.core.Box;
import hume.analysis.facts.Finding;
import hume.analysis.facts.NetworkFacts;
import hume.analysis.math.Interval;
import hume.analysis.math.Rational;
import hume.parser.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Compares the values on a wire with the widths that its ports declare. */
final class WidthFindings {
    private WidthFindings() {}

    static Interval interval(Box.Width width) {
        return Interval.of(Rational.of(width.low()), Rational.of(width.high()));
    }

    /** Arithmetic is 64-bit, so this is no error; but a device with narrower registers would wrap. */
    static Optional<Finding> check(NetworkFacts.Wire wire, Circuit circuit) {
        Box.Port output =
                circuit.box(wire.output().box()).outputs().get(wire.output().port());
        List<Box.Width> widths = new ArrayList<>(output.widths());
        wire.inputs()
                .forEach(input -> widths.addAll(
                        circuit.box(input.box()).inputs().get(input.port()).widths()));
        for (Box.Width width : widths) {
            for (NetworkFacts.Range range : wire.sizes()) {
                boolean wholeMachineWord =
                        width.high().bitLength() >= Long.SIZE - 1 && width.low().signum() < 0;
                if (range.position().equals(width.position())
                        && !interval(width).contains(range.values())
                        && !wholeMachineWord) {
                    String message = "`" + circuit.outputName(wire.output()) + range.position() + "` may not fit its `"
                            + width.written() + "`, which holds " + width.low() + " to " + width.high() + ": "
                            + known(range.values()) + ".";
                    return Optional.of(new Finding(Problem.Code.WIDTH_EXCEEDED, output.site(), message));
                }
            }
        }
        return Optional.empty();
    }

    private static String known(Interval values) {
        if (values.low() == null) {
            return values.high() == null
                    ? "no limit on it was found"
                    : "it is at most " + values.high() + ", but no lower limit was found";
        }
        return values.high() == null
                ? "it is at least " + values.low() + ", but no upper limit was found"
                : "it ranges from " + values.low() + " to " + values.high();
    }
}
