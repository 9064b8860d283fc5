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

/**
 * A tuple, or a data type that is not recursive, has all the sizes of its fields. Where it has several constructors,
 * a first size tells which one built the value, and the fields of the others have size 0.
 */
final class RecordShape implements Shape {
    private final boolean tagged;
    private final List<Shape> fieldShapes = new ArrayList<>();
    private final List<Slot> slots = new ArrayList<>();

    /** For each constructor, the first slot of each field, and then the slot after the last. */
    private final List<List<Integer>> boundaries = new ArrayList<>();

    RecordShape(Type.Data type, Shapes shapes) {
        List<Constructor> constructors = type.definition().constructors();
        tagged = constructors.size() > 1;
        if (tagged) {
            Interval indices = Interval.of(Rational.ZERO, Rational.of(constructors.size() - 1L));
            slots.add(new Slot(Position.WHOLE.under(new Position.Tag()), type, indices, List.of()));
        }
        for (Constructor constructor : constructors) {
            List<Integer> starts = new ArrayList<>(List.of(slots.size()));
            List<Type> fields = type.fieldsOf(constructor);
            for (int field = 0; field < fields.size(); field++) {
                addField(constructor, field, shapes.of(fields.get(field)));
                starts.add(slots.size());
            }
            boundaries.add(starts);
        }
    }

    private void addField(Constructor constructor, int field, Shape shape) {
        Position.Step step = Position.into(constructor, field);
        int offset = slots.size();
        fieldShapes.add(shape);
        for (Slot inner : shape.slots()) {
            List<Slot.Condition> conditions = new ArrayList<>();
            if (tagged) {
                conditions.add(new Slot.Condition(0, constructor.index()));
            }
            inner.conditions()
                    .forEach(below -> conditions.add(new Slot.Condition(offset + below.slot(), below.constructor())));
            Interval range = tagged ? inner.range().join(Interval.point(Rational.ZERO)) : inner.range();
            slots.add(new Slot(inner.position().under(step), inner.type(), range, List.copyOf(conditions)));
        }
    }

    /** The fields of a constructor that was not used are all 0, which breaks their invariants. */
    @Override
    public List<Constraint> invariant(List<Linear> sizes) {
        List<Constraint> facts = new ArrayList<>();
        for (int field = 0; field < fieldShapes.size() && !tagged; field++) {
            List<Linear> own = sizes.subList(
                    boundaries.get(0).get(field), boundaries.get(0).get(field + 1));
            // A few declarations can nest exponentially many fields that have no sizes.
            facts.addAll(own.isEmpty() ? List.of() : fieldShapes.get(field).invariant(own));
        }
        return facts;
    }

    boolean hasSizedField() {
        return slots.size() > (tagged ? 1 : 0);
    }

    @Override
    public List<Slot> slots() {
        return slots;
    }

    @Override
    public List<Linear> build(Constructor constructor, List<List<Linear>> fields, Trail trail) {
        List<Linear> sizes = new ArrayList<>(Collections.nCopies(slots.size(), Linear.ZERO));
        if (tagged) {
            sizes.set(0, Linear.constant(constructor.index()));
        }
        int slot = boundaries.get(constructor.index()).get(0);
        for (List<Linear> field : fields) {
            for (Linear size : field) {
                sizes.set(slot++, size);
            }
        }
        return sizes;
    }

    @Override
    public List<List<Linear>> match(Constructor constructor, List<Linear> sizes, Trail trail) {
        if (tagged) {
            trail.assume(Constraint.equal(sizes.get(0), Linear.constant(constructor.index())));
        }
        List<Integer> starts = boundaries.get(constructor.index());
        List<List<Linear>> fields = new ArrayList<>();
        for (int field = 0; field + 1 < starts.size(); field++) {
            fields.add(sizes.subList(starts.get(field), starts.get(field + 1)));
        }
        return fields;
    }
}
