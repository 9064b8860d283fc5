package hume.analysis.lowering;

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
import java.util.stream.Collectors;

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
                notes.report(Problem.Code.TAIL_CALL, written.span(), message(written.dropped(), dropped));
                all.add(notes);
            }
        });
        return all;
    }

    private static String message(long written, SortedSet<Long> dropped) {
        String fewer = dropped.headSet(dropped.last()).stream()
                .map(words -> words + " or ")
                .collect(Collectors.joining());
        return "This tail call drops " + fewer + Wording.count(dropped.last(), "word") + " of stack, not " + written
                + ". Write `^" + dropped.last() + "`; the bounds already use the right number.";
    }
}
