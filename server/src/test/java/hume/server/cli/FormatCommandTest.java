package hume.server.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class FormatCommandTest {
    @Test
    void keepsEncodingMarkAndLineEnds(@TempDir Path folder) throws IOException {
        for (String name : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "windows-1252")) {
            Charset charset = Charset.forName(name);
            String start = (name.startsWith("UTF") ? "\uFEFF" : "") + "-- café\r\n";
            Path file = Files.write(folder.resolve("a.hume"), (start + "a=1;").getBytes(charset));
            assertEquals(1, run("fmt", "--check", folder.toString()));
            assertEquals(0, run("fmt", folder.toString()));
            assertArrayEquals((start + "a = 1 ;\r\n").getBytes(charset), Files.readAllBytes(file), name);
            assertEquals(0, run("fmt", "--check", folder.toString()));
        }
    }

    @Test
    void keepsBytesThatItCannotDecode(@TempDir Path folder) throws IOException {
        byte[] bytes = {'a', '=', '1', ';', '-', '-', (byte) 0x81};
        Path file = Files.write(folder.resolve("a.hume"), bytes);
        assertEquals(0, run("fmt", file.toString()));
        assertEquals("a = 1 ; --\u0081\n", Files.readString(file, StandardCharsets.ISO_8859_1));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void keepsLinksAndPermissions(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("a.hume"), "a=1;");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-rw----"));
        Path link = Files.createSymbolicLink(folder.resolve("b.hume"), file);
        assertEquals(0, run("fmt", link.toString()));
        assertTrue(Files.isSymbolicLink(link));
        assertEquals("a = 1 ;\n", Files.readString(file));
        assertEquals("rw-rw----", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
    }

    private static int run(String... arguments) {
        PrintWriter unread = new PrintWriter(new StringWriter());
        return HumeCommand.run(new Terminal(InputStream.nullInputStream(), unread, unread, false, false), arguments);
    }
}
