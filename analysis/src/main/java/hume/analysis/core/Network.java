package hume.analysis.core;

import hume.analysis.types.Position;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The boxes of a program, in the order declared, and what joins and feeds them. */
public record Network(
        List<Box> boxes,
        List<Link> links,
        List<Initial> initials,
        List<Assumption> assumptions,
        List<Budget> budgets,
        Surroundings surroundings) {
    /** A port, by the index of its box and its index among that box's inputs or outputs. */
    public record End(int box, int port) {}

    /** An input has at most one link; an output may have several. */
    public record Link(End output, End input, Site site) {}

    /**
     * The value that an input holds before the first cycle.
     *
     * @param value a function without parameters; null if the expression has an error, so that the value is unknown
     */
    public record Initial(End input, @Nullable Function value, Site site) {}

    /** What the outside world sends to an unwired input; a null end is open. */
    public record Assumption(
            End input,
            Position position,
            @Nullable Long low,
            @Nullable Long high,
            Site site) {}

    /** The most stack or heap words that one output, one box, or with neither given the whole program, may need. */
    public record Budget(OptionalInt box, OptionalInt port, boolean heap, long words, Site site) {
        public boolean covers(End output) {
            return box.orElse(output.box()) == output.box() && port.orElse(output.port()) == output.port();
        }
    }

    /** The selections, outputs and initial values, each once: the instances of a template share its functions. */
    public List<Function> functions() {
        List<Function> functions = new ArrayList<>();
        for (Box box : boxes) {
            for (Box.Rule rule : box.rules()) {
                functions.add(rule.selection());
                functions.addAll(rule.outputs());
            }
            for (Box.Handler handler : box.handlers()) {
                functions.add(handler.selection());
                functions.addAll(handler.outputs());
            }
        }
        initials.forEach(initial -> Optional.ofNullable(initial.value()).ifPresent(functions::add));
        Set<String> names = new HashSet<>();
        return functions.stream().filter(function -> names.add(function.name())).toList();
    }

    /** The same network with each of its functions replaced, the expressions to print too. What stays equal keeps its identity. */
    public Network mapFunctions(UnaryOperator<Function> change) {
        List<Initial> changedInitials = initials.stream()
                .map(initial -> initial.value() == null
                        ? initial
                        : new Initial(initial.input(), change.apply(initial.value()), initial.site()))
                .toList();
        Network changed = new Network(
                boxes.stream().map(box -> box.mapFunctions(change)).toList(),
                links,
                changedInitials,
                assumptions,
                budgets,
                surroundings.withExpressions(
                        surroundings.expressions().stream().map(change).toList()));
        return changed.equals(this) ? this : changed;
    }

    /** What a budget is for, as its annotation writes it. */
    public String subjectOf(Budget budget) {
        if (budget.box().isEmpty()) {
            return "total";
        }
        Box box = boxes.get(budget.box().getAsInt());
        return box.name()
                + (budget.port().isPresent()
                        ? "." + box.outputs().get(budget.port().getAsInt()).name()
                        : "");
    }

    /** The same boxes and wires, with nothing known of what they do or start from. */
    public Network withoutCode() {
        return new Network(
                boxes.stream()
                        .map(box -> new Box(
                                box.name(), box.inputs(), box.outputs(), box.fair(), List.of(), List.of(), box.site()))
                        .toList(),
                links,
                initials.stream()
                        .map(initial -> new Initial(initial.input(), null, initial.site()))
                        .toList(),
                List.of(),
                budgets,
                surroundings);
    }
}
