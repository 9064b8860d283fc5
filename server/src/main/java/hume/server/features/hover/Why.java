package hume.server.features.hover;

import hume.analysis.core.Network;
import hume.analysis.facts.Explanation;
import hume.server.features.Query;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

/** Sets out the explanations of a wire's stack and heap. */
final class Why {
    private Why() {}

    static Note addTo(Note note, Query query, Network.End wire) {
        for (boolean heap : new boolean[] {false, true}) {
            query.explain(wire, OptionalInt.empty(), heap)
                    .ifPresent(explanation -> note.prose("The " + (heap ? "heap" : "stack") + " bound is reached in "
                                    + explanation.occasion() + ":")
                            .figures(lines(explanation)));
        }
        return note;
    }

    private static List<String> lines(Explanation explanation) {
        int width = explanation.words().toString().length();
        List<String> lines = new ArrayList<>();
        for (Explanation.Item item : explanation.items()) {
            String words = item.words().toString();
            lines.add(" ".repeat((width + 2) * item.depth() + Math.max(0, width - words.length())) + words + "  "
                    + item.text().replace("`", ""));
        }
        return lines;
    }
}
