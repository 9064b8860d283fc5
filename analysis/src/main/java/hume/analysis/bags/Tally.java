package hume.analysis.bags;

import hume.analysis.math.Linear;
import hume.analysis.types.Constructor;
import hume.analysis.types.DataType;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value, as its weight and those of its parts. Whatever is not known gets a variable when it is first asked for. */
final class Tally {
    /** Goes on once for each thing that an element of a list may be. */
    interface Members {
        void each(Path path, BiConsumer<Path, Tally> next);
    }

    private record Place(DataType owner, int constructor, int field) {
        Place(Constructor constructor, int field) {
            this(constructor.owner(), constructor.index(), field);
        }
    }

    private final Supplier<Linear> variables;
    private final Map<FlowSlot.Quantity, Linear> quantities = new EnumMap<>(FlowSlot.Quantity.class);
    private final Map<Place, Tally> fields = new HashMap<>();
    private @Nullable Tally parent;
    private @Nullable Members members;

    /** Nothing is known of it. */
    Tally(Supplier<Linear> variables) {
        this.variables = variables;
    }

    /** A value that was taken apart and is put together again unchanged is the same value, and so weighs the same. */
    static Tally built(Constructor constructor, List<Tally> parts, Supplier<Linear> variables) {
        Map<Place, Tally> fields = new HashMap<>();
        for (int index = 0; index < parts.size(); index++) {
            fields.put(new Place(constructor, index), parts.get(index));
        }
        Tally original = parts.isEmpty() ? null : parts.get(0).parent;
        Tally value = new Tally(variables);
        if (original != null && original.fields.entrySet().containsAll(fields.entrySet())) {
            value.with(FlowSlot.Quantity.WEIGHT, original.get(FlowSlot.Quantity.WEIGHT));
        }
        value.fields.putAll(fields);
        return value;
    }

    Linear get(FlowSlot.Quantity quantity) {
        return quantities.computeIfAbsent(quantity, unused -> variables.get());
    }

    /** Only for a value that has just been made. */
    Tally with(FlowSlot.Quantity quantity, Linear amount) {
        quantities.put(quantity, amount);
        return this;
    }

    /** Only for a value that has just been made. */
    Tally withMembers(Members known) {
        members = known;
        return this;
    }

    /** Its field, on a path where that constructor built it. */
    Tally field(Constructor constructor, int index) {
        return fields.computeIfAbsent(new Place(constructor, index), unused -> {
            Tally field = new Tally(variables);
            field.parent = this;
            // The members of a list's tail are among its own.
            field.members = index == 1 ? members : null;
            return field;
        });
    }

    /** Goes on with the first element of this list, which that constructor built. */
    void head(Constructor cons, Path path, BiConsumer<Path, Tally> next) {
        if (members == null || fields.containsKey(new Place(cons, 0))) {
            next.accept(path, field(cons, 0));
        } else {
            members.each(path, next);
        }
    }

    void eachMember(Path path, BiConsumer<Path, Tally> next) {
        if (members == null) {
            next.accept(path, new Tally(variables));
        } else {
            members.each(path, next);
        }
    }
}
