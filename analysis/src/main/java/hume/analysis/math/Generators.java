package hume.analysis.math;

import java.util.List;

/**
 * A polyhedron as every weighted average of the points, plus any non-negative multiples of the rays, plus any multiples
 * of the lines. None of them is redundant; an empty polyhedron has no points.
 */
public record Generators(List<List<Rational>> points, List<List<Rational>> rays, List<List<Rational>> lines) {
    public Generators {
        points = List.copyOf(points);
        rays = List.copyOf(rays);
        lines = List.copyOf(lines);
    }
}
