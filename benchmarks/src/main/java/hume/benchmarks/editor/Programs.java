package hume.benchmarks.editor;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** The rows that are measured on real programs. */
final class Programs {
    record Program(String name, String text) {}

    private static final Pattern BOX = Pattern.compile("(?m)^box\\s");
    private static final Pattern SIGNATURE = Pattern.compile("(?m)^[a-z][\\w']*\\s*::");
    private static final Pattern COMMENT_OR_NUMBER = Pattern.compile("--.*|(?<![\\w'.])\\d{1,9}(?![\\w.])");
    private static final int REPEATS = 5;
    private static final int WARMING_ROUNDS = 5;
    private static final int EDITS = 40;

    private Programs() {}

    /** A warm JVM, but nothing cached. */
    static void warm(List<Program> programs) {
        try (Server server = Server.start()) {
            Times.of(WARMING_ROUNDS, () -> programs.forEach(program -> Typing.wholeFile(server, program.text())));
            for (Program program : programs) {
                Times times = Times.of(REPEATS, () -> Typing.wholeFile(server, program.text()));
                Times.print(times.median(), "ms", "the full report, warm: " + program.name());
            }
        }
    }

    /** Each integer in the program in turn is raised by one, and then put back. */
    static void boxView(List<Program> programs) {
        try (Server server = Server.start()) {
            for (Program program : programs) {
                List<MatchResult> numbers = COMMENT_OR_NUMBER
                        .matcher(program.text())
                        .results()
                        .filter(match -> !match.group().startsWith("--"))
                        .toList();
                if (BOX.matcher(program.text()).find() && !numbers.isEmpty()) {
                    try (Document document = server.open(program.text())) {
                        document.boxCosts();
                        editNumbers(document, numbers, 1);
                        Times times = editNumbers(document, numbers, 2);
                        Times.print(times.median(), "ms", "an edit until the box view, median: " + program.name());
                        Times.print(times.percentile(95), "ms", "the same, 95th percentile");
                    }
                }
            }
        }
    }

    private static Times editNumbers(Document document, List<MatchResult> numbers, int raise) {
        Times times = new Times();
        for (int edit = 0; edit < EDITS; edit++) {
            MatchResult number = numbers.get(edit * numbers.size() / EDITS);
            Document.Field field = document.field(number.start(), number.end());
            times.add(Times.of(() -> {
                field.type(Integer.toString(Integer.parseInt(number.group()) + raise));
                document.boxCosts();
            }));
            field.type(number.group());
            document.boxCosts();
        }
        return times;
    }

    /** The hover is on the last function that has a signature. */
    static void start(List<Program> programs) {
        // The launcher may have to build the server first.
        firstHover("one = 1 ;", 0);
        double oneLine = Times.of(REPEATS, () -> firstHover("one = 1 ;", 0)).median();
        Times.print(oneLine, "ms", "process start to first hover, one line");
        for (Program program : programs) {
            SIGNATURE
                    .matcher(program.text())
                    .results()
                    .reduce((first, next) -> next)
                    .ifPresent(last -> {
                        double time = Times.of(REPEATS, () -> firstHover(program.text(), last.start()))
                                .median();
                        Times.print(time, "ms", "process start to first hover: " + program.name());
                        Times.print(time / oneLine, "times", "the same, against one line");
                    });
        }
    }

    private static void firstHover(String text, int offset) {
        try (Server server = Server.start()) {
            Document document = server.open(text);
            document.hover(document.positionOf(offset));
        }
    }
}
