package hume.server.features;

import hume.analysis.types.DataType;
import hume.analysis.types.Position;
import hume.analysis.types.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Says in words where in a value a size is measured. */
public final class Places {
    private Places() {}

    /** Whether a type can carry this size as a superscript. It cannot show a constructor's fields. */
    static boolean showsInType(Position position) {
        return position.steps().stream()
                .allMatch(step -> step instanceof Position.Component || step instanceof Position.Each);
    }

    public static boolean isBool(Type type) {
        return type.is(DataType.Kind.BOOL);
    }

    /** For example "the length of field 1 of Wait in argument 2", or "the number of Node cells in the result". */
    static String describe(Position position, Type measured, String root) {
        boolean summed = position.steps().contains(new Position.Total());
        String place = place(position, measured, root);
        if (position.steps().contains(new Position.Greatest())) {
            return greatest(position, measured, place);
        } else if (last(position) instanceof Position.Count count) {
            return "the number of " + count.constructor() + " cells in " + place;
        } else if (measured == Type.Scalar.INT || isBool(measured)) {
            return summed ? "the sum of " + place : place;
        }
        return (summed ? "the total " : "the ") + dimension(position, measured) + " of " + place;
    }

    private static String greatest(Position position, Type measured, String place) {
        if (last(position) instanceof Position.Count count) {
            return "the greatest number of " + count.constructor() + " cells in " + place;
        } else if (measured == Type.Scalar.INT || isBool(measured)) {
            return "the greatest of " + place;
        }
        return "the greatest " + dimension(position, measured) + " of " + place;
    }

    private static String dimension(Position position, Type measured) {
        return last(position) instanceof Position.Depth ? "depth" : isDeclared(measured) ? "size" : "length";
    }

    /** What the size counts one of, such as "element of argument 1". */
    public static String unit(Position position, Type measured, String root) {
        if (position.steps().contains(new Position.Greatest())) {
            return "unit of " + describe(position, measured, root);
        }
        String place = place(position, measured, root);
        if (last(position) instanceof Position.Count count) {
            return count.constructor() + " cell in " + place;
        } else if (last(position) instanceof Position.Depth) {
            return "level of " + place;
        } else if (measured == Type.Scalar.INT || isDeclared(measured)) {
            return "unit of " + describe(position, measured, root);
        }
        return (measured == Type.Scalar.STRING ? "character of " : "element of ") + place;
    }

    private static String place(Position position, Type measured, String root) {
        String place = root;
        List<Position.Step> steps = position.steps();
        for (int index = 0; index < steps.size(); index++) {
            Position.Step step = steps.get(index);
            if (step instanceof Position.Component component) {
                place = "component " + (component.index() + 1) + " of " + place;
            } else if (step instanceof Position.Each) {
                place = "each element of " + place;
            } else if (step instanceof Position.Total || step instanceof Position.Greatest) {
                place = (index == steps.size() - 1 ? plural(measured) : "the elements of ") + place;
            } else if (step instanceof Position.Field field) {
                place = "field " + (field.index() + 1) + " of " + field.constructor() + " in " + place;
            }
        }
        return place;
    }

    private static String plural(Type element) {
        if (element instanceof Type.Data data && data.definition().kind() == DataType.Kind.LIST) {
            return "the lists in ";
        }
        return element == Type.Scalar.STRING ? "the strings in " : "the elements of ";
    }

    private static Position.@Nullable Step last(Position position) {
        return position.steps().isEmpty()
                ? null
                : position.steps().get(position.steps().size() - 1);
    }

    private static boolean isDeclared(Type type) {
        return type.is(DataType.Kind.DECLARED);
    }
}
