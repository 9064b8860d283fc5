package hume.server.cli;

import hume.parser.Problem;
import hume.server.features.Diagnostics;
import hume.server.features.Query;
import hume.server.report.ProblemText;
import hume.server.report.Style;
import java.io.BufferedWriter;
import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Where a command reads and writes.
 *
 * @param watched whether standard error is a terminal, where progress can be shown
 */
record Terminal(InputStream in, PrintWriter out, PrintWriter err, boolean colour, boolean watched) {
    /** The process's own streams, writing UTF-8 whatever the locale. */
    static Terminal ofProcess() {
        boolean colour = isInteractive()
                && System.getenv().getOrDefault("NO_COLOR", "").isEmpty()
                && !"dumb".equals(System.getenv("TERM"));
        return new Terminal(System.in, writer(FileDescriptor.out), writer(FileDescriptor.err), colour, isWatched());
    }

    Style style() {
        return colour ? Style.COLOURED : Style.PLAIN;
    }

    void complain(String message) {
        out.flush();
        err.println("hume: " + message);
        err.flush();
    }

    /** Prints the errors that a file's text shows, and returns whether there were any. */
    boolean reportErrors(String path, Query query) {
        List<Problem> errors = Diagnostics.ofText(query.snapshot()).stream()
                .filter(problem -> problem.severity() == Problem.Severity.ERROR)
                .toList();
        // Standard error may be redirected where standard output is not.
        ProblemText text = new ProblemText(path, query.lines(), Style.PLAIN);
        errors.forEach(error -> text.lines(error).forEach(err::println));
        err.flush();
        return !errors.isEmpty();
    }

    /** Java can only tell for standard input and output together. Linux says where standard error itself leads. */
    private static boolean isWatched() {
        try {
            String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
            return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
        } catch (IOException | UnsupportedOperationException elsewhere) {
            return isInteractive();
        }
    }

    private static PrintWriter writer(FileDescriptor stream) {
        return new PrintWriter(
                new BufferedWriter(new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8)));
    }

    /** From Java 22 a console may exist for redirected streams too, and a new method tells. */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean isInteractive() {
        Console console = System.console();
        try {
            return console != null
                    && (boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException beforeJava22) {
            return true;
        }
    }
}
