package hume.analysis.cost;

import hume.analysis.paths.Definitions;
import hume.analysis.paths.Procedure;
import hume.analysis.types.DataType;
import hume.analysis.types.Type;
import java.util.List;
import java.util.function.IntPredicate;

/** Words for why a bound is missing. */
final class Reasons {
    private Reasons() {}

    static Reason unlimitedSize(Procedure procedure, Demand demand, IntPredicate shared) {
        for (Demand.Share share : demand.calls()) {
            if (share.call().callee().part() == 0
                    && Limits.project(List.of(share.limits()), demand.guard(), shared)
                            .isEmpty()) {
                return Reason.because(Reason.name(procedure.id()) + " calls "
                        + Reason.name(share.call().callee()) + " on a value whose size has no known limit");
            }
        }
        return Reason.because(Reason.name(procedure.id()) + " works on a value whose size has no known limit");
    }

    static Reason noTemplate(Procedure procedure, Resource resource) {
        String name = Reason.name(procedure.id());
        for (Type parameter : procedure.parameters()) {
            if (parameter instanceof Type.Data data
                    && data.definition().kind() == DataType.Kind.DECLARED
                    && !data.definition().hasDeclaredMeasure()
                    && Definitions.isRecursive(data.definition())
                    && procedure.signature().slots().stream()
                            .noneMatch(slot -> slot.type().equals(data))) {
                return Reason.because(
                        name + " recurses over `" + data.definition().name()
                                + "`, whose constructors cannot be counted and which declares no size measure");
            }
        }
        return Reason.because("no polynomial bound up to degree " + Template.HIGHEST_DEGREE + " could be shown for the "
                + resource.noun() + " of " + name);
    }

    static Reason gaveUp(Procedure procedure) {
        return Reason.because("the analysis of " + Reason.name(procedure.id()) + " ran out of its work allowance");
    }
}
