package hume.benchmarks.editor;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Long files and long sessions in a limited heap. A server that runs out of memory ends, which fails the row. */
final class Memory {
    private static final Pattern TOTAL = Pattern.compile("(?m)^Total\\s+\\d+\\s+(\\d+)");
    private static final String END_IF_FULL = "-XX:+ExitOnOutOfMemoryError";
    private static final int EDITS = 10_000;
    private static final int READINGS = 5;

    private Memory() {}

    static void longFiles() {
        longFile(5000, "-Xmx256m");
        longFile(50_000, "-Xmx1g");
    }

    private static void longFile(int lines, String limit) {
        try (Server server = Server.start(limit, END_IF_FULL)) {
            double time = Times.of(() -> Typing.analysed(server, lines).edit());
            String label = String.format(Locale.ROOT, "%,d lines under %s", lines, limit);
            Times.print(time, "ms", "the full report and an edit, cold, " + label);
            Times.print(liveMegabytes(server), "MB", "live heap, " + label);
        }
    }

    static void longSession() {
        try (Server server = Server.start("-Xmx256m", END_IF_FULL)) {
            Library library = Typing.analysed(server, 5000);
            double first = 0;
            double last = 0;
            for (int reading = 1; reading <= READINGS; reading++) {
                Times.of(EDITS / READINGS, library::edit);
                library.finish();
                last = liveMegabytes(server);
                first = reading == 1 ? last : first;
                Times.print(
                        last,
                        "MB",
                        String.format(
                                Locale.ROOT, "live heap, 5,000 lines, after %,d edits", reading * EDITS / READINGS));
            }
            Times.print(last / first, "times", "live heap, the last reading against the first");
        }
    }

    /** Taking a class histogram collects the garbage first. */
    private static double liveMegabytes(Server server) {
        String jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd").toString();
        try {
            Process process = new ProcessBuilder(jcmd, Long.toString(server.processId()), "GC.class_histogram")
                    .redirectErrorStream(true)
                    .start();
            String histogram = new String(process.getInputStream().readAllBytes(), UTF_8);
            Matcher total = TOTAL.matcher(histogram);
            if (!total.find()) {
                throw new IllegalStateException("jcmd gave no histogram: " + histogram);
            }
            return Long.parseLong(total.group(1)) / (1024.0 * 1024.0);
        } catch (IOException failure) {
            throw new UncheckedIOException("Measuring memory needs the JDK's jcmd", failure);
        }
    }
}
