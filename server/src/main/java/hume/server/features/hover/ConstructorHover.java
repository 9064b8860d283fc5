package hume.server.features.hover;

import hume.analysis.core.Occurrence;
import hume.analysis.core.Words;
import hume.analysis.types.FunctionType;
import hume.analysis.types.Type;
import hume.analysis.types.Wording;
import hume.server.features.Query;

/** What one use of a constructor allocates. */
final class ConstructorHover {
    private ConstructorHover() {}

    static Note addCell(Note note, Query query, Occurrence occurrence) {
        FunctionType type = occurrence.type();
        if (type == null || !(type.result() instanceof Type.Data data)) {
            return note;
        }
        return data.definition().constructors().stream()
                .filter(constructor ->
                        constructor.name().equals(occurrence.symbol().name()))
                .findFirst()
                .map(constructor -> note.prose(
                        sentence(Words.of(constructor, query.program().unboxesEnumerations()))))
                .orElse(note);
    }

    private static String sentence(int words) {
        return words == 0
                ? "It is unboxed and takes no heap."
                : "Each cell takes " + Wording.words(words) + " of heap.";
    }
}
