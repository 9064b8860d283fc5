package hume.analysis.frontend;

import hume.analysis.core.Function;
import hume.analysis.core.Term;
import hume.analysis.names.Source;
import hume.analysis.names.Symbol;
import hume.analysis.types.Notes;
import hume.parser.Problem;
import hume.parser.tree.Declaration;
import hume.parser.tree.Name;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;

/** Gives each {@code foreign} function the costs that annotations state for it. */
final class ForeignCosts {
    private ForeignCosts() {}

    static void apply(Check check, Map<String, Function> functions) {
        Set<String> stated = new LinkedHashSet<>();
        for (Source source : check.declarations.all()) {
            if (source.tree() instanceof Declaration.Cost cost && isForeign(check, source, cost.function())) {
                stated.add(cost.function().text());
                functions.computeIfPresent(cost.function().text(), (name, function) -> withCost(function, cost));
            }
        }
        stated.forEach(name -> functions.computeIfPresent(
                name, (same, function) -> check.caches.reuse("cost of " + name, Function.class, function)));
    }

    private static boolean isForeign(Check check, Source annotation, Name name) {
        Notes notes = check.newNotes(annotation);
        List<Source> sources = check.declarations.equations().get(name.text());
        if (check.declarations.boxes().getOrDefault(name.text(), List.of()).stream()
                        .anyMatch(source -> source.box().isEmpty())
                && sources == null) {
            // An operation takes its costs where its box is built.
            notes.uses(Symbol.Kind.BOX, name);
            return false;
        } else if (sources == null) {
            notes.report(
                    Problem.Code.ANNOTATION,
                    name.span(),
                    "This file declares no `foreign` function `" + name.text() + "`.");
            return false;
        }
        notes.uses(Symbol.Kind.FUNCTION, name);
        if (sources.stream().allMatch(source -> source.tree() instanceof Declaration.Equation)) {
            notes.report(
                    Problem.Code.ANNOTATION,
                    name.span(),
                    "`" + name.text() + "` is not `foreign`: its cost is worked out from its equations.");
            return false;
        }
        return true;
    }

    private static Function withCost(Function function, Declaration.Cost cost) {
        if (!(function.body() instanceof Term.Foreign body)) {
            return function;
        }
        boolean isStack = cost.resource() == Declaration.Resource.STACK;
        Term costed = new Term.Foreign(
                body.name(),
                isStack ? larger(body.stack(), cost) : body.stack(),
                isStack ? body.heap() : larger(body.heap(), cost),
                body.type(),
                body.site());
        return function.withBody(costed);
    }

    /** Of two claims the larger is the safe one. */
    private static OptionalLong larger(OptionalLong earlier, Declaration.Cost cost) {
        return OptionalLong.of(Math.max(earlier.orElse(0), cost.words()));
    }
}
