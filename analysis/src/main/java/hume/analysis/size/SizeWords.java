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
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Puts sizes into plain words, for messages. */
public final class SizeWords {
    private SizeWords() {}

    /** Such as "`count` with argument 1 at most -1". */
    public static String describe(Outcomes.Loop loop) {
        return Function.described(loop.procedure().function())
                + (loop.procedure().part() == 0 ? with(loop.signature(), loop.arguments(), argument -> "") : "");
    }

    /**
     * Such as " with argument 1 at most -1"; empty text if the sizes say no more than the types.
     *
     * @param names of the arguments, or empty text
     */
    public static String with(Signature signature, Polyhedron arguments, IntFunction<String> names) {
        List<Integer> shown = IntStream.range(0, signature.argumentCount())
                .filter(variable -> signature.isVisible(variable)
                        && !signature.slots().get(variable).isDerived())
                .boxed()
                .toList();
        Polyhedron sizes = arguments.project(shown::contains);
        Polyhedron described = signature.argumentDomain().project(shown::contains);
        List<String> limits = new ArrayList<>();
        for (int variable : shown) {
            Interval possible = signature.slots().get(variable).range();
            Interval range = sizes.range(Linear.variable(variable));
            described = described.and(Slot.within(Linear.variable(variable), range));
            if (!range.equals(possible)) {
                limits.add(subject(signature, variable, names) + " " + describe(range, possible));
            }
        }
        if (sizes.contains(described)) {
            return limits.isEmpty() ? "" : " with " + String.join(" and ", limits);
        }
        List<Rational> point = Unions.smallPoint(sizes, shown);
        return IntStream.range(0, point.size())
                .mapToObj(index -> subject(signature, shown.get(index), names) + " equal to " + point.get(index))
                .collect(Collectors.joining(" and ", " with sizes such as ", ""));
    }

    /** How a message names one size of a value: "the length of x.2", or just "x" for an integer. */
    public static String subject(Slot slot, String place) {
        if (slot.type() == Type.Scalar.INT
                || slot.isDiscrete()
                || slot.isDerived()
                || slot.position().steps().stream().anyMatch(Position.Count.class::isInstance)) {
            return place;
        }
        boolean declared = slot.type().is(DataType.Kind.DECLARED);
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

    private static String subject(Signature signature, int variable, IntFunction<String> names) {
        int argument = signature.owners().get(variable);
        Slot slot = signature.slots().get(variable);
        String name = names.apply(argument);
        return subject(
                slot,
                name.isEmpty() ? "argument " + (argument + 1) + slot.position() : "`" + name + slot.position() + "`");
    }
}
