package hume.analysis.shapely;

import hume.analysis.machine.Sizes;
import hume.analysis.machine.Value;
import hume.analysis.math.Allowance;
import hume.analysis.math.Polynomial;
import hume.analysis.math.Rational;
import hume.analysis.types.Position;
import hume.analysis.types.Sized;
import hume.analysis.types.Type;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What is known of the sizes in a value.
 *
 * @param size null if it is unknown, or differs between the elements of a list
 * @param parts as in {@link Layout#parts}; what holds of a list's part holds of every element. Missing ones are unknown
 * @param vacant there is no such value, as there is no element of {@code []}, so everything holds of it
 */
record Sketch(@Nullable Polynomial size, List<Sketch> parts, boolean vacant) {
    static final Sketch UNKNOWN = new Sketch(null, List.of(), false);
    static final Sketch VACANT = new Sketch(null, List.of(), true);

    /** A value under the facts of one path. */
    record Case(Sketch sketch, PathFacts facts) {}

    static Sketch of(@Nullable Polynomial size, List<Sketch> parts) {
        return new Sketch(size, parts, false);
    }

    static Sketch of(@Nullable Polynomial size) {
        return of(size, List.of());
    }

    static Sketch of(Sized sized) {
        return of(sized.size(), sized.parts().stream().map(Sketch::of).toList());
    }

    static Sketch measure(Value value, Type type) {
        Allowance.charge(1);
        if (value.equals(Value.ABSENT)) {
            return VACANT;
        }
        List<Type> types = Layout.parts(type);
        List<Sketch> parts = new ArrayList<>();
        if (Layout.isList(type)) {
            Set<Sketch> elements = new LinkedHashSet<>();
            boolean sized = !Layout.places(types.get(0)).isEmpty();
            for (Value rest = value;
                    sized && rest instanceof Value.Data cell && cell.fieldCount() > 0;
                    rest = cell.field(1)) {
                elements.add(measure(cell.field(0), types.get(0)));
            }
            parts.add(sized ? join(List.copyOf(elements), types.get(0), PathFacts.NONE) : UNKNOWN);
        } else if (value instanceof Value.Data data) {
            for (int index = 0; index < types.size(); index++) {
                parts.add(measure(data.field(index), types.get(index)));
            }
        }
        Optional<BigInteger> size = type.hasSize() ? Sizes.at(value, Position.WHOLE) : Optional.empty();
        return of(size.map(Rational::of).map(Polynomial::constant).orElse(null), parts);
    }

    Sketch part(int index) {
        return index < parts.size() ? parts.get(index) : vacant ? VACANT : UNKNOWN;
    }

    Sketch at(Layout.Place place) {
        Sketch sketch = this;
        for (int index : place.route()) {
            sketch = sketch.part(index);
        }
        return sketch;
    }

    /** Whether no value is there, because some list on the way is empty. */
    boolean isVacantAt(Layout.Place place, PathFacts facts) {
        Sketch sketch = this;
        for (int index : place.route()) {
            if (sketch.isEmpty(facts)) {
                return true;
            }
            sketch = sketch.part(index);
        }
        return sketch.vacant;
    }

    boolean hasSizeAt(Layout.Place place, Polynomial expected, PathFacts facts) {
        Polynomial actual = at(place).size;
        return (actual != null && facts.areEqual(actual, expected)) || isVacantAt(place, facts);
    }

    boolean isEmpty(PathFacts facts) {
        return size != null && facts.areEqual(size, Polynomial.ZERO);
    }

    Sketch elements(PathFacts facts) {
        return isEmpty(facts) ? VACANT : part(0);
    }

    Sketch with(Layout.Place place, @Nullable Polynomial newSize) {
        return with(place.route(), newSize);
    }

    private Sketch with(List<Integer> route, @Nullable Polynomial newSize) {
        if (vacant) {
            return this;
        } else if (route.isEmpty()) {
            return of(newSize, parts);
        }
        int index = route.get(0);
        List<Sketch> changed = new ArrayList<>(parts);
        while (changed.size() <= index) {
            changed.add(UNKNOWN);
        }
        changed.set(index, part(index).with(route.subList(1, route.size()), newSize));
        return of(size, changed);
    }

    boolean saysNothing() {
        return size == null && parts.stream().allMatch(Sketch::saysNothing);
    }

    /** Both describe the same value. Where both know a size, this one's is kept. */
    Sketch and(Sketch other) {
        if (vacant || other.vacant) {
            return VACANT;
        }
        return of(
                size != null ? size : other.size,
                IntStream.range(0, Math.max(parts.size(), other.parts.size()))
                        .mapToObj(index -> part(index).and(other.part(index)))
                        .toList());
    }

    /** Replaces each size; null forgets it. */
    Sketch map(java.util.function.Function<Polynomial, @Nullable Polynomial> change) {
        return new Sketch(
                size == null ? null : change.apply(size),
                parts.stream().map(part -> part.map(change)).toList(),
                vacant);
    }

    static Sketch join(List<Sketch> sketches, Type type, PathFacts facts) {
        return join(sketches.stream().map(sketch -> new Case(sketch, facts)).toList(), type);
    }

    /** What holds in all the cases. A size is kept if that of one case is right for the others under their own facts. */
    static Sketch join(List<Case> all, Type type) {
        List<Case> cases = all.stream().filter(one -> !one.sketch().vacant).toList();
        if (cases.size() <= 1) {
            return cases.isEmpty() ? VACANT : cases.get(0).sketch();
        }
        Polynomial common = null;
        for (Case candidate : cases) {
            Polynomial size = candidate.sketch().size;
            if (size != null
                    && cases.stream()
                            .allMatch(one ->
                                    one.sketch().size != null && one.facts().areEqual(one.sketch().size, size))) {
                common = size;
                break;
            }
        }
        List<Type> types = Layout.parts(type);
        List<Sketch> parts = new ArrayList<>();
        for (int index = 0; index < types.size(); index++) {
            List<Case> inner = new ArrayList<>();
            for (Case one : cases) {
                Sketch part = Layout.isList(type)
                        ? one.sketch().elements(one.facts())
                        : one.sketch().part(index);
                inner.add(new Case(part, one.facts()));
            }
            parts.add(join(inner, types.get(index)));
        }
        return of(common, parts);
    }
}
