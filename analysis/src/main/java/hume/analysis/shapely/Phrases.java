package hume.analysis.shapely;

import hume.analysis.core.Function;
import hume.analysis.machine.Value;
import hume.analysis.math.Polynomial;
import hume.analysis.types.Position;
import hume.analysis.types.Type;

/** Sizes and calls in the programmer's words. */
final class Phrases {
    private static final int LONGEST_QUOTE = 100;

    private Phrases() {}

    static String ofResult(Layout.Place place) {
        return size(place, place.position(), "the result");
    }

    static String ofArgument(Layout.Place place) {
        SizeEquation.Variable variable = Contract.variableAt(place);
        return size(place, variable.position(), "argument " + (variable.argument() + 1));
    }

    private static String size(Layout.Place place, Position position, String whole) {
        String part = whole;
        for (Position.Step step : position.steps()) {
            part = (step instanceof Position.Component component
                            ? "component " + (component.index() + 1)
                            : "each element")
                    + " of " + part;
        }
        return (Layout.hasLength(place.type())
                        ? "the length of "
                        : place.type() == Type.Scalar.INT ? "the value of " : "the size of ")
                + part;
    }

    /** What the signature asks at that place, as a clause that follows "needs". */
    static String demand(Contract contract, Layout.Place place) {
        Polynomial size = contract.demanded(place);
        Layout.Place first = contract.demands().stream()
                .filter(other -> contract.demanded(other).equals(size))
                .findFirst()
                .orElse(place);
        return ofArgument(place)
                + (size.isConstant()
                        ? " to be " + size
                        : first.equals(place) ? " to be the same" : " to equal " + ofArgument(first));
    }

    /** Must be written before the run, which may free cells. */
    static String call(Function function, Value.Data arguments) {
        StringBuilder text = new StringBuilder(Function.shown(function.name()));
        for (Value argument : arguments.fields()) {
            String source = argument.toString();
            boolean compound = source.startsWith("-") || (Character.isLetter(source.charAt(0)) && source.contains(" "));
            text.append(' ').append(compound ? "(" + source + ")" : source);
        }
        return quote(text.toString());
    }

    static String quote(String source) {
        boolean fits = source.codePointCount(0, source.length()) <= LONGEST_QUOTE;
        return "`" + (fits ? source : source.substring(0, source.offsetByCodePoints(0, LONGEST_QUOTE)) + "…") + "`";
    }
}
