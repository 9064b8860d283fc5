package hume.analysis.paths;

import hume.analysis.math.Interval;
import hume.analysis.math.Rational;
import hume.analysis.types.Constructor;
import hume.analysis.types.DataType;
import hume.analysis.types.MeasureFact;
import hume.analysis.types.Type;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Chooses the {@link Shape} of each type. */
public final class Shapes {
    /** A value with more sizes than this has none tracked. */
    private static final int MOST_SLOTS = 64;

    private static final int MOST_MODES = 12;

    private final Map<Type, Shape> known = new ConcurrentHashMap<>();
    private final Map<DataType, Measure> measures = new ConcurrentHashMap<>();

    private final boolean detailed;

    /**
     * Detailed shapes also track the extremes and totals of a list's elements, which constructor an enumeration has, and
     * the counts of any recursive type. They give more bounds, with many more cases.
     */
    public Shapes(boolean detailed) {
        this.detailed = detailed;
    }

    public Shape of(Type type) {
        Shape shape = known.get(type);
        if (shape == null) {
            shape = choose(type);
            known.put(type, shape);
        }
        return shape;
    }

    /** The verdict on a type's declared measure. */
    public Measure measure(DataType definition) {
        return measures.computeIfAbsent(definition, MeasureCheck::check);
    }

    private Shape choose(Type type) {
        if (!(type instanceof Type.Data data)) {
            return new MeasuredShape(type, scalarRange(type), constructor -> List.of(List.of()), this);
        }
        DataType definition = data.definition();
        if (definition.kind() == DataType.Kind.LIST) {
            Shape element = of(data.arguments().get(0));
            Shape list = new ListShape(data, element, detailed);
            return detailed ? new ExtremesShape(list, element) : list;
        }
        if (definition.kind() == DataType.Kind.BOOL) {
            Interval truth = Interval.of(Rational.ZERO, Rational.ONE);
            return new MeasuredShape(
                    type, truth, value -> List.of(List.of(new MeasureFact(1, List.of(), -value.index(), true))), this);
        }
        if (definition.kind() == DataType.Kind.VECTOR) {
            int length = definition.constructors().get(0).fields().size();
            MeasureFact fixed = new MeasureFact(1, Collections.nCopies(length, 0L), -length, true);
            return new MeasuredShape(type, Interval.point(Rational.of(length)), only -> List.of(List.of(fixed)), this);
        }
        Interval range = definition.hasDeclaredMeasure() && measure(definition) instanceof Measure.Sound sound
                ? sound.range()
                : null;
        Shape declared = new MeasuredShape(type, range, Constructor::measure, this);
        if (Definitions.isRecursive(definition)) {
            // A measure like height has cases of its own, which counts would crowd out.
            boolean additive = range == null
                    || (measure(definition) instanceof Measure.Sound sound
                            && sound.increments().stream().allMatch(Interval::isPoint));
            return additive || detailed ? CountedShape.of(data, declared, this) : declared;
        }
        RecordShape record = range == null ? new RecordShape(data, this) : null;
        return record != null
                        && (record.hasSizedField()
                                || (detailed && definition.constructors().size() <= MOST_MODES))
                        && record.slots().size() <= MOST_SLOTS
                ? record
                : declared;
    }

    private static @Nullable Interval scalarRange(Type type) {
        if (type == Type.Scalar.INT) {
            return Interval.ALL;
        }
        return type == Type.Scalar.STRING ? Interval.of(Rational.ZERO, null) : null;
    }
}
