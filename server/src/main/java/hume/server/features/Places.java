package hume.server.features;

import hume.analysis.types.DataType;
import hume.analysis.types.Position;
import hume.analysis.types.Type;

/** Says in words where in a value a size is measured. */
final class Places {
    private Places() {}

    /** Whether a type can carry this size as a superscript. It cannot show a constructor's fields. */
    static boolean showsInType(Position position) {
        return position.steps().stream()
                .allMatch(step -> step instanceof Position.Component || step instanceof Position.Each);
    }

    static boolean isBool(Type type) {
        return type instanceof Type.Data data && data.definition().kind() == DataType.Kind.BOOL;
    }

    /** For example "the length of field 1 of Wait in argument 2". */
    static String describe(Position position, Type measured, String root) {
        String place = root;
        for (Position.Step step : position.steps()) {
            if (step instanceof Position.Component component) {
                place = "component " + (component.index() + 1) + " of " + place;
            } else if (step instanceof Position.Each) {
                place = "each element of " + place;
            } else if (step instanceof Position.Field field) {
                place = "field " + (field.index() + 1) + " of " + field.constructor() + " in " + place;
            }
        }
        if (measured == Type.Scalar.INT || isBool(measured)) {
            return place;
        }
        boolean declared =
                measured instanceof Type.Data data && data.definition().kind() == DataType.Kind.DECLARED;
        return (declared ? "the size of " : "the length of ") + place;
    }
}
