package hume.analysis.types;

import hume.analysis.names.Origin;
import hume.parser.tree.Span;
import java.util.List;

/**
 * The sizes that a signature writes: demands on the arguments, and a promise about the result. It is not yet proved.
 *
 * @param parameters each size in them is one variable or a whole number
 * @param result its sizes use only variables that the parameters bind
 * @param variables the names of the variables 0, 1, and so on
 * @param origin the signature
 * @param span its type, counted from the start of the signature
 */
public record Claim(List<Sized> parameters, Sized result, List<String> variables, Origin origin, Span span) {
    public Claim withOrigin(Origin other) {
        return new Claim(parameters, result, variables, other, span);
    }
}
