package hume.server.features.hover;

import hume.analysis.core.Occurrence;
import hume.analysis.names.Symbol;
import hume.parser.tree.Span;
import hume.server.features.Query;
import java.util.Optional;

/** Finds what the cursor is on, and has it described. */
public final class Hovers {
    public record Hover(Span span, Note note) {}

    private Hovers() {}

    public static Optional<Hover> at(Query query, int offset) {
        return Optional.ofNullable(query.program().at(offset))
                .flatMap(occurrence -> describe(query, occurrence).map(note -> new Hover(occurrence.span(), note)));
    }

    /** For an item of a completion list. Bounds take time, so they are found only for the item that is chosen. */
    public static Optional<Note> ofFunction(Query query, String name) {
        return FunctionHover.of(query, name, Optional.empty());
    }

    private static Optional<Note> describe(Query query, Occurrence occurrence) {
        Symbol symbol = occurrence.symbol();
        return switch (symbol.kind()) {
            case FUNCTION ->
                FunctionHover.of(query, symbol.name(), query.program().specialisationAt(occurrence.span()))
                        .or(() -> typed(occurrence));
            case VARIABLE, PRIMITIVE, EXCEPTION -> typed(occurrence);
            case CONSTRUCTOR -> typed(occurrence).map(note -> ConstructorHover.addCell(note, query, occurrence));
            case TYPE -> TypeHover.of(query, symbol.name());
            case BOX -> BoxHover.of(query, symbol.name()).or(() -> TemplateHover.of(query, symbol.name()));
            case INPUT ->
                PortHover.ofInput(query, symbol.scope(), symbol.name())
                        .or(() -> TemplateHover.ofPort(query, occurrence));
            case OUTPUT ->
                PortHover.ofOutput(query, symbol.scope() + "." + symbol.name())
                        .or(() -> TemplateHover.ofPort(query, occurrence));
            case WIRE -> PortHover.ofOutput(query, symbol.name());
        };
    }

    private static Optional<Note> typed(Occurrence occurrence) {
        return Optional.ofNullable(occurrence.type())
                .map(type -> new Note().source(occurrence.symbol().name() + " :: " + type));
    }
}
