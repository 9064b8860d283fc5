package hume.analysis.frontend;

import hume.analysis.core.Function;
import hume.analysis.lowering.Lowered;
import hume.analysis.names.Source;
import hume.analysis.types.Claim;
import hume.analysis.types.FunctionGroup;
import hume.analysis.types.Meaning;
import hume.analysis.types.Notes;
import hume.analysis.types.Scope;
import hume.analysis.types.TypedFunction;
import hume.parser.Problem;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Functions that are checked together, and all that they add to a check.
 *
 * @param rank its place in the order of checking; the inferred types of later groups are unknown to it
 * @param functions those that have no error
 * @param extras the functions that lowering them made up
 */
record CheckedGroup(
        Caches.GroupKey key,
        int rank,
        List<TypedFunction> typed,
        List<Notes> notes,
        Map<String, Function> functions,
        List<Function> extras) {

    static CheckedGroup of(Check check, List<String> names, boolean inferred, int rank, Scope visible) {
        List<List<Source>> members =
                names.stream().map(check.declarations.equations()::get).toList();
        Caches.GroupKey key = new Caches.GroupKey(members, inferred);
        FunctionGroup group = check.caches.functionGroups.get(
                key,
                visible,
                scope -> {
                    check.retyped.addAll(names);
                    return inferred
                            ? FunctionGroup.infer(members, scope)
                            : FunctionGroup.checkDeclared(members.get(0), scope);
                },
                members.get(0).get(0).origin(),
                failure -> new FunctionGroup(List.of(), List.of(failure)));
        List<Notes> notes = new ArrayList<>(group.notes());
        Map<String, Function> functions = new HashMap<>();
        List<Function> extras = new ArrayList<>();
        for (TypedFunction typed : group.functions()) {
            Lowered<Function> lowered = check.lowered(typed);
            notes.addAll(lowered.notes());
            extras.addAll(lowered.extras());
            Function function = lowered.value();
            if (function != null && !check.declarations.isCutShort(typed.name())) {
                functions.put(typed.name(), withClaim(check, function, notes));
            }
        }
        return new CheckedGroup(key, rank, group.functions(), notes, functions, extras);
    }

    private static Function withClaim(Check check, Function function, List<Notes> notes) {
        Claim claim = check.claims.get(function.name());
        if (claim == null) {
            return function;
        }
        if (function.parameters().size() == claim.parameters().size()) {
            return check.caches.reuse(function.name() + " with its claim", Function.class, function.withClaim(claim));
        }
        Notes misfit = new Notes(claim.origin(), false);
        misfit.report(
                Problem.Code.SIZE_CLAIM_UNPROVED,
                claim.span(),
                "These sizes are checked only if the equations of `" + function.name()
                        + "` have one parameter for each argument written here.");
        notes.add(misfit);
        return function;
    }

    List<String> names() {
        return key.members().stream()
                .map(equations -> equations.get(0).origin().owner())
                .toList();
    }

    /** What the group adds to the scope. A signature has given its meaning already. */
    Map<String, Meaning> meanings() {
        Map<String, Meaning> meanings = new HashMap<>();
        if (key.inferred()) {
            typed.forEach(function -> meanings.put(function.name(), Meaning.ofFunction(function.type())));
        }
        return meanings;
    }
}
