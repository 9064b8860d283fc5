package hume.analysis.wires;

import hume.analysis.core.Box;
import hume.analysis.core.Function;
import hume.analysis.math.Polyhedron;
import java.util.List;

/** An output of a box's rule or handler, and the sizes that the wires allow its variables. */
public record Evaluated(Box box, Function output, List<Polyhedron> contexts) {}
