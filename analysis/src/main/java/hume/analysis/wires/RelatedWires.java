package hume.analysis.wires;

import hume.analysis.core.Function;
import hume.analysis.core.Network;
import hume.analysis.math.Allowance;
import hume.analysis.math.Ascent;
import hume.analysis.math.Constraint;
import hume.analysis.math.Interval;
import hume.analysis.math.Linear;
import hume.analysis.math.Polyhedron;
import hume.analysis.math.Unions;
import hume.analysis.paths.Shape;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Finds what relates the sizes on a box's own feedback wires, such as a count and the list that it counts. Such wires
 * are the box's state: each firing replaces a value or leaves it alone, so a fixpoint over firings holds at all times.
 */
final class RelatedWires {

    private static final int MOST_STATES = 12;
    private static final int MOST_SIZES = 12;
    private static final long STEPS = 20_000_000;

    /** An input that the box feeds itself, the output that feeds it, and where its sizes start among the inputs'. */
    private record Part(int input, int output, int first, Shape shape, Output initial) {}

    private final List<Rule> rules;
    private final List<Ranges> inputs;
    private final List<Part> parts;
    private final List<Integer> variables = new ArrayList<>();
    private final List<Integer> discrete = new ArrayList<>();

    private RelatedWires(List<Rule> rules, List<Ranges> inputs, List<Part> parts) {
        this.rules = rules;
        this.inputs = inputs;
        this.parts = parts;
        for (Part part : parts) {
            for (int slot = 0; slot < part.shape.slots().size(); slot++) {
                variables.add(part.first + slot);
                if (part.shape.slots().get(slot).isDiscrete()) {
                    discrete.add(part.first + slot);
                }
            }
        }
    }

    /** The circuit with each box's rules narrowed to the states that it can be in, where intervals left one open. */
    static Circuit narrow(Circuit circuit, List<List<Ranges>> outputs, Library library) {
        List<List<Writer>> narrowed = new ArrayList<>(circuit.rules());
        for (int box = 0; box < narrowed.size(); box++) {
            List<Writer> writers = narrowed.get(box);
            // A handler consumes as its rule does but writes otherwise.
            if (!writers.isEmpty() && writers.stream().allMatch(Rule.class::isInstance)) {
                List<Rule> rules = writers.stream().map(Rule.class::cast).toList();
                RelatedWires related = new RelatedWires(
                        rules, RangeSolver.inputsOf(box, circuit, outputs), state(box, rules, circuit, library));
                Optional<List<Polyhedron>> states =
                        related.isWorthwhile() ? Allowance.attempt(STEPS, related::states) : Optional.empty();
                if (states.isPresent()) {
                    narrowed.set(
                            box,
                            rules.stream()
                                    .<Writer>map(rule -> rule.within(states.get()))
                                    .toList());
                }
            }
        }
        return new Circuit(circuit.network(), narrowed, circuit.feeds(), circuit.outputShapes());
    }

    private static List<Part> state(int box, List<Rule> rules, Circuit circuit, Library library) {
        List<Part> parts = new ArrayList<>();
        int first = 0;
        for (int input = 0; input < circuit.box(box).inputs().size(); input++) {
            Network.End end = new Network.End(box, input);
            Circuit.Feed feed = circuit.feed(box, input);
            Network.End source = feed.source();
            if (source != null
                    && source.box() == box
                    && rules.stream().allMatch(rule -> rule.replacesOrKeeps(end.port(), source.port(), library))) {
                for (Network.Initial initial : circuit.network().initials()) {
                    Function value = initial.value();
                    if (initial.input().equals(end)
                            && value != null
                            && isAlwaysThere(value, library)
                            && !feed.shape().slots().isEmpty()
                            && parts.stream().noneMatch(part -> part.output == source.port())) {
                        parts.add(new Part(input, source.port(), first, feed.shape(), Output.of(value, library)));
                    }
                }
            }
            first += feed.shape().slots().size();
        }
        return parts;
    }

    /** An initial value that fails or is {@code *} leaves no state to start from, which would rule out every firing. */
    private static boolean isAlwaysThere(Function initial, Library library) {
        return !library.mentionsSilence(initial)
                && !library.summary(initial).relation().isEmpty();
    }

    private boolean isWorthwhile() {
        return variables.size() > 1
                && variables.size() <= MOST_SIZES
                && parts.stream()
                        .flatMap(part -> inputs.get(part.input).slots().stream())
                        .flatMap(Optional::stream)
                        .anyMatch(range -> range.high() == null || range.low() == null);
    }

    /** States that differ in a constructor or a truth value are kept apart, so a mode can limit a buffer. */
    private List<Polyhedron> states() {
        List<Polyhedron> start = List.of(Polyhedron.ALL);
        for (Part part : parts) {
            start = Unions.intersect(
                    start,
                    part.initial.written().stream()
                            .map(sizes -> sizes.substitute(variable -> Linear.variable(part.first + variable)))
                            .toList());
        }
        Ascent<List<Interval>> states = new Ascent<>();
        // What the rules' own tests allow after a firing from any state makes good thresholds.
        List<Constraint> limits = successors(List.of(Polyhedron.ALL)).stream()
                .flatMap(state -> state.inequalities().stream())
                .distinct()
                .toList();
        List<Polyhedron> found = start;
        while (states.include(byMode(found), mode -> limits)) {
            found = new ArrayList<>(start);
            found.addAll(successors(List.copyOf(states.reached().values())));
        }
        return Unions.simplify(byMode(found).values(), MOST_STATES);
    }

    private Map<List<Interval>, Polyhedron> byMode(List<Polyhedron> found) {
        Map<List<Interval>, Polyhedron> modes = new LinkedHashMap<>();
        found.forEach(state -> modes.merge(
                discrete.stream()
                        .map(variable -> state.range(Linear.variable(variable)))
                        .toList(),
                state,
                Polyhedron::hull));
        return modes;
    }

    /** A rule's variables follow its inputs' sizes; the outputs' sizes are put after those. */
    private List<Polyhedron> successors(List<Polyhedron> states) {
        List<Polyhedron> successors = new ArrayList<>();
        for (Rule rule : rules) {
            List<Polyhedron> firings = rule.within(states).firings(inputs);
            int bound = rule.inputSizes();
            int next = bound
                    + (rule.outputs().isEmpty()
                            ? 0
                            : rule.outputs().get(0).signature().argumentCount());
            Map<Integer, Integer> becomes = new HashMap<>();
            for (Part part : parts) {
                Output output = rule.outputs().get(part.output);
                int arguments = output.signature().argumentCount();
                int first = rule.consumes(part.input) ? next : part.first;
                if (rule.consumes(part.input)) {
                    firings = Unions.intersect(
                            firings,
                            output.written().stream()
                                    .map(sizes -> sizes.substitute(variable -> Linear.variable(
                                            variable < arguments ? bound + variable : first + variable - arguments)))
                                    .toList());
                    next += part.shape.slots().size();
                }
                IntStream.range(0, part.shape.slots().size())
                        .forEach(slot -> becomes.put(first + slot, part.first + slot));
            }
            firings.forEach(firing -> successors.add(firing.project(becomes::containsKey)
                    .substitute(variable -> Linear.variable(becomes.getOrDefault(variable, variable)))));
        }
        return successors;
    }
}
