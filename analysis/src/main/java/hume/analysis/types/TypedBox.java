package hume.analysis.types;

import hume.analysis.names.Source;
import hume.parser.tree.Name;
import hume.parser.tree.Pattern;
import hume.parser.tree.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A checked box.
 *
 * @param rules empty if the box has an error
 * @param handled the exceptions that it has handlers for, even if it has an error
 * @param types finishes the slots in the rules
 */
public record TypedBox(
        List<Port> inputs,
        List<Port> outputs,
        List<Rule> rules,
        List<Handler> handlers,
        List<String> handled,
        Generalisation types,
        Notes notes) {
    /** The type is null if it has an error. */
    public record Port(Name name, @Nullable Type type, Widths widths) {}

    /** A rule whose one input is the exception's payload, if it has one. */
    public record Handler(String exception, List<Type> payload, Rule rule) {}

    /**
     * One rule.
     *
     * @param written the pattern for each input, which tells {@code *} and {@code _*} from {@code _}
     * @param variables those that the patterns bind, left to right
     */
    public record Rule(
            Span span,
            List<Pattern> written,
            List<TypedPattern> patterns,
            List<Typed.Variable> variables,
            List<Output> outputs) {}

    /** If {@code ofAll}, the value is a tuple of all the outputs, and this output is one part of it. */
    public record Output(Span span, Typed value, boolean ofAll) {}

    /** Nothing is known of it, not even its ports. */
    public static TypedBox unreadable(Scope scope, Notes notes) {
        Generalisation types = new Checking(scope, notes).newGeneralisation();
        types.close();
        return new TypedBox(List.of(), List.of(), List.of(), List.of(), List.of(), types, notes);
    }

    /** A box that did not parse has no ports. */
    public static TypedBox check(Source source, Scope scope) {
        return new BoxChecker(source, scope).check();
    }
}
