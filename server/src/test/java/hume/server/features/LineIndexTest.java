package hume.server.features;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LineIndexTest {
    private final LineIndex lines = new LineIndex("\nab\r\nc\r😀d\n");

    @Test
    void everyKindOfBreakEndsOneLine() {
        assertEquals(
                List.of("", "ab", "c", "😀d", ""),
                IntStream.range(0, 5).mapToObj(lines::textOf).toList());
        int offset = lines.text().indexOf('d');
        assertEquals(List.of(3, 2), List.of(lines.line(offset), lines.column(offset)));
        assertEquals(offset, lines.offset(3, 2));
    }

    @Test
    void positionsPastAnEndStopThere() {
        assertEquals(lines.text().indexOf('\r'), lines.offset(1, Integer.MAX_VALUE));
        assertEquals(lines.text().length(), lines.offset(9999, 0));
    }
}
