package hume.analysis.frontend;

import hume.analysis.core.Site;
import hume.analysis.names.Source;
import hume.analysis.names.Symbol;
import hume.analysis.types.FunctionType;
import hume.analysis.types.Notes;
import hume.parser.Problem;
import hume.parser.tree.Span;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Notes on wiring. A loop or macro passes over the same text many times, but each place gets only its first note. */
final class Reports {
    private final Check check;
    private final Map<Source, Notes> notes = new HashMap<>();
    private final Set<Site> reported = new HashSet<>();
    private final Set<Site> mentioned = new HashSet<>();
    private final Set<Site> checkedValues = new HashSet<>();
    private int faults;

    Reports(Check check) {
        this.check = check;
    }

    /** How many problems have been found, the repeated ones too. */
    int faults() {
        return faults;
    }

    void report(Problem.Code code, Written name, String message) {
        report(code, name.source(), name.span(), message);
    }

    void report(Problem.Code code, Source source, Span span, String message) {
        if (isNewFault(source, span)) {
            notesOf(source).report(code, span, message);
        }
    }

    /** Reports the second of two things that cannot both stand. */
    void reportClash(Problem.Code code, Source source, Span span, String message, Source otherSource, Span other) {
        if (isNewFault(source, span) && source.isWhole()) {
            Problem.Label label =
                    new Problem.Label(check.declarations.spanOf(otherSource, other), "The other one is here.");
            check.problems.add(new Problem(code, check.declarations.spanOf(source, span), message, List.of(label)));
        }
    }

    void mention(Source source, Span span, Symbol symbol, boolean defines, @Nullable FunctionType type) {
        if (mentioned.add(Site.of(source.origin(), span))) {
            notesOf(source).mention(new Notes.Mention(span, symbol, defines, type));
        }
    }

    /** Takes in the notes on an initial value, unless an earlier pass over it has said as much. */
    void keep(Source source, Span value, Notes found) {
        boolean isFirst = checkedValues.add(Site.of(source.origin(), value));
        if (found.problems().isEmpty() ? isFirst : isNewFault(source, value)) {
            check.notes.add(found);
        }
    }

    private boolean isNewFault(Source source, Span span) {
        faults++;
        return reported.add(Site.of(source.origin(), span));
    }

    private Notes notesOf(Source source) {
        return notes.computeIfAbsent(source, check::newNotes);
    }
}
