package hume.analysis.size;

import hume.analysis.core.Function;
import hume.analysis.math.Interval;
import hume.analysis.math.Linear;
import hume.analysis.math.Polyhedron;
import hume.analysis.math.Rational;
import hume.analysis.math.Unions;
import hume.analysis.paths.Signature;
import hume.analysis.paths.Slot;
import hume.analysis.types.DataType;
import hume.analysis.types.Position;
import hume.analysis.types.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** Puts sizes into plain words, for messages. */
public final class SizeWords {
    private SizeWords() {}

    /** Such as "`count` with argument 1 at most -1". */
    public static String describe(Outcomes.Loop loop) {
        Signature signature = loop.signature();
        List<String> limits = new ArrayList<>();
        Polyhedron described = signature.argumentDomain();
        for (int variable = 0;
                variable < signature.argumentCount() && loop.procedure().part() == 0;
                variable++) {
            Slot slot = signature.slots().get(variable);
            Interval range = loop.arguments().range(Linear.variable(variable));
            described = described.and(Slot.within(Linear.variable(variable), range));
            if (!range.equals(slot.range()) && signature.isVisible(variable)) {
                limits.add(subject(slot, argument(signature, variable)) + " " + describe(range, slot.range()));
            }
        }
        if (!loop.arguments().contains(described) && loop.procedure().part() == 0) {
            List<Rational> point = Unions.smallPoint(
                    loop.arguments(),
                    IntStream.range(0, signature.argumentCount()).boxed().toList());
            limits.clear();
            for (int variable = 0; variable < point.size(); variable++) {
                if (signature.isVisible(variable)) {
                    limits.add(subject(signature.slots().get(variable), argument(signature, variable)) + " equal to "
                            + point.get(variable));
                }
            }
            return Function.described(loop.procedure().function()) + " with sizes such as "
                    + String.join(" and ", limits);
        }
        return Function.described(loop.procedure().function())
                + (limits.isEmpty() ? "" : " with " + String.join(" and ", limits));
    }

    /** How a message names one size of a value: "the length of x.2", or just "x" for an integer. */
    public static String subject(Slot slot, String place) {
        if (slot.type() == Type.Scalar.INT
                || slot.isDiscrete()
                || slot.isDerived()
                || slot.position().steps().stream().anyMatch(Position.Count.class::isInstance)) {
            return place;
        }
        boolean declared =
                slot.type() instanceof Type.Data data && data.definition().kind() == DataType.Kind.DECLARED;
        return (declared ? "the size of " : "the length of ") + place;
    }

    private static String describe(Interval range, Interval possible) {
        if (range.isPoint()) {
            return "equal to " + range.low();
        } else if (Objects.equals(range.low(), possible.low())) {
            return "at most " + range.high();
        }
        return Objects.equals(range.high(), possible.high())
                ? "at least " + range.low()
                : "from " + range.low() + " to " + range.high();
    }

    private static String argument(Signature signature, int variable) {
        return "argument " + (signature.owners().get(variable) + 1)
                + signature.slots().get(variable).position();
    }
}
