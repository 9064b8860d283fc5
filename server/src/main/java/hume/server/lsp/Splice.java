package hume.server.lsp;

import hume.parser.Problem;
import hume.parser.tree.Span;
import java.util.List;
import java.util.Optional;

/** The replacement of the text from {@code start} up to {@code end}. */
record Splice(int start, int end, String text) {
    /** How many units at the start and at the end of a text some edits have left alone. */
    record Margins(int start, int end) {
        static final Margins UNKNOWN = new Margins(0, 0);
        static final Margins UNEDITED = new Margins(Integer.MAX_VALUE, Integer.MAX_VALUE);

        Margins after(Splice splice, String before) {
            return new Margins(Math.min(start, splice.start), Math.min(end, before.length() - splice.end));
        }
    }

    /** The smallest splice that turns one text into the other. What lies in the margins is not read. */
    static Splice between(String before, String after, Margins same) {
        int shorter = Math.min(before.length(), after.length());
        int prefix = Math.min(same.start, shorter);
        while (prefix < shorter && before.charAt(prefix) == after.charAt(prefix)) {
            prefix++;
        }
        int suffix = Math.min(same.end, shorter - prefix);
        while (prefix + suffix < shorter
                && before.charAt(before.length() - 1 - suffix) == after.charAt(after.length() - 1 - suffix)) {
            suffix++;
        }
        return new Splice(prefix, before.length() - suffix, after.substring(prefix, after.length() - suffix));
    }

    /** One splice that does the work of several, each of which lies before the last. */
    static Splice joined(List<Splice> backwards, String before) {
        int start = backwards.get(backwards.size() - 1).start;
        int done = start;
        StringBuilder text = new StringBuilder();
        for (int index = backwards.size() - 1; index >= 0; index--) {
            Splice splice = backwards.get(index);
            text.append(before, done, splice.start).append(splice.text);
            done = splice.end;
        }
        return new Splice(start, done, text.toString());
    }

    /** The problem where its text now stands; nothing if that text is gone. */
    Optional<Problem> carry(Problem problem) {
        List<Problem.Label> related = problem.related().stream()
                .flatMap(label -> carry(label.span()).map(span -> new Problem.Label(span, label.message())).stream())
                .toList();
        return carry(problem.span()).map(span -> new Problem(problem.code(), span, problem.message(), related));
    }

    private Optional<Span> carry(Span span) {
        int growth = text.length() - (end - start);
        if (end <= span.start()) {
            return Optional.of(span.shift(growth));
        }
        if (span.end() <= start) {
            return Optional.of(span);
        }
        Span left = new Span(
                span.start() <= start ? span.start() : end + growth, end <= span.end() ? span.end() + growth : start);
        return left.length() > 0 ? Optional.of(left) : Optional.empty();
    }
}
