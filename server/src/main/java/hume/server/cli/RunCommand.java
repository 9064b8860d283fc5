package hume.server.cli;

import hume.server.features.Query;
import hume.server.report.Json;
import hume.server.report.Profiling;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code hume run}. A file with errors is not run: a box or a wire that is missing would falsify every figure. */
@Command(name = "run", description = "Run the boxes, and print the words that each wire used beside its bounds.")
final class RunCommand extends ProgramCommand {
    @Option(
            names = "--cycles",
            paramLabel = "N",
            description = "How many turns each box gets (default: ${DEFAULT-VALUE}).")
    long cycles = 1000;

    @Option(
            names = "--seed",
            paramLabel = "S",
            description = "Picks the values of unwired inputs and of randomInt# (default: ${DEFAULT-VALUE}).")
    long seed;

    RunCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    public Integer call() {
        if (cycles < 0) {
            terminal.complain("--cycles must be 0 or more, not " + cycles);
            return ExitStatus.CALL_AT_FAULT;
        }
        return super.call();
    }

    @Override
    int run(Query query) {
        return terminal.reportErrors(path, query) ? refuse() : profile(query);
    }

    private int refuse() {
        String reason = "The program was not run, because it has errors.";
        if (format == Format.JSON) {
            terminal.out().println(Json.text(Profiling.refusal(reason)));
        } else {
            terminal.err().println(reason);
        }
        return ExitStatus.PROGRAM_AT_FAULT;
    }

    private int profile(Query query) {
        Profiling profiling;
        try (ProgressLine progress = new ProgressLine(terminal, cycles, System::nanoTime)) {
            RunConsole console = new RunConsole(terminal, programOutput(), progress);
            profiling = Profiling.of(query, cycles, seed, console, console::showProgress);
            console.finishLine();
        }
        if (format == Format.JSON) {
            terminal.out().println(Json.text(profiling.json()));
        } else {
            profiling.lines(path, terminal.style()).forEach(terminal.out()::println);
        }
        return profiling.failed() ? ExitStatus.PROGRAM_AT_FAULT : ExitStatus.DONE;
    }
}
