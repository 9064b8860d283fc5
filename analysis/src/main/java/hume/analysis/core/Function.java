package hume.analysis.core;

import hume.analysis.types.Type;
import java.util.List;

/**
 * A function of the core language. It holds no absolute position, so equal functions have equal facts.
 *
 * @param parameterNames what the source calls each parameter; empty text where it has only patterns
 * @param site the name in the first equation
 */
public record Function(
        String name,
        int typeVariableCount,
        List<Type> parameters,
        List<String> parameterNames,
        Type result,
        Term body,
        Site site) {
    /** A function of the same type with another body, named after this one. */
    public Function variant(String purpose, Term otherBody) {
        return new Function(
                name + " " + purpose, typeVariableCount, parameters, parameterNames, result, otherBody, site);
    }
}
