package hume.server.features;

import hume.analysis.types.DataType;
import hume.analysis.types.Position;
import hume.analysis.types.Type;

/** Says in words where in a value a size is measured. */
final class Places {
    private Places() {}

    /** Whether a type can carry this size as a superscript. It cannot show a constructor's fields. */
    static boolean showsInType(Position position) {
        return position.steps().stream().allMatch(Position.Component.class::isInstance);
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

    static Type typeAt(Type whole, Position position) {
        Type reached = whole;
        for (Position.Step step : position.steps()) {
            if (reached instanceof Type.Data data && step instanceof Position.Component component) {
                reached = data.arguments().get(component.index());
            } else if (reached instanceof Type.Data data && step instanceof Position.Field field) {
                reached = data.definition().constructors().stream()
                        .filter(constructor -> constructor.name().equals(field.constructor()))
                        .map(constructor -> data.fieldsOf(constructor).get(field.index()))
                        .findFirst()
                        .orElseThrow();
            }
        }
        return reached;
    }
}
