package hume.server.cli;

import picocli.AutoComplete;

/** Prints the completion script for Bash and Zsh, which {@code scripts/package} puts in the archive. */
public final class CompletionScript {
    private CompletionScript() {}

    public static void main(String[] arguments) {
        Terminal terminal = Terminal.ofProcess();
        terminal.out().print(AutoComplete.bash("hume", HumeCommand.commands(terminal)));
        terminal.out().flush();
    }
}
