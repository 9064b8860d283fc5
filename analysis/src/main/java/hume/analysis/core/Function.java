package hume.analysis.core;

import hume.analysis.types.Claim;
import hume.analysis.types.Type;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A function of the core language. It holds no absolute position, so equal functions have equal facts.
 *
 * @param parameterNames what the source calls each parameter; empty text where it has only patterns
 * @param site the name in the first equation
 * @param claim the sizes that its signature writes, if any
 */
public record Function(
        String name,
        int typeVariableCount,
        List<Type> parameters,
        List<String> parameterNames,
        Type result,
        Term body,
        Site site,
        @Nullable Claim claim) {
    public Function(
            String name,
            int typeVariableCount,
            List<Type> parameters,
            List<String> parameterNames,
            Type result,
            Term body,
            Site site) {
        this(name, typeVariableCount, parameters, parameterNames, result, body, site, null);
    }

    /** Starts the name of a function that the language supplies. Names that no program wrote all have a space. */
    public static final String BUILT_IN = "built-in ";

    /** Follows the name of a function in the names of its specialised copies. */
    public static final String SPECIALISED = " specialised for ";

    /** The name as the source has it. */
    public static String shown(String name) {
        String own = name.split(SPECIALISED, 2)[0].replace(BUILT_IN, "");
        int local = own.lastIndexOf("'s ");
        return local < 0
                ? own
                : own.substring(local + "'s ".length())
                        .replaceAll("^lambda \\d+$", "\\\\…")
                        .replaceAll(" \\d+$", "");
    }

    /** How a message names a function. */
    public static String described(String name) {
        String shown = shown(name);
        return shown.contains(" ") && !name.startsWith(BUILT_IN) ? "the expression" : "`" + shown + "`";
    }

    public Function withBody(Term otherBody) {
        return new Function(name, typeVariableCount, parameters, parameterNames, result, otherBody, site, claim);
    }

    /** The same function, but all that it does is to call another with its own arguments. */
    public Function forwardingTo(String callee) {
        List<Term> arguments = IntStream.range(0, parameters.size())
                .<Term>mapToObj(index -> new Term.Local(index, parameters.get(index)))
                .toList();
        return withBody(new Term.Call(callee, List.of(), arguments, result, false, site));
    }

    public Function withClaim(Claim written) {
        return new Function(name, typeVariableCount, parameters, parameterNames, result, body, site, written);
    }

    /** A function of the same type with another body, named after this one. */
    public Function variant(String purpose, Term otherBody) {
        return new Function(
                name + " " + purpose, typeVariableCount, parameters, parameterNames, result, otherBody, site);
    }
}
