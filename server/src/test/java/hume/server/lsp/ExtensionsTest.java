package hume.server.lsp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class ExtensionsTest {
    private static final String DOCUMENT = "'textDocument': {'uri': 'untitled:twin'}";
    private static Editor editor;

    @BeforeAll
    static void start() throws Exception {
        editor = new Editor();
        editor.request(
                "initialize", "{'capabilities': {}, 'initializationOptions': {'commands': ['hume.showBoxCosts']}}");
        editor.open("untitled:twin", """
                --@ budget heap twin.both <= 6
                box twin (x :: Int) (both :: [Int])
                match (n) -> (pair n) ;
                pair n = [n, n] ;
                """);
    }

    @AfterAll
    static void stop() throws Exception {
        editor.close();
    }

    @Test
    void boxCostsCarryBudgetsAndSizedTypes() throws Exception {
        JsonObject costs = editor.request("hume/boxCosts", "{" + DOCUMENT + "}").getAsJsonObject();
        JsonObject budget = costs.getAsJsonArray("budgets").get(0).getAsJsonObject();
        assertEquals("twin.both true", budget.get("subject").getAsString() + " " + budget.get("exceeded"));
        assertEquals(
                "[Int]^2",
                costs.getAsJsonArray("wires")
                        .get(0)
                        .getAsJsonObject()
                        .get("type")
                        .getAsString());
    }

    @Test
    void aWireIsExplained() throws Exception {
        JsonObject heap = editor.request("hume/explain", "{" + DOCUMENT + ", 'wire': 'twin.both', 'rule': 0}")
                .getAsJsonObject()
                .getAsJsonObject("heap");
        assertEquals(7, heap.get("words").getAsInt());
        assertEquals(
                "the call of `pair`",
                heap.getAsJsonArray("items")
                        .get(0)
                        .getAsJsonObject()
                        .get("text")
                        .getAsString());
        assertEquals(
                "{\"stack\":null,\"heap\":null}",
                editor.request("hume/explain", "{" + DOCUMENT + ", 'wire': 'gone.y'}")
                        .toString());
    }

    @Test
    void aProfileMeasuresAndReportsProgress() throws Exception {
        JsonObject profile = editor.request("hume/profile", "{" + DOCUMENT + ", 'cycles': 2, 'workDoneToken': 'run'}")
                .getAsJsonObject();
        assertEquals(
                7,
                profile.getAsJsonArray("wires")
                        .get(0)
                        .getAsJsonObject()
                        .get("heap")
                        .getAsInt());
        assertEquals(List.of("begin", "report", "report", "end"), editor.progress());
    }

    @Test
    void aLensOpensTheView() throws Exception {
        String lenses =
                editor.request("textDocument/codeLens", "{" + DOCUMENT + "}").toString();
        assertTrue(
                lenses.contains(
                        "heap ≤ 7\",\"command\":\"hume.showBoxCosts\",\"arguments\":[\"untitled:twin\",\"twin\"]"),
                lenses);
    }

    @Test
    void eachKindOfHintCanBeTurnedOff() throws Exception {
        String everywhere = "{" + DOCUMENT + ", 'range': " + Editor.range(0, 0, 9, 0) + "}";
        assertTrue(
                editor.request("textDocument/inlayHint", everywhere).toString().contains("[a]^2"));
        editor.notify(
                "workspace/didChangeConfiguration", "{'settings': {'hume': {'inlayHints': {'functionTypes': false}}}}");
        editor.notify("workspace/didChangeConfiguration", "{'settings': null}");
        String hints = editor.request("textDocument/inlayHint", everywhere).toString();
        assertFalse(hints.contains("[a]^2"));
        assertTrue(hints.contains("heap ≤ 7"));
    }
}
