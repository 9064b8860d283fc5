package hume.analysis.wires;

import hume.analysis.core.Box;
import java.util.List;
import hume.analysis.math.Polyhedron;
import hume.analysis.core.Function;

/** An output of a box's rule or handler, and the sizes that the wires allow its variables. */
public record Evaluated(Box box, Function output, List<Polyhedron> contexts) {}
