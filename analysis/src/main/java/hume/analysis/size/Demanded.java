package hume.analysis.size;

import hume.analysis.math.Constraint;
import hume.analysis.math.Linear;
import hume.analysis.math.Polyhedron;
import hume.analysis.math.Polynomial;
import hume.analysis.paths.Signature;
import hume.analysis.types.Claim;
import hume.analysis.types.Position;
import hume.analysis.types.Sized;
import java.util.ArrayList;
import java.util.List;

/** What a signature demands of the lengths of its arguments, outside the elements of lists. */
public final class Demanded {
    private Demanded() {}

    public static Polyhedron by(Claim claim, Signature signature) {
        int count = signature.argumentCount();
        List<Constraint> demands = new ArrayList<>();
        for (int variable = 0; variable < count; variable++) {
            int argument = signature.owners().get(variable);
            Sized written =
                    argument < claim.parameters().size() ? claim.parameters().get(argument) : Sized.NONE;
            for (Position.Step step : signature.slots().get(variable).position().steps()) {
                written = step instanceof Position.Component component ? written.part(component.index()) : Sized.NONE;
            }
            Polynomial size = written.size();
            if (size != null) {
                demands.add(Constraint.equal(
                        Linear.variable(variable), size.asLinear().substitute(name -> Linear.variable(count + name))));
            }
        }
        return Polyhedron.of(demands).project(variable -> variable < count);
    }
}
