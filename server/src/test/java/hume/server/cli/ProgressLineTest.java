package hume.server.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class ProgressLineTest {
    @Test
    void aWatchedRunShowsProgressAfterASecondAndErasesIt() {
        assertEquals("\rcycle 2 of 9\r            \r", shown(true));
        assertEquals("", shown(false));
    }

    private static String shown(boolean watched) {
        StringWriter err = new StringWriter();
        Terminal terminal = new Terminal(
                InputStream.nullInputStream(),
                new PrintWriter(new StringWriter()),
                new PrintWriter(err),
                false,
                watched);
        AtomicLong clock = new AtomicLong();
        try (ProgressLine progress = new ProgressLine(terminal, 9, clock::get)) {
            progress.show(1);
            clock.set(1_000_000_000);
            progress.show(2);
            progress.show(3);
        }
        return err.toString();
    }
}
