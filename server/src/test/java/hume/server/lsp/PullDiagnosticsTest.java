package hume.server.lsp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;

class PullDiagnosticsTest {
    private static final String URI = "untitled:pull";

    @Test
    void aClientThatPullsIsPushedNothing() throws Exception {
        try (Editor editor = new Editor()) {
            String offered = editor.request(
                            "initialize",
                            "{'capabilities': {'textDocument': {'diagnostic': {}, 'codeLens': {}, 'publishDiagnostics': {'tagSupport': {'valueSet': [1]}}}}}")
                    .toString();
            assertTrue(offered.contains("diagnosticProvider") && offered.contains("codeLensProvider"), offered);
            editor.open(URI, "idle = 1 ;\nbox b (i :: [Int]) (o :: [Int]) match (xs) -> (xs) ;");
            String report = editor.request("textDocument/diagnostic", Editor.document(URI))
                    .toString();
            assertTrue(report.contains("unbounded-wire") && report.contains("\"tags\":[1]"), report);
            assertEquals(List.of(), editor.published(URI));
        }
    }
}
