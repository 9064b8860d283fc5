package hume.analysis.paths;

import hume.analysis.math.Constraint;
import hume.analysis.math.Interval;
import hume.analysis.math.Linear;
import hume.analysis.types.Constructor;
import hume.analysis.types.MeasureFact;
import hume.analysis.types.Position;
import hume.analysis.types.Type;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A type with at most one size, which comparisons relate to the sizes of each constructor's fields. */
final class MeasuredShape implements Shape {
    interface Definition {
        List<List<MeasureFact>> alternatives(Constructor constructor);
    }

    private final Type type;
    private final List<Slot> slots;
    private final Definition definition;
    private final Shapes shapes;

    /** @param range null if the type has no size */
    MeasuredShape(Type type, @Nullable Interval range, Definition definition, Shapes shapes) {
        this.type = type;
        this.slots = range == null ? List.of() : List.of(new Slot(Position.WHOLE, type, range, List.of()));
        this.definition = definition;
        this.shapes = shapes;
    }

    @Override
    public List<Slot> slots() {
        return slots;
    }

    @Override
    public List<Linear> build(Constructor constructor, List<List<Linear>> fields, Trail trail) {
        if (slots.isEmpty()) {
            return List.of();
        }
        List<Linear> fieldSizes = wholeSizes(constructor, fields, trail);
        List<List<MeasureFact>> alternatives = definition.alternatives(constructor);
        if (alternatives.size() == 1) {
            // The measure is total, so an equation for the size says all there is to say.
            for (MeasureFact fact : alternatives.get(0)) {
                if (fact.equality() && Math.abs(fact.whole()) == 1) {
                    return List.of(form(fact, Linear.ZERO, fieldSizes).times(-fact.whole()));
                }
            }
        }
        Linear size = trail.fresh();
        trail.assumeAny(constraints(alternatives, size, fieldSizes));
        return List.of(size);
    }

    @Override
    public List<List<Linear>> match(Constructor constructor, List<Linear> sizes, Trail trail) {
        List<List<Linear>> fields = new ArrayList<>();
        for (Type field : ((Type.Data) type).fieldsOf(constructor)) {
            fields.add(trail.anyValue(shapes.of(field)));
        }
        if (!slots.isEmpty()) {
            trail.assumeAny(constraints(
                    definition.alternatives(constructor), sizes.get(0), wholeSizes(constructor, fields, trail)));
        }
        return fields;
    }

    private List<Linear> wholeSizes(Constructor constructor, List<List<Linear>> fields, Trail trail) {
        List<Type> types = ((Type.Data) type).fieldsOf(constructor);
        List<Linear> sizes = new ArrayList<>();
        for (int field = 0; field < types.size(); field++) {
            List<Slot> own = shapes.of(types.get(field)).slots();
            boolean measured = !own.isEmpty() && own.get(0).position().equals(Position.WHOLE);
            sizes.add(measured ? fields.get(field).get(0) : trail.fresh());
        }
        return sizes;
    }

    static List<List<Constraint>> constraints(List<List<MeasureFact>> alternatives, Linear whole, List<Linear> fields) {
        List<List<Constraint>> all = new ArrayList<>();
        for (List<MeasureFact> alternative : alternatives) {
            List<Constraint> constraints = new ArrayList<>();
            for (MeasureFact fact : alternative) {
                Linear form = form(fact, whole, fields);
                constraints.add(
                        fact.equality() ? Constraint.equal(form, Linear.ZERO) : Constraint.atLeast(form, Linear.ZERO));
            }
            all.add(constraints);
        }
        return all;
    }

    private static Linear form(MeasureFact fact, Linear whole, List<Linear> fields) {
        Linear form = whole.times(fact.whole()).plus(fact.constant());
        for (int field = 0; field < fields.size(); field++) {
            form = form.plus(fields.get(field).times(fact.fields().get(field)));
        }
        return form;
    }
}
