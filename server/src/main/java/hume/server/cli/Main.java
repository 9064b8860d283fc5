package hume.server.cli;

import hume.analysis.DeepStack;
import hume.server.lsp.Connection;
import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;

/** The entry point. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) throws InterruptedException, ExecutionException {
        // An editor waits for this start, so it does not pay for loading the argument parser.
        if (isPlainLspCall(arguments)) {
            System.exit(serveLsp());
        }
        FutureTask<Integer> command = new FutureTask<>(() -> HumeCommand.run(Terminal.ofProcess(), arguments));
        DeepStack.threads("hume-command").newThread(command).start();
        System.exit(command.get());
    }

    private static boolean isPlainLspCall(String[] arguments) {
        for (int index = 1; index < arguments.length; index++) {
            if (!arguments[index].equals("--stdio") && !arguments[index].startsWith("--clientProcessId=")) {
                return false;
            }
        }
        return arguments.length > 0 && arguments[0].equals("lsp");
    }

    static int serveLsp() throws InterruptedException {
        // A stray print would corrupt the protocol.
        System.setOut(System.err);
        return Connection.serve(System.in, new BufferedOutputStream(new FileOutputStream(FileDescriptor.out)));
    }
}
