package hume.server.lsp;

import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The editor's process. If it dies while a child of its own keeps our input open, nothing else would end the server. */
final class ClientProcess {
    private static final Pattern OPTION = Pattern.compile(" --clientProcessId[= ](\\d{1,18})\\b");

    private ClientProcess() {}

    static OptionalLong onCommandLine() {
        Matcher option = OPTION.matcher(System.getProperty("sun.java.command", ""));
        return option.find() ? OptionalLong.of(Long.parseLong(option.group(1))) : OptionalLong.empty();
    }

    /** A process that cannot be seen now is not watched: the editor may be outside the server's container. */
    @SuppressWarnings("FutureReturnValueIgnored") // Nothing waits for it.
    static void watch(long id, Runnable onDeath) {
        if (id > 0) {
            ProcessHandle.of(id)
                    .filter(process -> !process.equals(ProcessHandle.current()))
                    .ifPresent(process -> process.onExit().thenRun(onDeath));
        }
    }
}
