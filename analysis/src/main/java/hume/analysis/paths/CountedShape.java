package hume.analysis.paths;

import hume.analysis.math.Constraint;
import hume.analysis.math.Interval;
import hume.analysis.math.Linear;
import hume.analysis.math.Rational;
import hume.analysis.types.Constructor;
import hume.analysis.types.DataType;
import hume.analysis.types.Position;
import hume.analysis.types.Type;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A recursive data type has a count for each constructor, beside any declared measure. A linear bound over the counts is
 * a potential for each constructor (Hofmann and Jost, "Static Prediction of Heap Space Usage for First-Order Functional
 * Programs"). A tree with no declared measure also has a depth.
 */
final class CountedShape implements Shape {
    private static final int MOST_COUNTS = 12;
    private static final int MOST_BRANCHES_FOR_DEPTH = 3;

    private final Type.Data type;
    private final Shape declared;
    private final Shapes shapes;
    private final List<Constructor> counted;
    private final Set<DataType> family;
    private final boolean direct;
    private final boolean hasDepth;
    private final int first;
    private final List<Slot> slots;

    private CountedShape(
            Type.Data type, Shape declared, Set<DataType> family, List<Constructor> counted, Shapes shapes) {
        this.type = type;
        this.declared = declared;
        this.family = family;
        this.counted = counted;
        this.shapes = shapes;
        direct = family.size() == 1
                && counted.stream()
                        .flatMap(constructor -> constructor.fields().stream())
                        .allMatch(field -> isOwn(field) || !Definitions.mentions(field, family));
        int branches = counted.stream()
                .mapToInt(constructor -> ownFields(constructor).size())
                .max()
                .orElse(0);
        hasDepth = direct && declared.slots().isEmpty() && branches > 1 && branches <= MOST_BRANCHES_FOR_DEPTH;
        slots = new ArrayList<>(declared.slots());
        if (hasDepth) {
            addSlot(new Position.Depth());
        }
        first = slots.size();
        counted.forEach(constructor -> addSlot(new Position.Count(constructor.name())));
    }

    /** Only the declared shape, where there are too many constructors or some could not be counted exactly. */
    static Shape of(Type.Data type, Shape declared, Shapes shapes) {
        Set<DataType> family = new TreeSet<>(Comparator.comparing(DataType::name));
        Definitions.below(type.definition()).stream()
                .filter(other -> other.kind() == DataType.Kind.DECLARED
                        && Definitions.below(other).contains(type.definition()))
                .forEach(family::add);
        Set<DataType> members = new LinkedHashSet<>(family);
        // The count of a leaf follows from the others, and an equation is solved for its last variable.
        List<Constructor> counted = members.stream()
                .flatMap(member -> member.constructors().stream())
                .sorted(Comparator.comparing(constructor ->
                        constructor.fields().stream().noneMatch(field -> Definitions.mentions(field, members))))
                .toList();
        boolean countable = counted.size() <= MOST_COUNTS
                && members.stream().allMatch(Definitions::canEnd)
                && type.arguments().stream().noneMatch(argument -> Definitions.mentions(argument, members))
                && counted.stream()
                        .flatMap(constructor -> constructor.fields().stream())
                        .allMatch(field -> isCountable(field, members));
        return countable ? new CountedShape(type, declared, members, counted, shapes) : declared;
    }

    /** A field may hold members of the family directly, or in one list. */
    private static boolean isCountable(Type field, Set<DataType> family) {
        if (!(field instanceof Type.Data data) || !Definitions.mentions(field, family)) {
            return true;
        }
        Type held = data.definition().kind() == DataType.Kind.LIST
                ? data.arguments().get(0)
                : data;
        return held instanceof Type.Data member
                && family.contains(member.definition())
                && member.arguments().stream().noneMatch(argument -> Definitions.mentions(argument, family));
    }

    private void addSlot(Position.Step step) {
        slots.add(new Slot(Position.WHOLE.then(step), type, Interval.of(Rational.ZERO, null), List.of()));
    }

    private boolean isOwn(Type field) {
        return field instanceof Type.Data data && data.definition().equals(type.definition());
    }

    private List<Integer> ownFields(Constructor constructor) {
        return IntStream.range(0, constructor.fields().size())
                .filter(field -> isOwn(constructor.fields().get(field)))
                .boxed()
                .toList();
    }

    @Override
    public List<Slot> slots() {
        return slots;
    }

    @Override
    public List<Constraint> invariant(List<Linear> sizes) {
        Linear cells = Linear.ZERO;
        Linear branching = Linear.ZERO;
        Linear pointers = Linear.constant(1);
        for (int index = 0; index < counted.size(); index++) {
            Linear count = sizes.get(first + index);
            int branches = ownFields(counted.get(index)).size();
            cells = counted.get(index).owner().equals(type.definition()) ? cells.plus(count) : cells;
            branching = branches > 0 ? branching.plus(count) : branching;
            pointers = pointers.plus(count.times(branches));
        }
        // Each cell but the root is a field of another.
        List<Constraint> facts = new ArrayList<>(
                List.of(direct ? Constraint.equal(cells, pointers) : Constraint.atLeast(cells, Linear.constant(1))));
        if (hasDepth) {
            facts.add(Constraint.atMost(sizes.get(0), branching));
        } else if (direct && first > 0) {
            facts.addAll(measureByCounts(sizes));
        }
        return facts;
    }

    /** If each constructor adds at most so much to the measures of its fields, the counts limit the measure. */
    private List<Constraint> measureByCounts(List<Linear> sizes) {
        if (!(shapes.measure(type.definition()) instanceof Measure.Sound measure)) {
            return List.of();
        }
        Linear least = Linear.ZERO;
        Linear most = Linear.ZERO;
        for (int index = 0; index < counted.size(); index++) {
            Interval added = measure.increments().get(counted.get(index).index());
            Rational low = added.low();
            Rational high = added.high();
            least = least == null || low == null
                    ? null
                    : least.plus(sizes.get(first + index).times(low));
            most = most == null || high == null
                    ? null
                    : most.plus(sizes.get(first + index).times(high));
        }
        return Stream.concat(
                        Stream.ofNullable(least).map(limit -> Constraint.atLeast(sizes.get(0), limit)),
                        Stream.ofNullable(most).map(limit -> Constraint.atMost(sizes.get(0), limit)))
                .toList();
    }

    @Override
    public List<Linear> build(Constructor constructor, List<List<Linear>> fields, Trail trail) {
        List<Linear> sizes = new ArrayList<>(declared.build(constructor, fields, trail));
        if (hasDepth) {
            sizes.add(ownFields(constructor).isEmpty() ? Linear.ZERO : trail.fresh());
            relateDepth(constructor, sizes.get(0), fields, trail);
        }
        counted.forEach(each -> sizes.add(count(each, constructor, fields, trail)));
        return sizes;
    }

    @Override
    public List<List<Linear>> match(Constructor constructor, List<Linear> sizes, Trail trail) {
        List<List<Linear>> fields = declared.match(constructor, sizes, trail);
        trail.assumeAny(List.of(IntStream.range(0, counted.size())
                .mapToObj(index -> Constraint.equal(
                        sizes.get(first + index), count(counted.get(index), constructor, fields, trail)))
                .toList()));
        if (hasDepth) {
            relateDepth(constructor, sizes.get(0), fields, trail);
        }
        return fields;
    }

    private Linear count(Constructor wanted, Constructor constructor, List<List<Linear>> fields, Trail trail) {
        Linear count = Linear.constant(wanted.equals(constructor) ? 1 : 0);
        for (int field = 0; field < fields.size(); field++) {
            if (Definitions.mentions(constructor.fields().get(field), family)) {
                count = count.plus(size(new Position.Count(wanted.name()), constructor, field, fields, trail));
            }
        }
        return count;
    }

    /** The size of a field whose position ends in that step. */
    private Linear size(
            Position.Step last, Constructor constructor, int field, List<List<Linear>> fields, Trail trail) {
        List<Slot> own = shapes.of(type.fieldsOf(constructor).get(field)).slots();
        return IntStream.range(0, own.size())
                .filter(slot -> own.get(slot).position().steps().contains(last)
                        && own.get(slot).position().isExtreme() == last instanceof Position.Depth)
                .mapToObj(fields.get(field)::get)
                .findFirst()
                .orElseGet(trail::fresh);
    }

    private void relateDepth(Constructor constructor, Linear depth, List<List<Linear>> fields, Trail trail) {
        List<Linear> below = ownFields(constructor).stream()
                .map(field -> size(new Position.Depth(), constructor, field, fields, trail))
                .toList();
        List<List<Constraint>> alternatives = new ArrayList<>();
        for (Linear deepest : below) {
            Stream<Constraint> others = below.stream().map(other -> Constraint.atMost(other, deepest));
            alternatives.add(Stream.concat(Stream.of(Constraint.equal(depth, deepest.plus(1))), others)
                    .toList());
        }
        trail.assumeAny(below.isEmpty() ? List.of(List.of(Constraint.equal(depth, Linear.ZERO))) : alternatives);
    }
}
