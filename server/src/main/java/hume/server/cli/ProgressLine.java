package hume.server.cli;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.function.LongSupplier;

/** A line on standard error that counts a long run's cycles, if a person is watching. It leaves no trace. */
final class ProgressLine implements AutoCloseable {
    private static final long NANOSECONDS_BEFORE_FIRST = 1_000_000_000;
    private static final long NANOSECONDS_BETWEEN = 200_000_000;

    private final Terminal terminal;
    private final long cycles;
    private final LongSupplier clock;
    private long due;
    private int shownWidth;

    ProgressLine(Terminal terminal, long cycles, LongSupplier clock) {
        this.terminal = terminal;
        this.cycles = cycles;
        this.clock = clock;
        due = clock.getAsLong() + NANOSECONDS_BEFORE_FIRST;
    }

    void show(long completed) {
        if (terminal.watched() && clock.getAsLong() - due >= 0) {
            due = clock.getAsLong() + NANOSECONDS_BETWEEN;
            String text = String.format(Locale.ROOT, "cycle %,d of %,d", completed, cycles);
            shownWidth = text.length();
            terminal.err().print("\r" + text);
            terminal.err().flush();
        }
    }

    /** Prints the program's own text at once, so that it is not lost if the run is interrupted. */
    void printAbove(PrintWriter stream, String text) {
        erase();
        stream.print(text);
        stream.flush();
    }

    @Override
    public void close() {
        erase();
    }

    private void erase() {
        if (shownWidth > 0) {
            terminal.err().print("\r" + " ".repeat(shownWidth) + "\r");
            terminal.err().flush();
            shownWidth = 0;
        }
    }
}
