package hume.server.actions;

import hume.parser.tree.Span;
import java.util.Comparator;
import java.util.List;

/** A change to one file, with the words that offer it. Its edits do not overlap. */
public record Action(String title, List<Edit> edits) {
    /** Puts the text in place of the span. */
    public record Edit(Span span, String text) {
        static Edit insert(int offset, String text) {
            return new Edit(new Span(offset, offset), text);
        }
    }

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
