package hume.server.cli;

import com.google.gson.JsonObject;
import hume.analysis.machine.Machine;
import hume.server.features.Query;
import hume.server.report.Evaluation;
import hume.server.report.Json;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code hume eval}. Errors in the file are reported, and stop only the expressions that reach them. */
@Command(name = "eval", description = "Evaluate expressions, and print each one's value and the words it used.")
final class EvalCommand extends ProgramCommand {
    @Parameters(
            index = "1..*",
            arity = "1..*",
            paramLabel = "EXPR",
            description = "An expression that may use its definitions.")
    List<String> expressions = new ArrayList<>();

    EvalCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    int run(Query query) {
        boolean succeeded = !terminal.reportErrors(path, query);
        Machine.Options options = Machine.Options.DEFAULT.withOutput(programOutput()::println);
        List<JsonObject> results = new ArrayList<>();
        for (String expression : expressions) {
            Evaluation evaluation = Evaluation.of(query, expression, options);
            options = options.withSeed(options.seed() + 1);
            succeeded &= evaluation.returned();
            if (format == Format.JSON) {
                results.add(evaluation.json());
            } else {
                evaluation.lines(terminal.style()).forEach(terminal.out()::println);
                terminal.out().flush();
            }
        }
        if (format == Format.JSON) {
            terminal.out().println(Json.document("results", results));
        }
        return succeeded ? ExitStatus.DONE : ExitStatus.PROGRAM_AT_FAULT;
    }
}
