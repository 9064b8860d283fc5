package hume.analysis.wires;

import hume.analysis.facts.NetworkFacts;
import hume.analysis.math.Constraint;
import hume.analysis.math.Interval;
import hume.analysis.math.Linear;
import hume.analysis.math.Rational;
import hume.analysis.paths.Shape;
import hume.analysis.paths.Slot;
import hume.analysis.types.Position;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Goes between what is said of every element of a list and the greatest, least and total that the engines track. */
final class ElementRanges {
    private ElementRanges() {}

    /** The tracked positions that a limit on this one applies to. */
    static List<Position> tracked(Position position) {
        return Stream.of(new Position.Greatest(), new Position.Least())
                .map(step -> position.replacing(new Position.Each(), step))
                .distinct()
                .toList();
    }

    /** The position as a programmer writes it. */
    static Position written(Position tracked) {
        return tracked.replacing(new Position.Greatest(), new Position.Each())
                .replacing(new Position.Least(), new Position.Each());
    }

    /** A total lies between the length times the least element and the length times the greatest. */
    static List<Constraint> totals(Ranges values, Shape shape, int first) {
        List<Position> positions = shape.slots().stream().map(Slot::position).toList();
        List<Constraint> limits = new ArrayList<>();
        for (int slot = 0; slot < positions.size(); slot++) {
            List<Slot.Condition> conditions = shape.slots().get(slot).conditions();
            boolean greatest = positions.get(slot).steps().contains(new Position.Greatest());
            int total = positions.indexOf(positions
                    .get(slot)
                    .replacing(greatest ? new Position.Greatest() : new Position.Least(), new Position.Total()));
            Interval range = values.slots().get(slot).orElse(Interval.ALL);
            Rational end = greatest ? range.high() : range.low();
            if (total >= 0 && total != slot && end != null && !conditions.isEmpty()) {
                Linear product = Linear.variable(
                                first + conditions.get(conditions.size() - 1).slot())
                        .times(end);
                limits.add(
                        greatest
                                ? Constraint.atMost(Linear.variable(first + total), product)
                                : Constraint.atLeast(Linear.variable(first + total), product));
            }
        }
        return limits;
    }

    /** The ranges as they are reported: one for each element, in place of its greatest and least. */
    static List<NetworkFacts.Range> reported(List<NetworkFacts.Range> ranges) {
        Map<Position, Interval> merged = new LinkedHashMap<>();
        for (NetworkFacts.Range range : ranges) {
            Position each = written(range.position());
            // The greatest comes first.
            merged.merge(each, range.values(), (greatest, least) -> Interval.of(least.low(), greatest.high()));
        }
        return merged.entrySet().stream()
                .map(entry -> new NetworkFacts.Range(entry.getKey(), entry.getValue()))
                .toList();
    }
}
