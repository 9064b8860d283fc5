package hume.server.lsp;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImportsTest {
    @Test
    void anImporterFollowsTheDiskAndTheEditor(@TempDir Path temporary) throws Exception {
        Path folder = Files.createDirectory(temporary.resolve("my programs"));
        Path library = folder.resolve("Parts.hume");
        String libraryUri = library.toUri().toString();
        String main = folder.resolve("main.hume").toUri().toString();
        try (Editor editor = new Editor()) {
            editor.initialize("{}");
            editor.open(main, "import Parts;\nmine = part;");
            editor.awaitDiagnostics(main, 1, "unknown-name 0:7-0:12");

            Files.writeString(library, "part = 1.5;", UTF_16);
            editor.notify("workspace/didChangeWatchedFiles", "{'changes': [{'uri': '" + libraryUri + "', 'type': 1}]}");
            editor.awaitDiagnostics(main, 1);
            assertShows("Float", editor, main);

            editor.open(libraryUri, "part = True;");
            assertShows("Bool", editor, main);
            editor.change(libraryUri, 2, Editor.edit(0, 7, 11, "nonsense"));
            editor.awaitDiagnostics(main, 1, "import 0:7-0:12");

            editor.notify("textDocument/didClose", Editor.document(libraryUri));
            assertShows("Float", editor, main);
            assertEquals("", editor.log());
        }
    }

    private static void assertShows(String type, Editor editor, String uri) throws Exception {
        for (int column : new int[] {1, 8}) {
            String hover = editor.hover(uri, 1, column).toString();
            assertTrue(hover.contains(type), hover);
        }
    }
}
