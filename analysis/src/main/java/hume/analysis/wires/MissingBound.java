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
        Figure worst = cost.worst();
        int rule = byRule.stream().map(Output.Cost::worst).toList().indexOf(worst);
        if (worst instanceof Figure.Unknown unknown) {
            Writer writer = rule < 0 ? null : circuit.rules().get(wire.box()).get(rule);
            String where = writer == null ? "for its initial value " : "in " + writer.name() + " ";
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
