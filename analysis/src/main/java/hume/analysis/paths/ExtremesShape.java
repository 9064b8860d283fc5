package hume.analysis.paths;

import hume.analysis.math.Constraint;
import hume.analysis.math.Interval;
import hume.analysis.math.Linear;
import hume.analysis.math.Rational;
import hume.analysis.types.Constructor;
import hume.analysis.types.Position;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A list that also has the greatest and the least of some sizes of its elements, both 0 if it is empty. Between them
 * they say what holds of every element (Chin, Khoo and Xu, "Extending Sized Type with Collection Analysis").
 */
final class ExtremesShape implements Shape {
    /** Each one triples the cases of a cons. */
    private static final int MOST_TRACKED = 2;

    private final Shape list;
    private final List<Slot> slots;
    private final List<Integer> tracked;

    ExtremesShape(Shape list, Shape element) {
        this.list = list;
        slots = new ArrayList<>(list.slots());
        tracked = IntStream.range(0, element.slots().size())
                .filter(slot -> isTracked(element.slots().get(slot)))
                .limit(MOST_TRACKED)
                .boxed()
                .toList();
        for (int index : tracked) {
            Slot slot = element.slots().get(index);
            for (Position.Step step : List.of(new Position.Greatest(), new Position.Least())) {
                slots.add(new Slot(
                        slot.position().under(step),
                        slot.type(),
                        slot.range().join(Interval.point(Rational.ZERO)),
                        List.of(Slot.Condition.nonEmpty(0))));
            }
        }
    }

    private static boolean isTracked(Slot slot) {
        return slot.conditions().isEmpty()
                && !slot.isDiscrete()
                && !slot.range().isPoint();
    }

    @Override
    public List<Slot> slots() {
        return slots;
    }

    private Linear greatest(List<Linear> sizes, int index) {
        return sizes.get(list.slots().size() + 2 * index);
    }

    private Linear least(List<Linear> sizes, int index) {
        return sizes.get(list.slots().size() + 2 * index + 1);
    }

    @Override
    public List<Constraint> invariant(List<Linear> sizes) {
        List<Constraint> facts = new ArrayList<>(list.invariant(sizes));
        IntStream.range(0, tracked.size())
                .forEach(index -> facts.add(Constraint.atMost(least(sizes, index), greatest(sizes, index))));
        return facts;
    }

    @Override
    public List<Linear> build(Constructor constructor, List<List<Linear>> fields, Trail trail) {
        List<Linear> sizes = new ArrayList<>(list.build(constructor, fields, trail));
        while (sizes.size() < slots.size()) {
            sizes.add(fields.isEmpty() ? Linear.ZERO : trail.fresh());
        }
        for (int index = 0; index < tracked.size() && !fields.isEmpty(); index++) {
            Linear head = fields.get(0).get(tracked.get(index));
            List<Linear> tail = fields.get(1);
            Linear high = greatest(tail, index);
            Linear low = least(tail, index);
            Constraint more = Constraint.atLeast(tail.get(0), Linear.constant(1));
            trail.assumeAny(List.of(
                    ends(sizes, index, head, head, Constraint.equal(tail.get(0), Linear.ZERO)),
                    ends(sizes, index, low, high, more, Constraint.atMost(low, head), Constraint.atMost(head, high)),
                    ends(sizes, index, head, high, more, Constraint.atMost(head.plus(1), low)),
                    ends(sizes, index, low, head, more, Constraint.atMost(high.plus(1), head))));
        }
        return sizes;
    }

    private List<Constraint> ends(List<Linear> sizes, int index, Linear low, Linear high, Constraint... when) {
        return Stream.concat(
                        Stream.of(when),
                        Stream.of(
                                Constraint.equal(least(sizes, index), low),
                                Constraint.equal(greatest(sizes, index), high)))
                .toList();
    }

    /** Says only that the head and the tail's ends lie between the list's, which takes fewer cases than which is which. */
    @Override
    public List<List<Linear>> match(Constructor constructor, List<Linear> sizes, Trail trail) {
        List<List<Linear>> fields = list.match(
                constructor,
                constructor.fields().isEmpty()
                        ? sizes
                        : sizes.subList(0, list.slots().size()),
                trail);
        if (fields.isEmpty()) {
            return fields;
        }
        List<Linear> tail = new ArrayList<>(fields.get(1));
        while (tail.size() < slots.size()) {
            tail.add(trail.fresh());
        }
        List<Constraint> last = new ArrayList<>(List.of(Constraint.equal(tail.get(0), Linear.ZERO)));
        List<Constraint> more = new ArrayList<>(List.of(Constraint.atLeast(tail.get(0), Linear.constant(1))));
        for (int index = 0; index < tracked.size(); index++) {
            Linear head = fields.get(0).get(tracked.get(index));
            last.addAll(ends(sizes, index, head, head));
            last.addAll(ends(tail, index, Linear.ZERO, Linear.ZERO));
            for (Linear inner : List.of(head, least(tail, index), greatest(tail, index))) {
                more.add(Constraint.atLeast(inner, least(sizes, index)));
                more.add(Constraint.atMost(inner, greatest(sizes, index)));
            }
            more.add(Constraint.atMost(least(tail, index), greatest(tail, index)));
        }
        trail.assumeAny(List.of(last, more));
        return List.of(fields.get(0), tail);
    }
}
