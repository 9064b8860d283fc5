package hume.analysis.wires;

import hume.analysis.facts.NetworkFacts;
import hume.analysis.math.Constraint;
import hume.analysis.math.Interval;
import hume.analysis.math.Linear;
import hume.analysis.math.Polyhedron;
import hume.analysis.math.Rational;
import hume.analysis.math.Unions;
import hume.analysis.paths.Shape;
import hume.analysis.paths.Slot;
import hume.analysis.types.Position;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The values that a wire may carry.
 *
 * @param any false if it never carries one
 * @param slots for each size of the type, its interval among the values that have it; empty if none has
 */
record Ranges(boolean any, List<Optional<Interval>> slots) {
    /** With more combinations of constructors than this, further ones are not told apart. */
    private static final int MOST_COMBINATIONS = 16;

    static Ranges none(Shape shape) {
        return new Ranges(false, Collections.nCopies(shape.slots().size(), Optional.empty()));
    }

    static Ranges all(Shape shape) {
        return new Ranges(
                true,
                shape.slots().stream().map(slot -> Optional.of(slot.range())).toList());
    }

    /** The values whose sizes are the variables from {@code first} on. */
    static Ranges of(Shape shape, Polyhedron sizes, int first) {
        List<Optional<Interval>> slots = new ArrayList<>();
        for (Slot slot : shape.slots()) {
            Linear size = Linear.variable(first + slots.size());
            List<Constraint> present = new ArrayList<>(Slot.within(size, slot.range()));
            slot.conditions().forEach(condition -> present.add(condition.at(first)));
            slots.add(Optional.ofNullable(Unions.meet(sizes, present)).map(part -> whole(part.range(size))));
        }
        return new Ranges(true, slots);
    }

    private static Interval whole(Interval range) {
        Rational low = range.low();
        Rational high = range.high();
        Interval rounded = Interval.of(low == null ? null : low.ceiling(), high == null ? null : high.floor());
        return low != null && high != null && low.ceiling().compareTo(high.floor()) > 0
                ? Interval.point(low.floor())
                : rounded;
    }

    Ranges join(Ranges other) {
        List<Optional<Interval>> joined = new ArrayList<>();
        for (int slot = 0; slot < slots.size(); slot++) {
            Optional<Interval> theirs = other.slots.get(slot);
            joined.add(slots.get(slot)
                    .map(own -> theirs.map(own::join).orElse(own))
                    .or(() -> theirs));
        }
        return new Ranges(any || other.any, joined);
    }

    Ranges with(int slot, Optional<Interval> range) {
        List<Optional<Interval>> changed = new ArrayList<>(slots);
        changed.set(slot, range);
        return new Ranges(any, changed);
    }

    /** Leaves out the values whose size at that slot is outside the interval. */
    Ranges meet(int slot, Interval limit) {
        Polyhedron both = Polyhedron.of(Slot.within(Linear.variable(0), limit));
        return with(
                slot,
                slots.get(slot)
                        .map(own -> both.and(Slot.within(Linear.variable(0), own)))
                        .filter(part -> !part.isEmpty())
                        .map(part -> part.range(Linear.variable(0))));
    }

    /** Narrows each of some polyhedra to these values, whose sizes are the variables from {@code first} on. */
    List<Polyhedron> restrict(List<Polyhedron> parts, Shape shape, int first) {
        List<Constraint> totals = ElementRanges.totals(this, shape, first);
        List<Polyhedron> narrowed = parts.stream().map(part -> part.and(totals)).toList();
        for (int index = 0; index < slots.size(); index++) {
            Slot.Condition nonEmpty = Slot.Condition.nonEmpty(index);
            if (narrowed.size() <= MOST_COMBINATIONS / 2
                    && shape.slots().stream().anyMatch(slot -> slot.conditions().contains(nonEmpty))) {
                narrowed = Unions.intersect(
                        narrowed,
                        Stream.of(
                                        nonEmpty.at(first),
                                        nonEmpty.at(first).negations().get(0))
                                .map(Polyhedron.ALL::and)
                                .toList());
            }
            List<Polyhedron> next = new ArrayList<>();
            for (Polyhedron part : narrowed) {
                Polyhedron within = restrict(part, shape.slots().get(index), index, first);
                boolean split = shape.slots().get(index).position().isTag() && narrowed.size() <= MOST_COMBINATIONS / 2;
                next.addAll(split ? byConstructor(within, Linear.variable(first + index)) : List.of(within));
            }
            next.removeIf(Polyhedron::isEmpty);
            narrowed = next;
        }
        return narrowed;
    }

    private Polyhedron restrict(Polyhedron part, Slot slot, int index, int first) {
        List<Constraint> present =
                slot.conditions().stream().map(condition -> condition.at(first)).toList();
        Interval absent = Interval.point(Rational.ZERO);
        Optional<Interval> range = slots.get(index);
        if (!present.stream().allMatch(part::entails)) {
            range = Optional.of(
                    part.and(present).isEmpty()
                            ? absent
                            : range.map(absent::join).orElse(absent));
        }
        return range.map(values -> part.and(Slot.within(Linear.variable(first + index), values)))
                .orElse(Polyhedron.EMPTY);
    }

    private static List<Polyhedron> byConstructor(Polyhedron part, Linear tag) {
        Rational low = part.isEmpty() ? null : part.minimum(tag);
        Rational high = part.isEmpty() ? null : part.maximum(tag);
        if (low == null || high == null) {
            return List.of(part);
        }
        List<Polyhedron> parts = new ArrayList<>();
        for (long index = low.ceiling().longValueExact(); index <= high.floor().longValueExact(); index++) {
            parts.add(part.and(Constraint.equal(tag, Linear.constant(index))));
        }
        return parts;
    }

    /** The range of each size that some value has, apart from the tags of constructors. */
    List<NetworkFacts.Range> tracked(Shape shape) {
        List<NetworkFacts.Range> sizes = new ArrayList<>();
        for (int slot = 0; slot < slots.size(); slot++) {
            Position position = shape.slots().get(slot).position();
            slots.get(slot)
                    .filter(range -> !position.isTag())
                    .ifPresent(range -> sizes.add(new NetworkFacts.Range(position, range)));
        }
        return sizes;
    }
}
