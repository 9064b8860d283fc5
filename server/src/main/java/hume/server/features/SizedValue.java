package hume.server.features;

import hume.analysis.facts.FunctionFacts;
import hume.analysis.facts.NetworkFacts;
import hume.analysis.math.Interval;
import hume.analysis.types.FunctionType;
import hume.analysis.types.Position;
import hume.analysis.types.Type;
import hume.analysis.types.TypePrinter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The values on a wire: their type, and the range of each size in them, as in {@code [Int]^n} and {@code 0 ≤ n ≤ 8}. */
public final class SizedValue {
    private final Type type;
    private final Map<Position, String> superscripts = new HashMap<>();
    private final List<String> limits = new ArrayList<>();

    public SizedValue(Type type, List<NetworkFacts.Range> ranges) {
        this.type = type;
        List<NetworkFacts.Range> varying = new ArrayList<>();
        for (NetworkFacts.Range range : ranges) {
            if (range.values().isPoint() && Places.showsInType(range.position())) {
                superscripts.put(range.position(), String.valueOf(range.values().low()));
            } else if (!range.position().isTag() && saysSomething(range)) {
                varying.add(range);
            }
        }
        List<FunctionFacts.Size> sizes = varying.stream()
                .map(range -> new FunctionFacts.Size(
                        0, range.position(), range.position().typeIn(type)))
                .toList();
        SizeNames names =
                new SizeNames(sizes, IntStream.range(0, sizes.size()).boxed().toList(), List.of(), List.of());
        for (int index = 0; index < sizes.size(); index++) {
            Position position = sizes.get(index).position();
            String limit = limit(names.name(index), varying.get(index).values());
            if (Places.showsInType(position)) {
                superscripts.put(position, names.name(index));
            } else {
                limit += " (" + Places.describe(position, sizes.get(index).type(), "the value") + ")";
            }
            limits.add(limit);
        }
    }

    public String type() {
        return TypePrinter.print(FunctionType.of(type), (parameter, position) -> superscripts.get(position));
    }

    public List<String> limits() {
        return List.copyOf(limits);
    }

    private boolean saysSomething(NetworkFacts.Range range) {
        return Places.isBool(range.position().typeIn(type))
                ? range.values().isPoint()
                : range.values().low() != null || range.values().high() != null;
    }

    private static String limit(String name, Interval values) {
        if (values.isPoint()) {
            return name + " = " + values.low();
        }
        return (values.low() == null ? "" : values.low() + " ≤ ")
                + name
                + (values.high() == null ? " < ∞" : " ≤ " + values.high());
    }
}
