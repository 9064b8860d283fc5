package hume.analysis.elements;

import hume.analysis.math.Constraint;
import hume.analysis.math.Linear;
import hume.analysis.math.Polyhedron;
import java.util.List;
import java.util.stream.Stream;

/**
 * What holds on one path through a function.
 *
 * @param taken the values that the path has taken out of the arguments' elements, latest first
 */
record Knowledge(Polyhedron facts, List<Taken> taken) {
    record Taken(Leaf from, Linear value) {}

    /** Something that a path arrives at. */
    record With<T>(Knowledge known, T value) {}

    /** Nothing if the constraints cannot hold here. */
    Stream<Knowledge> assuming(Constraint... constraints) {
        return assuming(List.of(constraints));
    }

    Stream<Knowledge> assuming(List<Constraint> constraints) {
        Polyhedron both = facts.and(constraints).tightened();
        return both.isEmpty() ? Stream.empty() : Stream.of(new Knowledge(both, taken));
    }

    Knowledge taking(Leaf from, Linear value) {
        return new Knowledge(
                facts,
                Stream.concat(Stream.of(new Taken(from, value)), taken.stream()).toList());
    }

    <T> With<T> with(T value) {
        return new With<>(this, value);
    }
}
