package hume.server.features;

import hume.analysis.core.DefinedFunction;
import hume.analysis.core.Function;
import hume.analysis.facts.FunctionFacts;
import hume.analysis.types.FunctionType;
import hume.analysis.types.Position;
import hume.analysis.types.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Names for a function's size variables, as a person would pick them: an integer parameter keeps its own name, lengths
 * and counts are n, m, k and so on, depths d, totals s, and results are r, or r1, r2 where there are several.
 */
public final class SizeNames {
    private static final Pattern VARIABLE = Pattern.compile("[A-Za-z][A-Za-z0-9_']*");
    private static final Set<String> KEYWORDS = Set.of("min", "max", "and", "or", "true", "false", "stack", "heap");
    private static final List<String> FOR_LENGTHS = List.of("n", "m", "k", "p", "q", "s", "t", "u", "v", "w");
    private static final List<String> FOR_INTEGERS = List.of("i", "j", "k", "x", "y", "z");
    private static final List<String> FOR_DEPTHS = List.of("d", "e", "h");
    private static final List<String> FOR_TOTALS = List.of("s", "t", "u", "v", "w");
    private static final List<String> FOR_TRUTHS = List.of("b", "c", "d");

    private final SortedMap<Integer, String> names = new TreeMap<>();
    private final Set<String> taken = new HashSet<>(KEYWORDS);

    /** Names the variables that the function's relation and bounds use. */
    public static SizeNames of(Query query, DefinedFunction function, FunctionFacts facts) {
        return of(query, function, facts, Mentions.in(facts.relation(), facts.stack(), facts.heap()));
    }

    /** Also names those in the bounds of another version of the function, with the same parameters. */
    public static SizeNames ofBoth(Query query, DefinedFunction function, FunctionFacts facts, FunctionFacts other) {
        FunctionFacts fuller = other.sizes().size() > facts.sizes().size() ? other : facts;
        return of(
                query,
                function,
                fuller,
                Stream.concat(
                        Mentions.in(facts.relation(), facts.stack(), facts.heap()),
                        Mentions.in(List.of(), other.stack(), other.heap())));
    }

    static SizeNames of(Query query, DefinedFunction function, FunctionFacts facts, Stream<Integer> used) {
        Function code = query.program().function(facts.name());
        FunctionType type = function.type();
        return new SizeNames(
                facts.sizes(),
                used.distinct().sorted().toList(),
                code == null ? List.of() : code.parameterNames(),
                type == null ? List.of() : type.variables());
    }

    SizeNames(
            List<FunctionFacts.Size> sizes,
            List<Integer> used,
            List<String> parameterNames,
            List<String> typeVariables) {
        taken.addAll(typeVariables);
        List<Integer> results = new ArrayList<>();
        List<Integer> nameless = new ArrayList<>();
        for (int variable : used) {
            FunctionFacts.Size size = sizes.get(variable);
            if (size.argument() == FunctionFacts.Size.RESULT) {
                results.add(variable);
            } else if (!take(variable, ownName(size, parameterNames))) {
                nameless.add(variable);
            }
        }
        nameless.forEach(variable -> takeFirstFree(variable, lettersFor(sizes.get(variable))));
        for (int index = 0; index < results.size(); index++) {
            String name = results.size() == 1 ? "r" : "r" + (index + 1);
            while (!take(results.get(index), name)) {
                name += "'";
            }
        }
    }

    /** The variables that have a name, in order. */
    public Set<Integer> variables() {
        return Collections.unmodifiableSet(names.keySet());
    }

    public String name(int variable) {
        return Objects.requireNonNull(names.get(variable), "only variables that are used have names");
    }

    private static String ownName(FunctionFacts.Size size, List<String> parameterNames) {
        boolean isTheValue = size.position().equals(Position.WHOLE)
                && (size.type() == Type.Scalar.INT || Places.isBool(size.type()));
        return isTheValue && size.argument() < parameterNames.size() ? parameterNames.get(size.argument()) : "";
    }

    private static List<String> lettersFor(FunctionFacts.Size size) {
        if (size.position().steps().contains(new Position.Depth())) {
            return FOR_DEPTHS;
        } else if (size.position().steps().contains(new Position.Total())) {
            return FOR_TOTALS;
        }
        Type type = size.type();
        return type == Type.Scalar.INT ? FOR_INTEGERS : Places.isBool(type) ? FOR_TRUTHS : FOR_LENGTHS;
    }

    private void takeFirstFree(int variable, List<String> letters) {
        for (int attempt = 0; ; attempt++) {
            int round = attempt / letters.size();
            if (take(variable, letters.get(attempt % letters.size()) + (round == 0 ? "" : round + 1))) {
                return;
            }
        }
    }

    private boolean take(int variable, String name) {
        boolean free = VARIABLE.matcher(name).matches() && taken.add(name);
        if (free) {
            names.put(variable, name);
        }
        return free;
    }
}
