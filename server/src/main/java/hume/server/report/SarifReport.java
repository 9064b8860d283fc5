package hume.server.report;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import hume.parser.Problem;
import hume.parser.tree.Span;
import hume.server.features.Diagnostics;
import hume.server.features.LineIndex;
import hume.server.features.Query;
import hume.server.features.Version;
import java.util.List;

/** The problems of any number of files as one SARIF 2.1.0 log, which code-scanning services read. */
public final class SarifReport {
    private static final String SCHEMA =
            "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";

    private final JsonArray results = new JsonArray();
    private final JsonArray notifications = new JsonArray();

    public void add(String uri, Query query) {
        Diagnostics.all(query).forEach(problem -> results.add(result(problem, uri, query.lines())));
    }

    /** Records that a path was not checked, so that the lack of results is not taken for a pass. */
    public void addFailure(String message) {
        JsonObject notification = object("message", message(message));
        notification.addProperty("level", "error");
        notifications.add(notification);
    }

    public JsonObject json() {
        JsonObject driver = new JsonObject();
        driver.addProperty("name", "hume");
        driver.addProperty("version", Version.current());
        driver.add("rules", Json.array(List.of(Problem.Code.values()), SarifReport::rule));

        JsonObject invocation = new JsonObject();
        invocation.addProperty("executionSuccessful", notifications.isEmpty());
        invocation.add("toolExecutionNotifications", notifications);

        JsonObject run = object("tool", object("driver", driver));
        run.add("invocations", listOf(invocation));
        run.addProperty("columnKind", "utf16CodeUnits");
        // The default lacks the lone CR.
        run.add("newlineSequences", Json.array(List.of("\r\n", "\n", "\r"), JsonPrimitive::new));
        run.add("results", results);

        JsonObject log = new JsonObject();
        log.addProperty("$schema", SCHEMA);
        log.addProperty("version", "2.1.0");
        log.add("runs", listOf(run));
        return log;
    }

    private static JsonObject rule(Problem.Code code) {
        JsonObject rule = new JsonObject();
        rule.addProperty("id", code.id());
        rule.add("shortDescription", message(description(code)));
        rule.add("defaultConfiguration", object("level", new JsonPrimitive(level(code.severity()))));
        return rule;
    }

    private static JsonObject result(Problem problem, String uri, LineIndex lines) {
        JsonObject result = new JsonObject();
        result.addProperty("ruleId", problem.code().id());
        result.addProperty("ruleIndex", List.of(Problem.Code.values()).indexOf(problem.code()));
        result.addProperty("level", level(problem.severity()));
        result.add("message", message(problem.message()));
        result.add("locations", listOf(location(uri, problem.span(), lines)));
        JsonArray related = new JsonArray();
        for (Problem.Label label : problem.related()) {
            JsonObject location = location(uri, label.span(), lines);
            // Related locations must all differ, which their numbers ensure.
            location.addProperty("id", related.size());
            location.add("message", message(label.message()));
            related.add(location);
        }
        if (!related.isEmpty()) {
            result.add("relatedLocations", related);
        }
        return result;
    }

    /** Lines and columns count from 1, and the end column is the one after the last character. */
    private static JsonObject location(String uri, Span span, LineIndex lines) {
        JsonObject region = new JsonObject();
        region.addProperty("startLine", lines.line(span.start()) + 1);
        region.addProperty("startColumn", lines.column(span.start()) + 1);
        region.addProperty("endLine", lines.line(span.end()) + 1);
        region.addProperty("endColumn", lines.column(span.end()) + 1);
        JsonObject physical = object("artifactLocation", object("uri", new JsonPrimitive(uri)));
        physical.add("region", region);
        return object("physicalLocation", physical);
    }

    /** A single brace would start a placeholder (section 3.11.5 of the standard). */
    private static JsonObject message(String text) {
        return object("text", new JsonPrimitive(text.replace("{", "{{").replace("}", "}}")));
    }

    private static String level(Problem.Severity severity) {
        return switch (severity) {
            case ERROR -> "error";
            case WARNING -> "warning";
            case INFORMATION, HINT -> "note";
        };
    }

    private static String description(Problem.Code code) {
        return switch (code) {
            case SYNTAX -> "The text is not Hume.";
            case UNKNOWN_NAME -> "A name is not defined.";
            case DUPLICATE_NAME -> "A name is defined twice.";
            case TYPE -> "Types do not fit.";
            case IMPORT -> "An imported module has an error, or imports itself.";
            case WIRING -> "Boxes are wired wrongly.";
            case ANNOTATION -> "An annotation cannot be used.";
            case UNBOUNDED_WIRE -> "No stack or heap bound was found for a wire.";
            case OVER_BUDGET -> "A bound exceeds its budget, or is missing.";
            case SIZE_CLAIM -> "A sized signature is false, or a call breaks its demands.";
            case SIZE_CLAIM_UNPROVED -> "A sized signature or a demand is neither proved nor refuted.";
            case USE_AFTER_FREE -> "A cell may be read after it is freed, or belongs to a box's input.";
            case NEVER_RETURNS -> "A function or a call never returns.";
            case INCOMPLETE_MATCH -> "A case that can occur is missing.";
            case INDEX_OUT_OF_RANGE -> "An index can be outside its vector, string or list.";
            case SHARED_INPUT -> "An output keeps cells of an input, so they are copied.";
            case UNUSED -> "Nothing uses a declaration.";
            case UNREACHABLE -> "An equation or a rule is never chosen.";
            case WIDTH_EXCEEDED -> "The values on a wire may not fit the width that its type declares.";
            case TAIL_CALL -> "A tail call drops another number of words than it says.";
            case INTERNAL_ERROR -> "The tool itself failed on part of the program.";
            case GAVE_UP -> "An analysis ran out of its work allowance.";
            case LIMIT -> "The input is past a stated limit.";
        };
    }

    private static JsonObject object(String member, JsonElement value) {
        JsonObject object = new JsonObject();
        object.add(member, value);
        return object;
    }

    private static JsonArray listOf(JsonElement only) {
        return Json.array(List.of(only), element -> element);
    }
}
