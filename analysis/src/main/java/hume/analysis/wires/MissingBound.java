package hume.analysis.wires;

import hume.analysis.core.Network;
import hume.analysis.core.Site;
import hume.analysis.facts.Finding;
import hume.parser.Problem;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Why a wire has no bound, and the warning that says so. There is none where the cause is an error that is reported already. */
record MissingBound(Growth.Diagnosis diagnosis, Optional<Finding> warning) {
    /** @param byRule what each rule and handler costs the wire */
    static MissingBound of(
            Circuit circuit, List<List<Ranges>> outputs, Network.End wire, List<Output.Cost> byRule, Output.Cost cost) {
        Figure worst = toBlame(
                cost.worst(), byRule.subList(0, circuit.box(wire.box()).rules().size()));
        int rule = byRule.stream().map(Output.Cost::worst).toList().indexOf(worst);
        if (worst instanceof Figure.Unknown unknown) {
            Writer writer = rule < 0 ? null : circuit.rules().get(wire.box()).get(rule);
            List<Ranges> inputs = RangeSolver.inputsOf(wire.box(), circuit, outputs);
            String where = writer == null
                    ? "for its initial value "
                    : writer.spent(inputs, wire.port()).worst().equals(worst)
                            ? "in a rule that ends in " + writer.name() + " "
                            : "in " + writer.name() + " ";
            Growth.Diagnosis diagnosis = new Growth.Diagnosis(
                    where + unknown.reason().text(), "", writer == null ? null : writer.site(), true);
            return unknown.reason().followsFromError()
                    ? new MissingBound(diagnosis, Optional.empty())
                    : warned(circuit, wire, cost, diagnosis);
        }
        return warned(
                circuit,
                wire,
                cost,
                rule < 0
                        ? new Growth.Diagnosis("its initial value has a size with no known limit", "", null, false)
                        : new Growth(circuit, outputs).ofCost(wire, rule));
    }

    /** A handler's cost includes the rule's, so a rule without a bound comes first, unless an error is the cause. */
    private static Figure toBlame(Figure worst, List<Output.Cost> ofRules) {
        Output.Cost rules = ofRules.stream().reduce(Output.Cost.ZERO, Output.Cost::max);
        boolean fromError =
                worst instanceof Figure.Unknown unknown && unknown.reason().followsFromError();
        return rules.isFinite() || fromError ? worst : rules.worst();
    }

    private static MissingBound warned(
            Circuit circuit, Network.End wire, Output.Cost cost, Growth.Diagnosis diagnosis) {
        String missing = cost.stack() instanceof Figure.Finite
                ? "heap"
                : cost.heap() instanceof Figure.Finite ? "stack" : "stack or heap";
        String message = "`" + circuit.outputName(wire) + "` has no " + missing + " bound, because " + diagnosis.cause()
                + ". " + diagnosis.remedy();
        List<Finding.Related> related = Stream.ofNullable(diagnosis.site())
                .map(site -> new Finding.Related(site, "the cause is here"))
                .toList();
        Site port = circuit.box(wire.box()).outputs().get(wire.port()).site();
        return new MissingBound(
                diagnosis, Optional.of(new Finding(Problem.Code.UNBOUNDED_WIRE, port, message.strip(), related)));
    }
}
