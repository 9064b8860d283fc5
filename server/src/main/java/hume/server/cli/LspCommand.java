package hume.server.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code hume lsp}, for its help and for the calls that {@link Main} does not recognise by itself. */
@Command(name = "lsp", description = "Serve the Language Server Protocol on standard input and output.")
final class LspCommand implements Callable<Integer> {
    @Option(names = "--stdio", description = "Accepted and ignored.")
    boolean stdio;

    @Option(names = "--clientProcessId", paramLabel = "N", description = "Accepted and ignored.")
    long clientProcessId;

    @Override
    public Integer call() throws InterruptedException {
        return Main.serveLsp();
    }
}
