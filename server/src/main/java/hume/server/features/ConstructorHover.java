package hume.server.features;

import hume.analysis.core.Occurrence;
import hume.analysis.machine.Value;
import hume.analysis.types.Constructor;
import hume.analysis.types.FunctionType;
import hume.analysis.types.Type;
import java.util.Arrays;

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
                .map(constructor -> note.prose(sentence(words(query, constructor))))
                .orElse(note);
    }

    /** Asks the machine, so that the cost model is not written down a second time. */
    private static int words(Query query, Constructor constructor) {
        Value[] fields = new Value[constructor.fields().size()];
        Arrays.fill(fields, Value.ABSENT);
        return new Value.Data(constructor, fields).words(query.program().unboxesEnumerations());
    }

    private static String sentence(int words) {
        return words == 0
                ? "It is unboxed and takes no heap."
                : "Each cell takes " + words + (words == 1 ? " word" : " words") + " of heap.";
    }
}
