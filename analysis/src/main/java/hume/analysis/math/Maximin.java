package hume.analysis.math;

import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The greatest value that the least of some linear forms takes on a polyhedron. */
public final class Maximin {
    private Maximin() {}

    /** Null if there is none. The polyhedron must not be empty. One linear program does it, with no canonical form. */
    public static @Nullable Rational of(List<Linear> forms, Polyhedron polyhedron) {
        if (forms.size() <= 1) {
            return forms.isEmpty() ? null : polyhedron.maximum(forms.get(0));
        }
        List<Linear> reduced = forms.stream().map(polyhedron::reduce).toList();
        int highest = Stream.concat(
                        polyhedron.variables().stream(), reduced.stream().flatMap(form -> form.variables().stream()))
                .reduce(0, Math::max);
        Linear least = Linear.variable(highest + 1);
        Block block = new Block();
        reduced.forEach(form -> block.add(Constraint.atMost(least, form)));
        block.absorb(polyhedron.inequalities.copy());
        Tableau tableau = new Tableau(Variables.of(block.constraints).ascending(), new BitSet(0));
        // The first have a solution, and a low enough value meets the others.
        for (int i = block.constraints.size() - 1; i >= 0; i--) {
            tableau.add(block.constraints.at(i));
        }
        return tableau.maximum(least);
    }
}
