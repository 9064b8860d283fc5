package hume.server.features;

import hume.parser.tree.Span;
import java.util.Comparator;
import java.util.List;

/** Puts the text in place of the span. */
public record Edit(Span span, String text) {
    public static Edit insert(int offset, String text) {
        return new Edit(new Span(offset, offset), text);
    }

    /** The edits may come in any order, but must not overlap. */
    public static String apply(List<Edit> edits, String text) {
        StringBuilder edited = new StringBuilder();
        int done = 0;
        for (Edit edit : edits.stream()
                .sorted(Comparator.comparingInt(each -> each.span().start()))
                .toList()) {
            edited.append(text, done, edit.span().start()).append(edit.text());
            done = edit.span().end();
        }
        return edited.append(text, done, text.length()).toString();
    }
}
