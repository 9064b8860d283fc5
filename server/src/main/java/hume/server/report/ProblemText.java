package hume.server.report;

import hume.parser.Problem;
import hume.parser.tree.Span;
import hume.server.features.LineIndex;
import hume.server.features.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** A problem as a compiler prints it: place and message, then the source line with carets under the fault. */
public final class ProblemText {
    /** How much of a very long line is shown on either side of the fault's start. */
    private static final int CONTEXT = 100;

    private static final String TAB = "    ";

    private final String path;
    private final LineIndex lines;
    private final Style style;

    public ProblemText(String path, LineIndex lines, Style style) {
        this.path = path;
        this.lines = lines;
        this.style = style;
    }

    public List<String> lines(Problem problem) {
        List<String> text = new ArrayList<>();
        String kind = problem.severity().id() + "[" + problem.code().id() + "]";
        text.add(place(problem.span()) + " " + style.severe(problem.severity(), kind) + ": "
                + Style.printable(problem.message()));
        text.addAll(excerpt(problem.span(), problem.severity()));
        for (Problem.Label label : problem.related()) {
            text.add(place(label.span()) + " note: " + Style.printable(label.message()));
            text.addAll(excerpt(label.span(), Problem.Severity.INFORMATION));
        }
        return text;
    }

    private String place(Span span) {
        return style.bold(Style.printable(path) + ":" + (lines.line(span.start()) + 1) + ":"
                + (lines.column(span.start()) + 1) + ":");
    }

    private List<String> excerpt(Span span, Problem.Severity severity) {
        int line = lines.line(span.start());
        String source = lines.text();
        int lineStart = lines.offset(line, 0);
        int lineEnd = lines.endOf(line);
        int start = Math.min(span.start(), lineEnd);
        int from = wholeCharacter(source, Math.max(lineStart, start - CONTEXT));
        int to = wholeCharacter(source, Math.min(lineEnd, start + CONTEXT));
        int end = Math.min(to, start + span.length());
        String before = (from > lineStart ? "…" : "") + shown(source.substring(from, start));
        String fault = shown(source.substring(start, end));
        String after = shown(source.substring(end, to)) + (to < lineEnd ? "…" : "");
        String number = String.format(Locale.ROOT, "%5d", line + 1);
        return List.of(
                style.faint(number + " | ") + before + fault + after,
                style.faint(" ".repeat(number.length()) + " | ")
                        + " ".repeat(Table.width(before))
                        + style.severe(severity, "^".repeat(Math.max(1, Table.width(fault)))));
    }

    private static int wholeCharacter(String source, int index) {
        return index > 0
                        && index < source.length()
                        && Character.isSurrogatePair(source.charAt(index - 1), source.charAt(index))
                ? index - 1
                : index;
    }

    private static String shown(String source) {
        return Style.printable(source).replace("\t", TAB);
    }
}
