package hume.server.features;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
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

    @Test
    void anEditedIndexEqualsAFreshOne() {
        Random random = new Random(3);
        List<String> pieces = List.of("", "a", "\r", "\n", "\r\n", "\nb\r");
        LineIndex edited = new LineIndex("");
        for (int round = 0; round < 2000; round++) {
            int start = random.nextInt(edited.text().length() + 1);
            int end = Math.min(edited.text().length(), start + random.nextInt(4));
            edited = edited.edit(start, end, pieces.get(random.nextInt(pieces.size())));
            LineIndex fresh = new LineIndex(edited.text());
            for (int line = 0; line <= edited.text().length() + 1; line++) {
                assertEquals(fresh.offset(line, 0), edited.offset(line, 0));
                assertEquals(fresh.line(line), edited.line(line));
            }
        }
    }
}
