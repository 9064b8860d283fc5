package hume.server.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import hume.server.features.Query;
import org.junit.jupiter.api.Test;

class SarifReportTest {
    private static JsonObject item(JsonObject object, String list, int index) {
        return object.getAsJsonArray(list).get(index).getAsJsonObject();
    }

    private static JsonObject run(String text) {
        SarifReport report = new SarifReport();
        report.add("src/a.hume", Query.of(text));
        return item(report.json(), "runs", 0);
    }

    @Test
    void aResultPointsToItsRuleAndCountsColumnsFromOneInUtf16() {
        JsonObject run = run("a = 1 ;\r{-😀-} b = nope ;");
        JsonObject result = item(run, "results", 0);
        JsonObject driver = run.getAsJsonObject("tool").getAsJsonObject("driver");
        assertEquals(
                "unknown-name",
                item(driver, "rules", result.get("ruleIndex").getAsInt())
                        .get("id")
                        .getAsString());
        assertEquals("error", result.get("level").getAsString());
        assertEquals(JsonParser.parseString("""
                {'physicalLocation': {'artifactLocation': {'uri': 'src/a.hume'},
                 'region': {'startLine': 2, 'startColumn': 12, 'endLine': 2, 'endColumn': 16}}}"""), item(result, "locations", 0));
    }

    @Test
    void informationIsANoteAndRelatedPlacesAreKept() {
        assertEquals(
                "note",
                item(run("f x = x ;\ng x = f^9 x ;"), "results", 0).get("level").getAsString());
        JsonObject related = item(item(run("data A = B ;\ndata A = C ;"), "results", 0), "relatedLocations", 0);
        assertEquals(
                1,
                related.getAsJsonObject("physicalLocation")
                        .getAsJsonObject("region")
                        .get("startLine")
                        .getAsInt());
    }

    @Test
    void aPathThatWasNotCheckedFailsTheInvocationAndBracesAreDoubled() {
        SarifReport report = new SarifReport();
        report.addFailure("cannot read {0}");
        JsonObject invocation = item(item(report.json(), "runs", 0), "invocations", 0);
        assertFalse(invocation.get("executionSuccessful").getAsBoolean());
        assertTrue(invocation.toString().contains("cannot read {{0}}"), invocation.toString());
    }
}
