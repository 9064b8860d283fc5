package hume.analysis.core;

import hume.analysis.names.Origin;
import hume.analysis.types.Notes;
import hume.analysis.types.Wording;
import hume.parser.Problem;
import hume.parser.tree.Expr;
import hume.parser.tree.Span;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * Compares the {@code k} of each {@code f^k} with the words that the call really drops. A decision tree may reach one
 * call at several depths, and then any of them is right.
 */
final class TailCalls {
    private record Written(Origin origin, Span span, long dropped) {}

    private final Map<Written, SortedSet<Long>> frames = new LinkedHashMap<>();

    void record(Origin origin, Expr.TailCall call, int frame) {
        frames.computeIfAbsent(new Written(origin, call.droppedSpan(), call.dropped()), unused -> new TreeSet<>())
                .add((long) frame);
    }

    List<Notes> notes() {
        List<Notes> all = new ArrayList<>();
        frames.forEach((written, dropped) -> {
            if (!dropped.contains(written.dropped())) {
                Notes notes = new Notes(written.origin(), false);
                notes.report(
                        Problem.Code.GAVE_UP,
                        written.span(),
                        "This tail call drops " + Wording.count(dropped.last(), "word") + " of stack, not "
                                + written.dropped() + ". The bounds use the right number.");
                all.add(notes);
            }
        });
        return all;
    }
}
