package hume.server.features.assistance;

import hume.analysis.core.Occurrence;
import hume.analysis.names.Symbol;
import hume.parser.SourceToken;
import hume.parser.tree.Span;
import hume.server.features.LineIndex;
import hume.server.features.Query;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Semantic tokens: sorted, never empty, each within one line and none overlapping another. */
public final class Colours {
    /** The standard token types that are used. */
    public static final List<String> TYPES = List.of(
            "keyword",
            "comment",
            "string",
            "number",
            "function",
            "variable",
            "enumMember",
            "type",
            "class",
            "property");

    public record Colour(Span span, String type, boolean declares) {}

    private Colours() {}

    public static List<Colour> of(Query query) {
        Map<Integer, Occurrence> names = query.names();
        LineIndex lines = query.lines();
        List<Colour> colours = new ArrayList<>();
        for (SourceToken token : SourceToken.of(query.program().file())) {
            Span span = token.span();
            Occurrence occurrence = token.isWord() ? names.get(span.start()) : null;
            String type = occurrence == null ? typeOf(token.kind()) : typeOf(occurrence.symbol());
            for (int line = lines.line(span.start()); type != null && line <= lines.line(span.end()); line++) {
                Span part = new Span(
                        Math.max(span.start(), lines.offset(line, 0)), Math.min(span.end(), lines.endOf(line)));
                if (part.length() > 0) {
                    colours.add(new Colour(part, type, occurrence != null && occurrence.defines()));
                }
            }
        }
        return colours;
    }

    private static @Nullable String typeOf(SourceToken.Kind kind) {
        return switch (kind) {
            case KEYWORD, ANNOTATION_MARK -> "keyword";
            case COMMENT -> "comment";
            case STRING -> "string";
            case NUMBER -> "number";
            case NAME, OPENING, CLOSING, SYMBOL -> null;
        };
    }

    private static String typeOf(Symbol symbol) {
        return switch (symbol.kind()) {
            case FUNCTION, PRIMITIVE -> "function";
            case VARIABLE -> "variable";
            case CONSTRUCTOR, EXCEPTION -> "enumMember";
            case TYPE -> "type";
            case BOX -> "class";
            case INPUT, OUTPUT, WIRE -> "property";
        };
    }
}
