package hume.server.report;

import hume.parser.Problem;
import hume.server.features.Table;
import java.util.ArrayList;
import java.util.List;

/** Emphasis for text reports: terminal colours, or none. */
public enum Style {
    PLAIN,
    COLOURED;

    String bold(String text) {
        return painted("1", text);
    }

    String faint(String text) {
        return painted("2", text);
    }

    String severe(Problem.Severity severity, String text) {
        return painted(
                switch (severity) {
                    case ERROR -> "1;31";
                    case WARNING -> "1;33";
                    case INFORMATION, HINT -> "1;36";
                },
                text);
    }

    /** The rows of a table that starts with its headings and ends with its totals. */
    List<String> totalled(Table table) {
        List<String> rows = new ArrayList<>(table.lines());
        rows.set(0, faint(rows.get(0)));
        rows.add(bold(rows.remove(rows.size() - 1)));
        return rows;
    }

    /** Keeps control characters from acting on the terminal, and marks bytes that were not decoded. Lengths do not change. */
    static String printable(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Cs}&&[^\\t\\n]]", "\uFFFD");
    }

    private String painted(String code, String text) {
        return this == PLAIN ? text : "\u001b[" + code + "m" + text + "\u001b[0m";
    }
}
