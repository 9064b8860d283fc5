package hume.server.files;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;

class SourceTextTest {
    private static final String TEXT = "-- café’s\r\na = 1 ;\r\n";

    @Test
    void everyUsualEncodingGivesTheSameText() {
        for (String name : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252")) {
            assertEquals(TEXT, SourceText.decode(TEXT.getBytes(Charset.forName(name))), name);
        }
    }

    @Test
    void aByteOrderMarkIsDropped() {
        for (String name : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE")) {
            assertEquals(TEXT, SourceText.decode(("\uFEFF" + TEXT).getBytes(Charset.forName(name))), name);
        }
        assertEquals("", SourceText.decode(new byte[0]));
    }
}
