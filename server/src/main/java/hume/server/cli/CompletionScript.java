package hume.server.cli;

import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Prints the completion script for Bash and Zsh, which {@code scripts/package} puts in the archive. The script that
 * picocli can write is not used, because in Bash it completes no file names for these commands.
 */
public final class CompletionScript {
    private static final String SCRIPT = """
            # Completes hume's commands, options and values in Bash and Zsh. Anything else is completed as a file name.
            if [ -n "${ZSH_VERSION:-}" ]; then
              whence compdef >/dev/null || { autoload -U compinit && compinit; }
              autoload -U bashcompinit && bashcompinit
            fi

            _hume() {
              local command='' word=${COMP_WORDS[COMP_CWORD]} before=${COMP_WORDS[COMP_CWORD-1]} choices=''
              [ "$COMP_CWORD" -gt 1 ] && command=${COMP_WORDS[1]}
              # Bash makes three words of --option=value.
              [ "$word" = '=' ] && word=''
              [ "$before" = '=' ] && before=${COMP_WORDS[COMP_CWORD-2]}
              case "$command $before $word" in
            %s  esac
              COMPREPLY=($(compgen -W "$choices" -- "$word"))
            }
            complete -o default -F _hume hume ./hume
            """;

    private CompletionScript() {}

    public static void main(String[] arguments) {
        Terminal terminal = Terminal.ofProcess();
        CommandSpec hume = HumeCommand.commands(terminal).getCommandSpec();
        StringBuilder cases = new StringBuilder();
        hume.subcommands().forEach((name, command) -> cases.append(optionCases(name, command.getCommandSpec())));
        cases.append(optionCases("", hume))
                .append(choice("' '*", hume.subcommands().keySet()));
        terminal.out().print(SCRIPT.formatted(cases));
        terminal.out().flush();
    }

    private static String optionCases(String name, CommandSpec command) {
        StringBuilder cases = new StringBuilder();
        for (OptionSpec option : command.options()) {
            if (option.completionCandidates() != null) {
                cases.append(choice("'" + name + " " + option.longestName() + " '*", option.completionCandidates()));
            }
        }
        var names = command.options().stream().map(OptionSpec::longestName).toList();
        return cases + choice("'" + name + " '*' -'*", names);
    }

    private static String choice(String pattern, Iterable<String> words) {
        return "    " + pattern + ") choices='" + String.join(" ", words) + "' ;;\n";
    }
}
