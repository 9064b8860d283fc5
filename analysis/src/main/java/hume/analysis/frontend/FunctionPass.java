package hume.analysis.frontend;

import hume.analysis.core.Function;
import hume.analysis.names.Components;
import hume.analysis.names.Source;
import hume.analysis.types.Claim;
import hume.analysis.types.FunctionType;
import hume.analysis.types.Meaning;
import hume.analysis.types.Scope;
import hume.analysis.types.Signature;
import hume.parser.Problem;
import hume.parser.tree.Declaration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Checks and lowers the functions. Signatures come first, and a caller needs no more than that. The functions without
 * one follow, callees first, and then the equations of the rest.
 */
final class FunctionPass {
    private final Check check;
    private final Map<String, List<Source>> equations;
    private final Map<String, Function> lowered = new HashMap<>();
    private int groups;

    private FunctionPass(Check check) {
        this.check = check;
        this.equations = check.declarations.equations();
    }

    /** The functions that have no error, by name. */
    static Map<String, Function> run(Check check) {
        FunctionPass pass = new FunctionPass(check);
        check.declarations.signatures().forEach(pass::checkSignatures);
        pass.equations.forEach(pass::checkForeign);
        Map<String, List<String>> needs = new LinkedHashMap<>();
        pass.equations.forEach((name, sources) -> {
            if (pass.isInferred(name, sources)) {
                needs.put(name, check.namesUsedBy(name));
            }
        });
        Components.of(needs).forEach(names -> pass.checkGroup(names, true));
        pass.equations.forEach((name, sources) -> {
            if (!needs.containsKey(name)
                    && (pass.isFunction(name) || sources.stream().anyMatch(Source::isWhole))) {
                pass.checkGroup(List.of(name), false);
            }
        });
        ForeignCosts.apply(check, pass.lowered);

        return pass.lowered;
    }

    private void keepClaim(String name, Signature signature) {
        Claim claim = signature.claim();
        if (claim != null) {
            check.claims.put(name, claim);
        }
    }

    private void checkSignatures(String name, List<Source> sources) {
        check.reportDuplicates("a signature for", sources);
        for (Source source : sources) {
            Signature signature = check.signature(source);
            if (sources.size() == 1 && isFunction(name)) {
                check.scope.define(Scope.Namespace.VALUE, name, Meaning.ofFunction(asDefined(name, signature.type())));
                keepClaim(name, signature);
            }
        }
        if (!equations.containsKey(name)) {
            Source first = sources.get(0);
            check.newNotes(first)
                    .report(
                            Problem.Code.UNKNOWN_NAME,
                            first.name().span(),
                            "`" + name + "` has a signature but no equation.");
        }
    }

    /** A function takes as many arguments at once as its equations have parameters, whatever arrows its type has. */
    private @Nullable FunctionType asDefined(String name, @Nullable FunctionType declared) {
        List<Integer> counts = equations.getOrDefault(name, List.of()).stream()
                .filter(source -> source.isWhole() && source.tree() instanceof Declaration.Equation)
                .map(source ->
                        ((Declaration.Equation) source.tree()).parameters().size())
                .toList();
        return declared == null
                        || counts.isEmpty()
                        || counts.contains(declared.parameters().size())
                ? declared
                : declared.withArity(counts.get(0));
    }

    private void checkForeign(String name, List<Source> sources) {
        for (Source source : sources) {
            if (source.tree() instanceof Declaration.Foreign) {
                Signature signature = check.signature(source);
                if (sources.size() == 1 && isFunction(name)) {
                    check.scope.define(Scope.Namespace.VALUE, name, Meaning.ofFunction(signature.type()));
                    keepClaim(name, signature);
                }
            }
        }
    }

    /** False where a constructor has taken the name. */
    private boolean isFunction(String name) {
        return check.scope.find(Scope.Namespace.CONSTRUCTOR, name) == null;
    }

    private boolean isInferred(String name, List<Source> sources) {
        return !check.declarations.signatures().containsKey(name)
                && isFunction(name)
                && sources.stream()
                        .allMatch(source -> source.isWhole() && source.tree() instanceof Declaration.Equation);
    }

    private void checkGroup(List<String> names, boolean inferred) {
        CheckedGroup group = CheckedGroup.of(check, names, inferred, groups++, check.scope);
        names.forEach(name -> check.groups.put(name, group));
        group.meanings().forEach((name, meaning) -> check.scope.define(Scope.Namespace.VALUE, name, meaning));
        check.keep(group.notes(), group.extras());
        lowered.putAll(group.functions());
    }
}
