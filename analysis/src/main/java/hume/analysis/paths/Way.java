package hume.analysis.paths;

import hume.analysis.math.Linear;
import java.util.List;

/** One way in which a term finishes, and the sizes of its value. */
record Way(Trail trail, List<Linear> sizes) {}
