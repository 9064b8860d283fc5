package hume.server.cli;

import hume.server.report.Style;
import java.io.BufferedWriter;
import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;

/** Where a command reads and writes. */
record Terminal(InputStream in, PrintWriter out, PrintWriter err, boolean colour) {
    /** The process's own streams, writing UTF-8 whatever the locale. */
    static Terminal ofProcess() {
        boolean colour = isInteractive()
                && System.getenv().getOrDefault("NO_COLOR", "").isEmpty()
                && !"dumb".equals(System.getenv("TERM"));
        return new Terminal(System.in, writer(FileDescriptor.out), writer(FileDescriptor.err), colour);
    }

    Style style() {
        return colour ? Style.COLOURED : Style.PLAIN;
    }

    void complain(String message) {
        out.flush();
        err.println("hume: " + message);
        err.flush();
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
