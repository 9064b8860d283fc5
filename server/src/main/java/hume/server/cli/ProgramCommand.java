package hume.server.cli;

import hume.server.features.Query;
import java.io.PrintWriter;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command that runs one program on the machine. */
abstract class ProgramCommand implements Callable<Integer> {
    /** Who reads the output: a person or a program. */
    enum Format {
        TEXT,
        JSON;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    @Option(
            names = "--format",
            paramLabel = "text|json",
            description = "Output for people (the default) or for programs.")
    Format format = Format.TEXT;

    @Parameters(index = "0", paramLabel = "FILE", description = "The program, or - for standard input.")
    String path = "";

    final Terminal terminal;

    ProgramCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    /** Gives the exit status. */
    abstract int run(Query query);

    @Override
    public Integer call() {
        try {
            return run(Sources.analyse(path, terminal.in()));
        } catch (Sources.Unreadable failure) {
            terminal.complain(String.valueOf(failure.getMessage()));
            return ExitStatus.CALL_AT_FAULT;
        }
    }

    /** Where the program itself prints, which must not be into a JSON report. */
    PrintWriter programOutput() {
        return format == Format.JSON ? terminal.err() : terminal.out();
    }
}
