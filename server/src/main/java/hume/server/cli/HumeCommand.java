package hume.server.cli;

import hume.server.features.Version;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** Reads the arguments and runs the command that they name. */
@Command(
        name = "hume",
        description = "Finds how much stack and heap a Hume program needs.",
        mixinStandardHelpOptions = true,
        versionProvider = HumeCommand.class,
        scope = ScopeType.INHERIT)
final class HumeCommand implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
        return new String[] {"hume " + Version.current()};
    }

    static CommandLine commands(Terminal terminal) {
        // An expression may start with a minus sign.
        CommandLine eval = new CommandLine(new EvalCommand(terminal)).setUnmatchedOptionsArePositionalParams(true);
        return new CommandLine(new HumeCommand())
                .addSubcommand(new CheckCommand(terminal))
                .addSubcommand(eval)
                .addSubcommand(new RunCommand(terminal))
                .addSubcommand(new FormatCommand(terminal))
                .addSubcommand(new LspCommand())
                .setOut(terminal.out())
                .setErr(terminal.err())
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setColorScheme(CommandLine.Help.defaultColorScheme(terminal.colour() ? Ansi.ON : Ansi.OFF))
                .setParameterExceptionHandler((wrong, given) -> wrongCall(terminal, wrong))
                .setExecutionExceptionHandler((crash, failed, parsed) -> crashed(terminal, crash));
    }

    static int run(Terminal terminal, String... arguments) {
        try {
            return commands(terminal).execute(arguments);
        } catch (OutOfMemoryError exhausted) {
            terminal.complain("out of memory; give Java more, for example with JAVA_TOOL_OPTIONS=-Xmx4g");
            return ExitStatus.INTERNAL_ERROR;
        } catch (Error crash) {
            return crashed(terminal, crash);
        } finally {
            terminal.out().flush();
            terminal.err().flush();
        }
    }

    private static int wrongCall(Terminal terminal, ParameterException wrong) {
        terminal.complain(String.valueOf(wrong.getMessage()));
        UnmatchedArgumentException.printSuggestions(wrong, terminal.err());
        terminal.err().println("See '" + wrong.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        return ExitStatus.CALL_AT_FAULT;
    }

    private static int crashed(Terminal terminal, Throwable crash) {
        terminal.complain("internal error, which is a bug in hume and not in your program");
        crash.printStackTrace(terminal.err());
        return ExitStatus.INTERNAL_ERROR;
    }
}
