package hume.analysis.paths;

import hume.analysis.math.Constraint;
import hume.analysis.math.Interval;
import hume.analysis.math.Linear;
import hume.analysis.math.Rational;
import hume.analysis.types.Constructor;
import hume.analysis.types.Position;
import hume.analysis.types.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A list has its length, and the total over its elements of each size that counts cells. An element that is taken out
 * gets sizes of its own: one variable for them all would claim that the elements are alike.
 */
final class ListShape implements Shape {
    private static final int MOST_TOTALS = 12;

    private final Shape element;
    private final List<Slot> slots = new ArrayList<>();

    /** The element's slots that are added up. */
    private final List<Integer> totalled = new ArrayList<>();

    ListShape(Type.Data type, Shape element, boolean addsIntegers) {
        this.element = element;
        Interval counts = Interval.of(Rational.ZERO, null);
        slots.add(new Slot(Position.WHOLE, type, counts, List.of()));
        for (int index = 0; index < element.slots().size() && totalled.size() < MOST_TOTALS; index++) {
            Slot slot = element.slots().get(index);
            boolean addsUp = slot.range().high() == null
                    && (addsIntegers || counts.contains(slot.range()))
                    && !slot.position().isExtreme();
            if (addsUp && slot.conditions().isEmpty()) {
                totalled.add(index);
                slots.add(new Slot(
                        slot.position().under(new Position.Total()),
                        slot.type(),
                        counts.contains(slot.range()) ? counts : Interval.ALL,
                        List.of()));
            }
        }
    }

    @Override
    public List<Slot> slots() {
        return slots;
    }

    /** What holds of each element, added up over them all. */
    @Override
    public List<Constraint> invariant(List<Linear> sizes) {
        List<Constraint> facts = new ArrayList<>();
        for (Constraint each :
                element.invariant(IntStream.range(0, element.slots().size())
                        .mapToObj(Linear::variable)
                        .toList())) {
            if (totalled.containsAll(each.variables())) {
                Rational constant = each.form().constantTerm();
                Linear total = each.form()
                        .plus(constant.negate())
                        .substitute(slot -> sizes.get(1 + totalled.indexOf(slot)))
                        .plus(sizes.get(0).times(constant));
                facts.add(
                        each.isEquality()
                                ? Constraint.equal(total, Linear.ZERO)
                                : Constraint.atLeast(total, Linear.ZERO));
            }
        }
        return facts;
    }

    @Override
    public List<Linear> build(Constructor constructor, List<List<Linear>> fields, Trail trail) {
        return fields.isEmpty()
                ? Collections.nCopies(slots.size(), Linear.ZERO)
                : shifted(fields.get(1), fields.get(0), 1);
    }

    @Override
    public List<List<Linear>> match(Constructor constructor, List<Linear> sizes, Trail trail) {
        if (constructor.fields().isEmpty()) {
            trail.assumeAny(List.of(sizes.stream()
                    .map(size -> Constraint.equal(size, Linear.ZERO))
                    .toList()));
            return List.of();
        }
        List<Linear> head = trail.anyValue(element);
        List<Linear> tail = shifted(sizes, head, -1);
        trail.assumeAny(List.of(Stream.concat(
                        IntStream.range(0, slots.size())
                                .boxed()
                                .flatMap(slot -> Slot.within(
                                        tail.get(slot), slots.get(slot).range())
                                        .stream()),
                        invariant(tail).stream())
                .toList()));
        return List.of(head, tail);
    }

    /** The sizes of a list with one element more, or one less. */
    private List<Linear> shifted(List<Linear> list, List<Linear> head, int sign) {
        List<Linear> sizes = new ArrayList<>(List.of(list.get(0).plus(sign)));
        totalled.forEach(
                slot -> sizes.add(list.get(sizes.size()).plus(head.get(slot).times(sign))));
        return sizes;
    }
}
