package hume.server.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import hume.analysis.core.Modules;
import hume.parser.ParsedFile;
import hume.parser.Problem;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SourceTextTest {
    private static final String TEXT = "-- café’s\r\na = \"Größe\" ;\r\n";

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE", "windows-1252"})
    void everyUsualEncodingGivesTheSameText(Charset charset) throws IOException {
        for (String mark : charset.name().startsWith("UTF") ? List.of("", "\uFEFF") : List.of("")) {
            byte[] bytes = (mark + TEXT).getBytes(charset);
            assertEquals(TEXT, read(bytes).text());
            assertArrayEquals((mark + "é").getBytes(charset), read(bytes).encode("é"));
            StringWriter typed = new StringWriter();
            new TypedText(new ByteArrayInputStream(bytes)).transferTo(typed);
            assertEquals(TEXT, typed.toString().replace("\uFEFF", ""));
        }
    }

    @Test
    void utf16NeedsNoMarkInAnyScriptAndMayEndInALoneControlZ() throws IOException {
        String text = ("-- " + "箱子之间由线路相连".repeat(6) + "\n").repeat(9) + "a = 1";
        byte[] bytes = Arrays.copyOf(text.getBytes(UTF_16LE), 2 * text.length() + 1);
        bytes[bytes.length - 1] = 0x1A;
        assertEquals(text, read(bytes).text());
        assertArrayEquals(bytes, read(bytes).encode(text));
    }

    @ParameterizedTest
    @CsvSource({"Shift_JIS, テスト", "Shift_JIS, 温度", "GBK, 中", "EUC-KR, 온도", "windows-1251, привет"})
    void anotherCodePageIsHarmlessInACommentAndReportedInAString(Charset charset, String word) throws IOException {
        assertEquals(List.of(), problems(("-- " + word + "\na = 1").getBytes(charset)));
        String message =
                problems(("a = \"" + word + "\"").getBytes(charset)).get(0).message();
        assertTrue(message.endsWith("Save it as UTF-8."), message);
    }

    @Test
    void aStrayByteDoesNotChangeTheLengthOfAStringInUtf8() throws IOException {
        String line = "a = \"naïve\" ;";
        byte[] mixed = (new String(line.getBytes(UTF_8), ISO_8859_1) + " -- café, thé").getBytes(ISO_8859_1);
        assertTrue(read(mixed).text().startsWith(line));
        assertEquals(List.of(), problems(mixed));
    }

    @Test
    void anyBytesComeBackAsTheyWere() throws IOException {
        Random random = new Random(1);
        for (int round = 0; round < 2000; round++) {
            byte[] bytes = new byte[round % 40];
            random.nextBytes(bytes);
            assertArrayEquals(bytes, read(bytes).encode(read(bytes).text()));
        }
    }

    @Test
    void anEndlessStreamIsPastTheLimit() throws IOException {
        SourceText source = SourceText.read(new InputStream() {
            @Override
            public int read() {
                return ' ';
            }

            @Override
            public int read(byte[] buffer, int offset, int length) {
                Arrays.fill(buffer, offset, offset + length, (byte) ' ');
                return length;
            }
        });
        assertFalse(source.isComplete());
        assertEquals(
                Problem.Code.LIMIT,
                ParsedFile.parse(source.text()).problems().get(0).code());
    }

    @Test
    @EnabledIfSystemProperty(named = "sun.jnu.encoding", matches = "UTF-8")
    void aModuleIsFoundHoweverItsNameAndTextAreSaved(@TempDir Path folder) throws IOException {
        Files.write(folder.resolve("Cafe\u0301.hume"), TEXT.getBytes(UTF_16LE));
        assertEquals(
                new Modules.Found(TEXT), new Folder(folder.resolve("a.hume"), path -> Optional.empty()).find("Café"));
    }

    private static List<Problem> problems(byte[] bytes) throws IOException {
        return ParsedFile.parse(read(bytes).text()).problems();
    }

    private static SourceText read(byte[] bytes) throws IOException {
        return SourceText.read(new ByteArrayInputStream(bytes));
    }
}
