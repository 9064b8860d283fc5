package hume.analysis.elements;

import hume.analysis.core.Function;
import hume.analysis.types.DataType;
import hume.analysis.types.Position;
import hume.analysis.types.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A place in an argument or the result that one number describes: an integer, a truth value, the length of a list, or a
 * value of a type variable, whose number only tells which value it is.
 *
 * @param argument its index, or {@link #RESULT}
 */
public record Leaf(int argument, Position position, Type type) {
    public static final int RESULT = -1;
    static final Position.Step EACH = new Position.Each();

    /** Types can double in size at each level, so only the first leaves of one are followed. */
    private static final int MOST_PLACES = 24;

    public static List<Leaf> of(int argument, Type type) {
        List<Leaf> places = new ArrayList<>(List.of(new Leaf(argument, Position.WHOLE, type)));
        for (int next = 0; next < places.size() && places.size() < MOST_PLACES; next++) {
            Leaf place = places.get(next);
            List<Type> parts = components(place.type);
            for (int index = 0; index < parts.size(); index++) {
                places.add(new Leaf(argument, place.position.then(new Position.Component(index)), parts.get(index)));
            }
            if (isCollection(place.type)) {
                places.add(new Leaf(argument, place.position.then(EACH), elementOf(place.type)));
            }
        }
        return places.stream()
                .filter(place -> isNumber(place.type) || place.isLength() || place.isOpaque())
                .toList();
    }

    /** The leaves of the arguments that have one size in each call. */
    public static List<Leaf> sizesOf(Function function) {
        return IntStream.range(0, function.parameters().size())
                .mapToObj(index -> of(index, function.parameters().get(index)))
                .flatMap(List::stream)
                .filter(leaf -> !leaf.position.isInElements() && !leaf.isOpaque())
                .toList();
    }

    /** The integers in the elements of list arguments, if the function gives a truth value. */
    public static List<Leaf> testedBy(Function function) {
        return IntStream.range(0, function.parameters().size())
                .filter(index -> function.result().is(DataType.Kind.BOOL)
                        && function.parameters().get(index).is(DataType.Kind.LIST))
                .mapToObj(index -> of(index, function.parameters().get(index)))
                .flatMap(List::stream)
                .filter(leaf -> leaf.type == Type.Scalar.INT && Collections.frequency(leaf.position.steps(), EACH) == 1)
                .toList();
    }

    public boolean isLength() {
        return type.is(DataType.Kind.LIST);
    }

    public boolean isTruth() {
        return type.is(DataType.Kind.BOOL);
    }

    boolean isOpaque() {
        return type instanceof Type.Variable;
    }

    static boolean isNumber(Type type) {
        return type == Type.Scalar.INT || type.is(DataType.Kind.BOOL);
    }

    static boolean isCollection(Type type) {
        return type.is(DataType.Kind.LIST) || type.is(DataType.Kind.VECTOR);
    }

    static Type elementOf(Type collection) {
        return ((Type.Data) collection).arguments().get(0);
    }

    /** Of a tuple, or of a function value, whose components are the arguments that it already has. */
    static List<Type> components(Type type) {
        return type instanceof Type.Data data && (type.is(DataType.Kind.TUPLE) || type.is(DataType.Kind.CLOSURE))
                ? data.fieldsOf(data.definition().constructors().get(0))
                : List.of();
    }
}
