package hume.analysis.soundness;

import hume.analysis.facts.Fact;
import hume.analysis.machine.Sizes;
import hume.analysis.machine.Value;
import hume.analysis.math.Rational;
import hume.analysis.types.Position;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Evaluates one comparison on real values. In it the same list means the same element, and "each" is outermost. */
final class Quantifiers {
    /** A variable: the way taken so far, the value that it leads to, and the steps that remain. */
    record Place(List<Object> way, Value value, List<Position.Step> steps) {
        Place moved(Value to) {
            return new Place(
                    Stream.concat(way.stream(), Stream.of(steps.get(0))).toList(), to, steps.subList(1, steps.size()));
        }

        boolean isAt(Position.Step step) {
            return !steps.isEmpty() && steps.get(0).equals(step);
        }

        boolean entersElements() {
            return steps.contains(EACH) || steps.contains(SOME) || steps.contains(BAG);
        }
    }

    private static final Position.Step EACH = new Position.Each();
    private static final Position.Step SOME = new Position.Some();
    private static final Position.Step BAG = new Position.Bag();

    private Quantifiers() {}

    static boolean holds(Fact comparison, Map<Integer, Place> given) {
        Map<Integer, Place> places = new TreeMap<>();
        for (Map.Entry<Integer, Place> entry : given.entrySet()) {
            Place place = entry.getValue();
            while (place.entersElements() && !place.isAt(EACH) && !place.isAt(SOME) && !place.isAt(BAG)) {
                Value.Data data = (Value.Data) place.value();
                Position.Step step = place.steps().get(0);
                if (step instanceof Position.Field field
                        && !field.constructor().equals(data.constructor().name())) {
                    return true;
                }
                place = place.moved(data.field(
                        step instanceof Position.Field field ? field.index() : ((Position.Component) step).index()));
            }
            places.put(entry.getKey(), place);
        }
        for (Position.Step quantifier : List.of(EACH, SOME)) {
            Place list = places.values().stream()
                    .filter(place -> place.isAt(quantifier))
                    .findFirst()
                    .orElse(null);
            if (list != null) {
                Predicate<Value> holdsOf = element -> {
                    Map<Integer, Place> chosen = new TreeMap<>(places);
                    chosen.replaceAll((variable, place) ->
                            place.isAt(quantifier) && place.way().equals(list.way()) ? place.moved(element) : place);
                    return holds(comparison, chosen);
                };
                Stream<Value> elements = Sizes.elements(list.value()).stream();
                return quantifier.equals(EACH) ? elements.allMatch(holdsOf) : elements.anyMatch(holdsOf);
            }
        }
        return places.values().stream().anyMatch(place -> place.isAt(BAG))
                ? holdsOfBags(comparison, places)
                : comparison.holds(variable -> size(Objects.requireNonNull(places.get(variable))));
    }

    /** Bags compare as the numbers of times that they hold each value do. */
    private static boolean holdsOfBags(Fact comparison, Map<Integer, Place> places) {
        Map<Integer, List<Object>> bags = new TreeMap<>();
        places.forEach((variable, place) -> bags.put(
                variable,
                Sizes.elements(place.value()).stream().map(Quantifiers::content).toList()));
        return bags.values().stream()
                .flatMap(List::stream)
                .distinct()
                .allMatch(content -> comparison.holds(variable ->
                        Rational.of(Collections.frequency(Objects.requireNonNull(bags.get(variable)), content))));
    }

    private static Object content(Value value) {
        return value instanceof Value.Data data
                ? List.of(
                        data.constructor().name(),
                        data.fields().stream().map(Quantifiers::content).toList())
                : value.asText();
    }

    private static Rational size(Place place) {
        return Rational.of(Sizes.at(place.value(), new Position(place.steps()))
                .orElseThrow(() -> new AssertionError("No size at " + place)));
    }
}
