package hume.analysis.shapely;

import hume.analysis.math.Allowance;
import hume.analysis.types.DataType;
import hume.analysis.types.Position;
import hume.analysis.types.Type;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The parts of a value whose sizes are followed: the elements of a list, and the fields of a tuple or a closure. */
final class Layout {
    /**
     * Where a size may be.
     *
     * @param route the index of the part that is taken at each level
     * @param depth how many lists it is inside
     */
    record Place(List<Integer> route, Position position, Type type, int depth) {}

    private Layout() {}

    static boolean isList(Type type) {
        return type.is(DataType.Kind.LIST);
    }

    static boolean hasLength(Type type) {
        return isList(type) || type == Type.Scalar.STRING;
    }

    static boolean isRecord(Type type) {
        return type.is(DataType.Kind.TUPLE) || type.is(DataType.Kind.CLOSURE);
    }

    static List<Type> parts(Type type) {
        if (type instanceof Type.Data data && isRecord(type)) {
            return data.fieldsOf(data.definition().constructors().get(0));
        }
        return type instanceof Type.Data data && isList(type) ? data.arguments() : List.of();
    }

    /** All the arguments of a call as one value. */
    static Type.Data tupleOf(List<Type> types) {
        return new Type.Data(DataType.tuple(types.size()), types);
    }

    /** The shallowest come first. */
    static List<Place> places(Type type) {
        List<Place> places = new ArrayList<>();
        collect(new Place(List.of(), Position.WHOLE, type, 0), places);
        places.sort(Comparator.comparingInt(Place::depth));
        return places;
    }

    private static void collect(Place place, List<Place> places) {
        Allowance.charge(1);
        if (place.type().hasSize()) {
            places.add(place);
        }
        List<Type> parts = parts(place.type());
        boolean list = isList(place.type());
        for (int index = 0; index < parts.size(); index++) {
            List<Integer> route = new ArrayList<>(place.route());
            route.add(index);
            Position position = place.position().then(step(place.type(), index));
            collect(new Place(route, position, parts.get(index), place.depth() + (list ? 1 : 0)), places);
        }
    }

    private static Position.Step step(Type type, int index) {
        if (type instanceof Type.Data data && type.is(DataType.Kind.CLOSURE)) {
            return new Position.Field(data.definition().constructors().get(0).name(), index);
        }
        return isList(type) ? new Position.Each() : new Position.Component(index);
    }
}
