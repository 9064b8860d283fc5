package hume.analysis.core;

import hume.analysis.types.Position;
import hume.analysis.types.Type;
import hume.analysis.types.Widths;
import java.math.BigInteger;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A box of the core language.
 *
 * @param rules empty if the box has an error, which makes all its outputs unknown
 */
public record Box(
        String name,
        List<Port> inputs,
        List<Port> outputs,
        boolean fair,
        List<Rule> rules,
        List<Handler> handlers,
        Site site) {
    /** {@code widths} has those of the {@code declared} widths that lie at a position, so none inside a list. */
    public record Port(String name, Type type, Widths declared, List<Width> widths, Site site) {}

    /** The values that a port's declared type, such as {@code int 16} or {@code string 12}, allows at one position. */
    public record Width(Position position, BigInteger low, BigInteger high, String written) {}

    /**
     * What a box writes when one of its rules raises an exception.
     *
     * @param spontaneous whether something other than a {@code raise} or a primitive can cause it: a device, a time
     *     limit, or a limit on memory
     * @param selection as a rule's, but takes the payload, or no argument if there is none
     */
    public record Handler(
            String exception, boolean spontaneous, Function selection, List<Function> outputs, Site site) {}

    /** What a rule's pattern asks of one input. */
    public enum InputUse {
        /** {@code *}: leaves it alone. */
        IGNORE,
        /** {@code _*}: consumes it if it is there. */
        DISCARD,
        /** Any other pattern: waits for it, and consumes it. */
        READ
    }

    /**
     * One rule.
     *
     * @param selection takes all the box's inputs, looks only at those it reads, and costs nothing. It returns the tuple
     *     (of any length, 0 and 1 too) of the variables that the patterns bind, or fails if the rule does not fire.
     *     Unless the box is fair, it may also fail where an earlier rule that reads no other input matches
     * @param outputs one for each output port; each takes the bound variables, which lie on the stack under its body
     */
    public record Rule(List<InputUse> inputs, Function selection, List<Function> outputs, Site site) {}

    Box mapFunctions(UnaryOperator<Function> change) {
        List<Rule> changedRules = rules.stream()
                .map(rule -> new Rule(
                        rule.inputs(),
                        change.apply(rule.selection()),
                        rule.outputs().stream().map(change).toList(),
                        rule.site()))
                .toList();
        List<Handler> changedHandlers = handlers.stream()
                .map(handler -> new Handler(
                        handler.exception(),
                        handler.spontaneous(),
                        change.apply(handler.selection()),
                        handler.outputs().stream().map(change).toList(),
                        handler.site()))
                .toList();
        boolean unchanged = changedRules.equals(rules) && changedHandlers.equals(handlers);
        return unchanged ? this : new Box(name, inputs, outputs, fair, changedRules, changedHandlers, site);
    }

    /** False for the stand-in of a box whose name could not be read, which keeps the total from being bounded. */
    public boolean isNamed() {
        return !name.isEmpty();
    }
}
