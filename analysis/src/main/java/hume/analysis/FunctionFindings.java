package hume.analysis;

import hume.analysis.core.CheckedProgram;
import hume.analysis.core.DefinedType;
import hume.analysis.core.Function;
import hume.analysis.cost.Reason;
import hume.analysis.cost.Summary;
import hume.analysis.facts.Finding;
import hume.analysis.paths.Instance;
import hume.analysis.paths.Measure;
import hume.analysis.paths.Procedure;
import hume.analysis.paths.Shapes;
import hume.analysis.paths.Step;
import hume.analysis.wires.Library;
import hume.parser.Problem;
import java.util.ArrayList;
import java.util.List;

/** What the summaries of a program's functions, and its measures, have to tell the programmer. */
final class FunctionFindings {
    private FunctionFindings() {}

    static List<Finding> ofMeasures(CheckedProgram program, Shapes shapes) {
        List<Finding> findings = new ArrayList<>();
        for (DefinedType type : program.types()) {
            if (type.definition().hasDeclaredMeasure()
                    && shapes.measure(type.definition()) instanceof Measure.Faulty faulty
                    && faulty.constructor().owner().equals(type.definition())) {
                String message = "A measure must give each value exactly one size, but that of `"
                        + faulty.constructor().name() + "` " + faulty.fault() + ".";
                findings.add(new Finding(
                        Problem.Code.TYPE,
                        type.constructors().get(faulty.constructor().index()),
                        message));
            }
        }
        return findings;
    }

    static List<Finding> of(Function function, List<Procedure> parts, Library library) {
        Instance id = Instance.of(function.name());
        List<Finding> findings = new ArrayList<>();
        for (Procedure part : parts) {
            for (int node : library.summary(part.id()).outcomes().deadCalls()) {
                Step.Call call = (Step.Call) part.nodes().get(node).step();
                Summary callee = library.summary(call.callee());
                // A callee that never returns at all has a warning of its own.
                if (call.callee().part() == 0
                        && !callee.relation().isEmpty()
                        && !callee.outcomes().raises()) {
                    String instead = callee.outcomes().endless().isEmpty()
                            ? "It stops with an error."
                            : callee.outcomes().failing().isEmpty()
                                    ? "It runs for ever."
                                    : "It stops with an error or runs for ever.";
                    findings.add(new Finding(
                            Problem.Code.NEVER_RETURNS,
                            call.site(),
                            Reason.name(call.callee()) + " never returns for the sizes that it is given here. "
                                    + instead));
                }
            }
        }
        Summary summary = library.summary(id);
        boolean inherited = summary.outcomes().endless().stream()
                        .noneMatch(endless -> endless.loop().procedure().equals(id))
                && library.procedure(id).callees().stream()
                        .anyMatch(callee -> !callee.function().equals(id.function())
                                && library.summary(callee).relation().isEmpty());
        if (findings.isEmpty()
                && summary.relation().isEmpty()
                && !inherited
                && !summary.outcomes().raises()
                && !function.name().contains(" ")) {
            findings.add(new Finding(
                    Problem.Code.NEVER_RETURNS, function.site(), Reason.name(id) + " returns for no input."));
        }
        if (parts.stream().anyMatch(part -> library.summary(part.id()).gaveUp())) {
            findings.add(
                    new Finding(
                            Problem.Code.GAVE_UP,
                            function.site(),
                            "The analysis of " + Reason.name(id)
                                    + " ran out of its work allowance, so a bound is weaker or missing. Splitting it into smaller functions may help."));
        }
        return findings;
    }
}
