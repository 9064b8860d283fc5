package hume.analysis.types;

import hume.analysis.names.Source;
import hume.parser.tree.Declaration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Functions that are checked together: those without signatures that call each other, or one whose type is given.
 *
 * @param functions all of them, or none if there is an error
 */
public record FunctionGroup(List<TypedFunction> functions, List<Notes> notes) {
    /** Infers the types of functions, each given by its equations, which must all be whole. */
    public static FunctionGroup infer(List<List<Source>> members, Scope scope) {
        Map<String, Instance> types = new HashMap<>();
        for (List<Source> equations : members) {
            Declaration.Equation first = (Declaration.Equation) equations.get(0).tree();
            types.put(first.name().text(), Instance.unknown(first.parameters().size()));
        }
        List<Equations> checked = new ArrayList<>();
        boolean mismatched = false;
        for (List<Source> sources : members) {
            Equations equations = new Equations(sources, scope, types);
            equations.checking().setMismatched(mismatched);
            equations.checkAgainst(types.get(equations.name()), false);
            mismatched = equations.checking().hasMismatched();
            checked.add(equations);
        }
        boolean learning = true;
        while (learning) {
            learning =
                    checked.stream().anyMatch(equations -> equations.checking().advance());
        }
        for (Equations equations : checked) {
            equations.checking().setMismatched(mismatched);
            equations.checking().settle();
            mismatched = equations.checking().hasMismatched();
        }
        // A callee with an error might have made an open number a Float. Calling it an Int could blame our callers.
        boolean guessing =
                checked.stream().anyMatch(equations -> equations.checking().callsFaulty());
        return finish(checked, guessing);
    }

    /** Checks a function against the type that the scope gives it. If that is faulty, only names can be checked. */
    public static FunctionGroup checkDeclared(List<Source> sources, Scope scope) {
        Equations equations = new Equations(sources, scope, Map.of());
        Meaning meaning = scope.find(Scope.Namespace.VALUE, equations.name());
        FunctionType signature = meaning == null ? null : meaning.type();
        Instance type = null;
        if (signature != null) {
            type = Instance.of(
                    signature,
                    signature.variables().stream().map(name -> Slot.rigid()).toList());
            equations.checking().nameVariables(type.variables(), signature.variables());
        }
        equations.checkAgainst(type, true);
        return finish(List.of(equations), false);
    }

    private static FunctionGroup finish(List<Equations> members, boolean refuseOpenNumbers) {
        List<TypedFunction> functions = new ArrayList<>();
        List<Notes> notes = new ArrayList<>();
        for (Equations equations : members) {
            equations.finish(refuseOpenNumbers).ifPresent(functions::add);
            notes.addAll(equations.notes());
        }
        return new FunctionGroup(functions.size() == members.size() ? functions : List.of(), notes);
    }
}
