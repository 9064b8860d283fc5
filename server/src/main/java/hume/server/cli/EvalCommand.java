package hume.server.cli;

import com.google.gson.JsonObject;
import hume.analysis.machine.Machine;
import hume.server.features.Query;
import hume.server.report.Evaluation;
import hume.server.report.Json;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code hume eval}. Errors in the file are reported, and stop only the expressions that reach them. */
@Command(name = "eval", description = "Evaluate expressions, and print each one's value and the words it used.")
final class EvalCommand implements Callable<Integer> {
    @Option(
            names = "--format",
            paramLabel = "text|json",
            description = "Output for people (the default) or for programs.")
    Format format = Format.TEXT;

    @Parameters(index = "0", paramLabel = "FILE", description = "The program, or - for standard input.")
    String path = "";

    @Parameters(
            index = "1..*",
            arity = "1..*",
            paramLabel = "EXPR",
            description = "An expression that may use its definitions.")
    List<String> expressions = new ArrayList<>();

    private final Terminal terminal;

    EvalCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        try {
            return evaluate(Sources.analyse(path, terminal.in())) ? ExitStatus.DONE : ExitStatus.PROGRAM_AT_FAULT;
        } catch (Sources.Unreadable failure) {
            terminal.complain(String.valueOf(failure.getMessage()));
            return ExitStatus.CALL_AT_FAULT;
        }
    }

    private boolean evaluate(Query query) {
        boolean succeeded = !terminal.reportErrors(path, query);
        PrintWriter programOutput = format == Format.JSON ? terminal.err() : terminal.out();
        Machine.Options options = Machine.Options.DEFAULT.withOutput(programOutput::println);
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
        return succeeded;
    }
}
