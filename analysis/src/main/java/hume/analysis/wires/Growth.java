package hume.analysis.wires;

import hume.analysis.core.Network;
import hume.analysis.core.Site;
import hume.analysis.math.Interval;
import hume.analysis.math.Rational;
import hume.analysis.paths.Slot;
import hume.analysis.size.SizeWords;
import hume.analysis.types.Type;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Traces a cost that has no limit back, along the wires, to the size that grows and to where it does. */
final class Growth {
    /** Stands in for the missing end of an interval, to see whether that end matters. */
    private static final Rational FAR = Rational.of(1L << 40);

    /** One end of one size of an input. */
    private record OpenEnd(Network.End input, int slot, boolean upward) {}

    /**
     * What grows and what would stop it.
     *
     * @param cause completes "no bound found, because ..."
     * @param certain false if an error elsewhere in the file could be to blame
     */
    record Diagnosis(String cause, String remedy, @Nullable Site site, boolean certain) {}

    private final Circuit circuit;
    private final List<List<Ranges>> outputs;

    Growth(Circuit circuit, List<List<Ranges>> outputs) {
        this.circuit = circuit;
        this.outputs = outputs;
    }

    Diagnosis ofCost(Network.End output, int ruleIndex) {
        Writer rule = circuit.rules().get(output.box()).get(ruleIndex);
        OpenEnd end =
                culprit(output.box(), inputs -> rule.cost(inputs, output.port()).isFinite());
        if (end == null) {
            return new Diagnosis(
                    "its cost depends on a size that " + ruleName(output.box(), ruleIndex)
                            + " computes and that has no known limit",
                    "Limit that size with a test before it is used.",
                    rule.site(),
                    false);
        }
        return trace(
                end,
                new HashSet<>(),
                rule.name() + " needs more as " + subject(end) + (end.upward ? " grows" : " falls"));
    }

    private Diagnosis trace(OpenEnd end, Set<OpenEnd> seen, String effect) {
        Network.End source = circuit.feed(end.input.box(), end.input.port()).source();
        String it = seen.isEmpty() ? "that" : subject(end) + ", on which that depends,";
        seen.add(end);
        if (source == null) {
            String assumption = "--@ assume " + circuit.inputName(end.input)
                    + ElementRanges.written(slotOf(end).position()) + (end.upward ? " <= N" : " >= N");
            Site port =
                    circuit.box(end.input.box()).inputs().get(end.input.port()).site();
            return new Diagnosis(
                    effect + ", and " + it + " comes from outside with no limit",
                    "State the most that can arrive with `" + assumption + "`.",
                    port,
                    true);
        }
        if (startsOpen(end)) {
            return new Diagnosis(effect + ", and " + it + " has no known limit in its initial value", "", null, false);
        }
        List<Writer> rules = circuit.rules().get(source.box());
        List<Ranges> inputs = RangeSolver.inputsOf(source.box(), circuit, outputs);
        int index = growingRule(source, end, inputs);
        if (index < 0) {
            return new Diagnosis(effect + ", and " + it + " has no known limit", "", null, false);
        }
        Writer rule = rules.get(index);
        OpenEnd earlier = culprit(source.box(), values -> isLimited(rule, source, end, values));
        String writer = ruleName(source.box(), index);
        if (earlier == null) {
            return new Diagnosis(
                    effect + ", and " + it + " is computed by " + writer + " with no known limit",
                    "Limit it with a test before it is written.",
                    rule.site(),
                    false);
        } else if (!seen.contains(earlier)) {
            return trace(earlier, seen, effect);
        }
        String remedy = slotOf(end).type() == Type.Scalar.INT
                ? "Stop or wrap it at a fixed value before it is written back."
                : "Trim it to a fixed size before it is written back.";
        return new Diagnosis(
                effect + ", and " + it + " can " + (end.upward ? "grow" : "fall") + " each time " + writer
                        + " feeds it back through `" + circuit.outputName(source) + "`",
                remedy,
                rule.site(),
                true);
    }

    private boolean startsOpen(OpenEnd end) {
        return circuit.feed(end.input.box(), end.input.port())
                .outside()
                .slots()
                .get(end.slot)
                .filter(range -> (end.upward ? range.high() : range.low()) == null)
                .isPresent();
    }

    /** Of the rules that write the size with no limit, the one that takes it furthest from limited inputs. */
    private int growingRule(Network.End source, OpenEnd end, List<Ranges> inputs) {
        List<Writer> rules = circuit.rules().get(source.box());
        List<Ranges> limited = limit(inputs, openEnds(source.box(), inputs));
        int furthest = -1;
        Rational record = null;
        for (int index = 0; index < rules.size(); index++) {
            if (!isLimited(rules.get(index), source, end, inputs)) {
                Rational reach = reach(rules.get(index), source, end, limited);
                if (reach == null) {
                    return index;
                } else if (record == null || reach.compareTo(record) > 0) {
                    furthest = index;
                    record = reach;
                }
            }
        }
        return furthest;
    }

    private boolean isLimited(Writer rule, Network.End output, OpenEnd end, List<Ranges> inputs) {
        return reach(rule, output, end, inputs) != null;
    }

    /** How far in the end's direction the rule can take the size; null if there is no limit. */
    private @Nullable Rational reach(Writer rule, Network.End output, OpenEnd end, List<Ranges> inputs) {
        Rational furthest = Rational.ZERO;
        for (Ranges values : rule.outputs().get(output.port()).values(rule.contexts(inputs), circuit.shapeOf(output))) {
            Interval range = values.slots().get(end.slot).orElse(Interval.point(Rational.ZERO));
            Rational value = end.upward ? range.high() : range.low();
            if (value == null) {
                return null;
            }
            furthest = furthest.max(end.upward ? value : value.negate());
        }
        return furthest;
    }

    /** An open end of the box's inputs that keeps something from being finite, if closing them all would make it so. */
    private @Nullable OpenEnd culprit(int box, Predicate<List<Ranges>> isFinite) {
        List<Ranges> inputs = RangeSolver.inputsOf(box, circuit, outputs);
        List<OpenEnd> open = openEnds(box, inputs);
        if (!isFinite.test(limit(inputs, open))) {
            return null;
        }
        // The last end that has to stay closed is the culprit.
        for (int closed = open.size() - 1; closed >= 0; closed--) {
            if (!isFinite.test(limit(inputs, open.subList(0, closed)))) {
                return open.get(closed);
            }
        }
        return null;
    }

    private static List<OpenEnd> openEnds(int box, List<Ranges> inputs) {
        List<OpenEnd> open = new ArrayList<>();
        for (int input = 0; input < inputs.size(); input++) {
            for (int slot = 0; slot < inputs.get(input).slots().size(); slot++) {
                Interval range = inputs.get(input).slots().get(slot).orElse(Interval.point(Rational.ZERO));
                for (boolean upward : new boolean[] {true, false}) {
                    if ((upward ? range.high() : range.low()) == null) {
                        open.add(new OpenEnd(new Network.End(box, input), slot, upward));
                    }
                }
            }
        }
        return open;
    }

    private static List<Ranges> limit(List<Ranges> inputs, List<OpenEnd> ends) {
        List<Ranges> limited = new ArrayList<>(inputs);
        for (OpenEnd end : ends) {
            Interval side = end.upward ? Interval.of(null, FAR) : Interval.of(FAR.negate(), null);
            limited.set(end.input.port(), limited.get(end.input.port()).meet(end.slot, side));
        }
        return limited;
    }

    private Slot slotOf(OpenEnd end) {
        return circuit.feed(end.input.box(), end.input.port()).shape().slots().get(end.slot);
    }

    private String subject(OpenEnd end) {
        Slot slot = slotOf(end);
        return SizeWords.subject(slot, "`" + circuit.inputName(end.input) + slot.position() + "`");
    }

    private String ruleName(int box, int rule) {
        return circuit.rules().get(box).get(rule).name() + " of `"
                + circuit.box(box).name() + "`";
    }
}
