package hume.server.cli;

import hume.analysis.machine.Console;
import hume.server.files.TypedText;
import java.io.PrintWriter;
import java.io.Reader;
import java.util.Optional;

/** Joins a running program to the terminal. Its text is written at once, so that a prompt shows before input is read. */
final class RunConsole implements Console {
    private final Terminal terminal;
    private final PrintWriter output;
    private final ProgressLine progress;
    private boolean inMidLine;

    RunConsole(Terminal terminal, PrintWriter output, ProgressLine progress) {
        this.terminal = terminal;
        this.output = output;
        this.progress = progress;
    }

    @Override
    public Optional<Reader> input() {
        return Optional.of(new TypedText(terminal.in()));
    }

    @Override
    public void print(String text) {
        progress.printAbove(output, text);
        inMidLine = text.isEmpty() ? inMidLine : !text.endsWith("\n");
    }

    @Override
    public void log(String text) {
        progress.printAbove(terminal.err(), text);
    }

    /** The count would overwrite a line that the program has begun. */
    void showProgress(long completed) {
        if (!inMidLine) {
            progress.show(completed);
        }
    }

    void finishLine() {
        print(inMidLine ? "\n" : "");
    }
}
