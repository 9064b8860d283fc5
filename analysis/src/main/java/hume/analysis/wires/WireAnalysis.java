package hume.analysis.wires;

import hume.analysis.core.Box;
import hume.analysis.core.Network;
import hume.analysis.cost.Reason;
import hume.analysis.facts.Bound;
import hume.analysis.facts.Finding;
import hume.analysis.facts.NetworkFacts;
import hume.analysis.math.Allowance;
import hume.analysis.math.Polyhedron;
import hume.analysis.math.Rational;
import hume.parser.Problem;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Bounds every wire, box and rule of a network, and says why where it cannot. */
public final class WireAnalysis {
    /** The work allowed for each box. */
    private static final long STEPS = 30_000_000;

    /** The doubtful findings are warnings whose cause could be an error elsewhere in the file. */
    public record Result(
            NetworkFacts facts,
            List<Finding> findings,
            List<Finding> doubtful,
            Explainer explainer,
            List<Evaluated> evaluated) {}

    private final Circuit circuit;
    private final List<List<Ranges>> outputs;
    private final List<NetworkFacts.Wire> wires = new ArrayList<>();
    private final List<Finding> findings = new ArrayList<>();
    private final List<Evaluated> evaluated = new ArrayList<>();
    private final List<Finding> doubtful = new ArrayList<>();
    private final Map<Network.End, List<Network.End>> readers = new HashMap<>();

    private WireAnalysis(Circuit circuit, List<List<Ranges>> outputs) {
        this.circuit = circuit;
        this.outputs = outputs;
        for (Network.Link link : circuit.network().links()) {
            readers.computeIfAbsent(link.output(), unused -> new ArrayList<>()).add(link.input());
        }
    }

    public static Result analyse(Network network, Library library, Runnable cancellationCheck) {
        Circuit circuit = Circuit.of(network, library);
        Allowance allowance = new Allowance(STEPS * Math.max(1, network.boxes().size()), cancellationCheck);
        return allowance
                .attempt(() -> {
                    List<List<Ranges>> intervals = RangeSolver.solve(circuit);
                    Circuit related = RelatedWires.narrow(circuit, intervals, library);
                    WireAnalysis analysis = new WireAnalysis(
                            related, related.rules().equals(circuit.rules()) ? intervals : RangeSolver.solve(related));
                    analysis.findings.addAll(UnusedAssumptions.in(network, library.shapes()));
                    return analysis.result();
                })
                .orElseGet(() -> gaveUp(circuit));
    }

    private static Result gaveUp(Circuit circuit) {
        String reason = "the analysis of the wires ran out of its work allowance";
        NetworkFacts.Cost unknown = new NetworkFacts.Cost(new Bound.Unknown(reason), new Bound.Unknown(reason));
        WireAnalysis analysis = new WireAnalysis(
                circuit,
                circuit.outputShapes().stream()
                        .map(shapes -> shapes.stream().map(Ranges::all).toList())
                        .toList());
        List<NetworkFacts.BoxFacts> boxes = new ArrayList<>();
        for (Box box : circuit.network().boxes()) {
            for (int port = 0; port < box.outputs().size(); port++) {
                analysis.addWire(new Network.End(boxes.size(), port), unknown);
                analysis.findings.add(new Finding(
                        Problem.Code.UNBOUNDED_WIRE,
                        box.outputs().get(port).site(),
                        "No bound was found, because " + reason + ".",
                        List.of()));
            }
            boxes.add(new NetworkFacts.BoxFacts(
                    box, unknown, Collections.nCopies(box.rules().size(), unknown)));
        }
        analysis.findings.add(new Finding(
                Problem.Code.GAVE_UP,
                circuit.box(0).site(),
                "No wire has a bound, because " + reason + ".",
                List.of()));
        return new Result(
                new NetworkFacts(boxes, analysis.wires, unknown),
                analysis.findings,
                List.of(),
                new Explainer(circuit, analysis.outputs),
                List.of());
    }

    private Result result() {
        List<NetworkFacts.BoxFacts> boxes =
                IntStream.range(0, circuit.rules().size()).mapToObj(this::box).toList();
        wires.forEach(wire -> WidthFindings.check(wire, circuit).ifPresent(doubtful::add));
        NetworkFacts.Cost total = together(wires);
        for (NetworkFacts.BoxFacts box : boxes) {
            total = box.box().rules().isEmpty() ? box.cost() : total;
        }
        return new Result(
                new NetworkFacts(boxes, wires, total), findings, doubtful, new Explainer(circuit, outputs), evaluated);
    }

    private NetworkFacts.BoxFacts box(int box) {
        List<Ranges> inputs = RangeSolver.inputsOf(box, circuit, outputs);
        List<List<Output.Cost>> byRule = circuit.rules().get(box).stream()
                .map(rule -> costs(box, rule, inputs))
                .toList();
        int firstWire = wires.size();
        for (int port = 0; port < circuit.box(box).outputs().size(); port++) {
            Network.End output = new Network.End(box, port);
            addWire(
                    output,
                    wireCost(
                            output,
                            byRule.stream()
                                    .map(costs -> costs.get(output.port()))
                                    .toList()));
        }
        List<NetworkFacts.Wire> own = wires.subList(firstWire, wires.size());
        List<NetworkFacts.Cost> rules = new ArrayList<>();
        for (int rule = 0; rule < circuit.box(box).rules().size(); rule++) {
            List<Output.Cost> costs = withHandlers(box, rule, byRule, inputs);
            Figure stack = costs.stream().map(Output.Cost::stack).reduce(Figure.zero(), Figure::max);
            Figure heap = costs.stream().map(Output.Cost::heap).reduce(Figure.zero(), Figure::plus);
            rules.add(new Output.Cost(stack, heap).bounds("it works on a size that has no limit"));
        }
        return new NetworkFacts.BoxFacts(
                circuit.box(box), byRule.isEmpty() ? broken(box).bounds("") : together(own), rules);
    }

    private List<Output.Cost> costs(int box, Writer rule, List<Ranges> inputs) {
        List<Output.Cost> costs = new ArrayList<>();
        List<Polyhedron> contexts = rule.contexts(inputs);
        for (Output output : rule.outputs()) {
            evaluated.add(new Evaluated(circuit.box(box), output.function(), contexts));
            findings.addAll(RuleFindings.of(output, contexts, circuit.outputName(new Network.End(box, costs.size()))));
            costs.add(rule.cost(inputs, costs.size()));
        }
        return costs;
    }

    /** A firing that ends in a handler is still the rule's. */
    private List<Output.Cost> withHandlers(int box, int rule, List<List<Output.Cost>> byRule, List<Ranges> inputs) {
        List<Output.Cost> costs = new ArrayList<>(byRule.get(rule));
        for (int index = 0; index < byRule.size(); index++) {
            if (circuit.rules().get(box).get(index) instanceof Handler handler && handler.follows(rule, inputs)) {
                for (int port = 0; port < costs.size(); port++) {
                    costs.set(port, costs.get(port).max(byRule.get(index).get(port)));
                }
            }
        }
        return costs;
    }

    private Output.Cost broken(int box) {
        return Output.Cost.unknown(new Reason("`" + circuit.box(box).name() + "` has an error", true));
    }

    private NetworkFacts.Cost wireCost(Network.End output, List<Output.Cost> byRule) {

        Output.Cost cost =
                byRule.stream().reduce(byRule.isEmpty() ? broken(output.box()) : Output.Cost.ZERO, Output.Cost::max);
        for (Network.End input : readers.getOrDefault(output, List.of())) {
            cost = cost.max(circuit.feed(input.box(), input.port()).initialCost());
        }
        if (cost.isFinite()) {
            return cost.bounds("");
        }
        MissingBound missing = MissingBound.of(circuit, outputs, output, byRule, cost);
        missing.warning().ifPresent((missing.diagnosis().certain() ? findings : doubtful)::add);
        return cost.bounds(missing.diagnosis().cause());
    }

    private void addWire(Network.End output, NetworkFacts.Cost cost) {
        List<Network.End> inputs = readers.getOrDefault(output, List.of());
        Ranges values = outputs.get(output.box()).get(output.port());
        for (Network.End input : inputs) {
            values = values.join(circuit.feed(input.box(), input.port()).outside());
        }
        boolean frees = circuit.rules().get(output.box()).stream()
                .anyMatch(rule ->
                        rule.outputs().get(output.port()).summary().costs().frees());
        wires.add(new NetworkFacts.Wire(
                output, inputs, ElementRanges.reported(values.tracked(circuit.shapeOf(output))), cost, frees));
    }

    /** Boxes run one at a time on one stack, while each wire has a heap region of its own. */
    private NetworkFacts.Cost together(List<NetworkFacts.Wire> some) {
        Figure stack = Figure.zero();
        Figure heap = Figure.zero();
        for (NetworkFacts.Wire wire : some) {
            stack = stack.max(figure(wire.cost().stack(), wire));
            heap = heap.plus(figure(wire.cost().heap(), wire));
        }
        return new Output.Cost(stack, heap).bounds("");
    }

    private Figure figure(Bound bound, NetworkFacts.Wire wire) {
        return bound instanceof Bound.AtMost limit
                ? new Figure.Finite(limit.words().evaluate(variable -> Rational.ZERO))
                : new Figure.Unknown(Reason.because("`" + circuit.outputName(wire.output()) + "` has none"));
    }
}
