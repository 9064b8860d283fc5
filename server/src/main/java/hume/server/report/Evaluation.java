package hume.server.report;

import com.google.gson.JsonObject;
import hume.analysis.core.CheckedExpression;
import hume.analysis.core.Function;
import hume.analysis.machine.Machine;
import hume.analysis.machine.Outcome;
import hume.parser.Problem;
import hume.server.features.LineIndex;
import hume.server.features.Query;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One expression run on the machine.
 *
 * @param problems the expression's own, with spans in its text
 * @param outcome null if the expression has an error and so did not run
 */
public record Evaluation(
        Query query,
        String expression,
        List<Problem> problems,
        @Nullable Outcome outcome) {
    private static final String EXPRESSION_NAME = "<expression>";

    public static Evaluation of(Query query, String expression, Machine.Options options) {
        CheckedExpression checked = query.program().expression(expression);
        Function function = checked.function();
        Outcome outcome = function == null ? null : new Machine(checked.program(), options).call(function, List.of());
        return new Evaluation(query, expression, checked.problems(), outcome);
    }

    public boolean returned() {
        return outcome instanceof Outcome.Returned;
    }

    public JsonObject json() {
        JsonObject json = new JsonObject();
        if (outcome instanceof Outcome.Returned returned) {
            json.addProperty("value", returned.value().toString());
        } else if (outcome instanceof Outcome.Failed failed) {
            json.addProperty("error", explain(failed));
        } else {
            json.addProperty("error", problems.stream().map(Problem::message).collect(Collectors.joining(" ")));
        }
        json.addProperty("stack", outcome == null ? 0 : outcome.stack());
        json.addProperty("heap", outcome == null ? 0 : outcome.heap());
        return json;
    }

    public List<String> lines(Style style) {
        if (outcome == null) {
            ProblemText text = new ProblemText(EXPRESSION_NAME, new LineIndex(expression), style);
            return problems.stream()
                    .flatMap(problem -> text.lines(problem).stream())
                    .toList();
        }
        String result = outcome instanceof Outcome.Failed failed
                ? style.severe(Problem.Severity.ERROR, "failed") + ": " + Style.printable(explain(failed))
                : "= " + Style.printable(((Outcome.Returned) outcome).value().toString());
        return List.of(
                style.bold(Style.printable(expression)),
                "  " + result,
                "  stack " + outcome.stack() + ", heap " + outcome.heap() + " words" + (returned() ? "" : " by then"));
    }

    private String explain(Outcome.Failed failed) {
        String owner = failed.site().owner();
        if (query.program().functions().stream()
                .noneMatch(function -> function.name().equals(owner))) {
            return failed.message();
        }
        int line = query.lines().line(query.program().spanOf(failed.site()).start()) + 1;
        return failed.message() + " (In " + owner + ", line " + line + ".)";
    }
}
