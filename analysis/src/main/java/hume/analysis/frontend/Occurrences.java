package hume.analysis.frontend;

import hume.analysis.core.Occurrence;
import hume.analysis.names.Declarations;
import hume.analysis.names.Origin;
import hume.analysis.names.Symbol;
import hume.analysis.types.FunctionType;
import hume.analysis.types.Notes;
import hume.analysis.types.Scope;
import hume.parser.Piece;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the names in the text of a checked file, from the notes that checking left. */
record Occurrences(Declarations declarations, GlobalScope scope, FileNotes notes) {
    List<Occurrence> all() {
        return notes.stream()
                .flatMap(each -> each.mentions().stream().map(mention -> occurrence(mention, startOf(each))))
                .toList();
    }

    @Nullable
    Occurrence at(int offset) {
        List<Occurrence> touched = new ArrayList<>();
        for (Origin origin : declarations.originsAt(offset)) {
            Piece piece = declarations.pieceOf(origin);
            for (Notes each : notes.of(origin)) {
                each.mentions().stream()
                        .filter(mention -> mention.span().touches(offset - piece.start()))
                        .forEach(mention -> touched.add(occurrence(mention, piece.start())));
            }
        }
        // A wire holds the names in it, and the name under the cursor beats the one that ends there.
        Comparator<Occurrence> nearest = Comparator.comparing(
                        (Occurrence each) -> each.symbol().kind() == Symbol.Kind.WIRE)
                .thenComparing(each -> !each.span().contains(offset));
        return touched.stream().min(nearest).orElse(null);
    }

    List<Occurrence> of(Symbol symbol) {
        return notes.stream()
                .flatMap(each -> each.mentions().stream()
                        .filter(mention -> mention.symbol().equals(symbol))
                        .map(mention -> occurrence(mention, startOf(each))))
                .sorted(Comparator.comparingInt(occurrence -> occurrence.span().start()))
                .toList();
    }

    private Occurrence occurrence(Notes.Mention mention, int start) {
        Symbol symbol = mention.symbol();
        FunctionType type = switch (symbol.kind()) {
            case FUNCTION, CONSTRUCTOR -> scope.typeOf(Scope.Namespace.VALUE, symbol.name());
            case EXCEPTION -> scope.typeOf(Scope.Namespace.EXCEPTION, symbol.name());
            case TYPE -> scope.typeOf(Scope.Namespace.TYPE, symbol.name());
            case VARIABLE, BOX, INPUT, OUTPUT, WIRE, PRIMITIVE -> mention.type();
        };
        return new Occurrence(mention.span().shift(start), symbol, mention.defines(), type);
    }

    private int startOf(Notes declaration) {
        return declarations.pieceOf(declaration.origin()).start();
    }
}
