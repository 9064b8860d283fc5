package hume.server.features.hover;

import hume.server.features.Query;
import hume.server.features.SizedFunction;
import java.util.Optional;

/** A function's sized type, what else is known of its sizes, and its bounds. */
final class FunctionHover {
    private FunctionHover() {}

    static Optional<Note> of(Query query, String name, Optional<String> specialisation) {
        return query.program()
                .defined(name)
                .or(() -> query.program().importedFunctions().stream()
                        .filter(function -> function.name().equals(name))
                        .findFirst())
                .map(function -> specialisation
                        .map(copy -> describe(new SizedFunction(query, function, copy))
                                .prose("These bounds are for the function that is passed here."))
                        .orElseGet(() -> describe(new SizedFunction(query, function))));
    }

    private static Note describe(SizedFunction function) {
        Note note = new Note().source(function.signature());
        note.costs(function.costs(), function.relation(), function.facts().frees());
        if (!function.legend().isEmpty()) {
            note.prose("Here " + String.join("; ", function.legend()) + ".");
        }
        new HeapBalance(function.facts()).describe().ifPresent(note::prose);
        return function.measuresTruth() ? note.prose("False counts as 0 and True as 1.") : note;
    }
}
