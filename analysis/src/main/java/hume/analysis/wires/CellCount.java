package hume.analysis.wires;

import hume.analysis.core.Site;
import hume.analysis.core.Words;
import hume.analysis.cost.Piece;
import hume.analysis.math.Linear;
import hume.analysis.paths.Definitions;
import hume.analysis.paths.Instance;
import hume.analysis.paths.Procedure;
import hume.analysis.paths.Signature;
import hume.analysis.paths.Step;
import hume.analysis.paths.Trail;
import hume.analysis.sharing.Place;
import hume.analysis.types.Constructor;
import hume.analysis.types.DataType;
import hume.analysis.types.Type;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Counts the words that the cells at some places of a value take. It writes procedures that walk the value and allocate
 * that many, so that the ordinary engines can bound the count by the value's sizes.
 */
final class CellCount {
    private final Type root;
    private final Library library;
    private final List<Place> places;
    private final Map<Place, Map<Place.Step, Place>> fields;
    private final Set<Place> counted;
    private final Set<Place> onTheWay;
    private final Instance name;
    private final List<Procedure> repeaters = new ArrayList<>();

    private CellCount(Type root, Set<Place> counted, Library library) {
        this.root = root;
        this.library = library;
        this.counted = counted;
        fields = Place.fields(root);
        places = List.copyOf(fields.keySet());
        onTheWay = new HashSet<>(counted);
        for (boolean grew = true; grew; ) {
            grew = onTheWay.addAll(places.stream()
                    .filter(place -> fieldsOf(place).values().stream().anyMatch(onTheWay::contains))
                    .toList());
        }
        name = new Instance(
                "cells at "
                        + places.stream()
                                .filter(counted::contains)
                                .map(places::indexOf)
                                .toList(),
                List.of(root),
                0);
    }

    /** A bound over the sizes of the value. */
    static List<Piece> of(Type type, Set<Place> counted, Library library) {
        CellCount count = new CellCount(type, counted, library);
        List<Procedure> procedures = count.places.stream()
                .filter(count.onTheWay::contains)
                .map(count::walk)
                .toList();
        return library.summary(Stream.concat(procedures.stream(), count.repeaters.stream())
                        .toList())
                .costs()
                .netHeap();
    }

    private Map<Place.Step, Place> fieldsOf(Place place) {
        return fields.getOrDefault(place, Map.of());
    }

    private Procedure walk(Place place) {
        Type type = place.typeIn(root);
        Trail trail = Trail.enter(Signature.of(List.of(type), Type.unit(), library.shapes()));
        if (type instanceof Type.Data data && !place.includesBelow() && !isEndless(data.definition())) {
            data.definition().constructors().forEach(constructor -> walk(place, data, constructor, trail.fork()));
        } else {
            Linear words = type == Type.Scalar.FLOAT ? Linear.constant(Words.FLOAT) : trail.fresh();
            trail.add(new Step.Allocate(
                    type == Type.Scalar.STRING ? trail.argument(0).get(0).plus(Words.EMPTY_STRING) : words));
            trail.leave(List.of());
        }
        return trail.procedure(name.withPart(places.indexOf(place)), List.of(type));
    }

    /** A walk over such a type never returns, and so would count nothing, though {@code *} ends its values. */
    private static boolean isEndless(DataType definition) {
        return Definitions.isRecursive(definition) && !Definitions.canEnd(definition);
    }

    private void walk(Place place, Type.Data type, Constructor constructor, Trail trail) {
        // Where all of a value counts, the first element of a vector can stand for the others.
        boolean shared = Place.Step.isShared(constructor)
                || (type.definition().kind() == DataType.Kind.VECTOR && counted.containsAll(places));
        List<List<Linear>> sizes =
                shared ? List.of() : library.shapes().of(type).match(constructor, trail.argument(0), trail);
        if (counted.contains(place)) {
            trail.allocate(Words.of(constructor, library.unboxesEnumerations()));
        }
        Place elements = shared ? fieldsOf(place).get(new Place.Step(constructor, 0)) : null;
        if (elements != null && onTheWay.contains(elements)) {
            walkMany(elements, constructor.fields().size(), trail);
        }
        for (int field = 0; field < sizes.size(); field++) {
            Place below = fieldsOf(place).get(new Place.Step(constructor, field));
            if (below != null && onTheWay.contains(below)) {
                trail.add(new Step.Call(name.withPart(places.indexOf(below)), sizes.get(field), 0, Site.nowhere()));
            }
        }
        trail.leave(List.of());
    }

    /** Walks that many values, of which only the type is known. Halving keeps the number of calls small. */
    private void walkMany(Place place, int count, Trail trail) {
        if (count % 2 == 1) {
            List<Linear> sizes = trail.anyValue(library.shapes().of(place.typeIn(root)));
            trail.add(new Step.Call(name.withPart(places.indexOf(place)), sizes, 0, Site.nowhere()));
        }
        if (count > 1) {
            Trail half = Trail.enter(Signature.of(List.of(), Type.unit(), library.shapes()));
            walkMany(place, count / 2, half);
            half.leave(List.of());
            Instance repeater = name.withPart(places.size() + repeaters.size());
            repeaters.add(half.procedure(repeater, List.of()));
            Step call = new Step.Call(repeater, List.of(), 0, Site.nowhere());
            trail.add(call);
            trail.add(call);
        }
    }
}
